import { Download, ListOrdered } from 'lucide-react';
import { useState } from 'react';
import type { BillLayout } from '../../design/product/bill.ts';
import { counted } from '../../errors/counted.ts';
import { useSituation } from '../actions/situation.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { download } from '../documents/files.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { hover, select } from '../nodes/selection.ts';
import { Button } from '../widgets/button.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { MoreRows, PlainTable } from '../widgets/plain-table.tsx';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { CloseView } from './close-view.tsx';
import { InsertDialog } from './component-dialogs.tsx';
import './products.css';

const LAYOUTS = { nested: { title: 'Nested' }, summary: { title: 'Summary' } };
const COLUMNS = ['Item', 'Part number', 'Qty', 'Rev.', 'Nomenclature', 'Material', 'Unit mass', 'Total mass'];
const [MOST_ROWS, INDENT] = [1000, 14];

export default function BillView({ tab, shown }: EditorProps) {
  const [layout, setLayout] = useState<BillLayout>('nested');
  const bill = useView('bill', shown ? { layout } : undefined);
  const name = useSituation(({ document }) => document?.name);
  const save = (ending: string) =>
    engine
      .query('exportedBill', { file: `bill.${ending}`, layout })
      .then((data) => download(`${name} bill of materials.${ending}`, data), announceError);
  return (
    <div className="pane">
      <div className="pane-bar">
        <ViewSwitch label="Layout" value={layout} views={LAYOUTS} onChange={setLayout} />
        <span className="clipped muted" role="status" title={bill?.whyNoMass}>
          {bill && `${counted(bill.parts, 'part')}${bill.mass ? `, ${bill.mass} in all` : ''}. ${bill.whyNoMass ?? ''}`}
        </span>
        <span className="spacer" />
        <Button quiet icon={Download} onClick={() => void save('csv')}>
          CSV
        </Button>
        <Button quiet icon={Download} onClick={() => void save('xlsx')}>
          Excel
        </Button>
        <CloseView tab={tab} />
      </div>
      {bill?.rows.length === 0 ? (
        <EmptyState
          icon={ListOrdered}
          title="Nothing to list"
          buttons={<Button onClick={() => openDialog(<InsertDialog />)}>Insert a component…</Button>}
        >
          The activated components of the product are listed here.
        </EmptyState>
      ) : (
        <div className="pane-body">
          <PlainTable label="Bill of materials" className="bill-table" columns={COLUMNS}>
            {bill?.rows.slice(0, MOST_ROWS).map((row) => (
              <tr key={row.item} onPointerEnter={() => hover(row.id)} onPointerLeave={() => hover(undefined)}>
                <td>{row.item}</td>
                <th scope="row" style={{ paddingLeft: 10 + INDENT * (row.item.split('.').length - 1) }}>
                  <button type="button" className="node-link" title={row.file} onClick={() => select(row.id)}>
                    <span className="clipped">{row.partNumber}</span>
                  </button>
                </th>
                <td>{row.quantity}</td>
                <td>{row.revision}</td>
                <td>{row.type === 'missing' ? 'Missing' : row.nomenclature}</td>
                <td>{row.material}</td>
                <td title={row.whyNoMass}>{row.unitMass ?? '–'}</td>
                <td title={row.whyNoMass}>{row.totalMass ?? '–'}</td>
              </tr>
            ))}
          </PlainTable>
          <MoreRows count={(bill?.rows.length ?? 0) - MOST_ROWS} />
        </div>
      )}
    </div>
  );
}
