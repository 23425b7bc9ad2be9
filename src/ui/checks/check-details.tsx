import { Pencil } from 'lucide-react';
import { useState } from 'react';
import type { CheckDetails as Details, CheckItem } from '../../worker/analysis/failures.ts';
import { useSituation } from '../actions/situation.ts';
import { editNode } from '../editor/open-editors.ts';
import { useView } from '../engine/use-view.ts';
import { useSelection } from '../nodes/selection.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import { UrlLink } from '../notes/url-link.tsx';
import { IconButton } from '../widgets/button.tsx';
import { MoreRows, PlainTable } from '../widgets/plain-table.tsx';
import { CorrectButton, Margin, NodeLinks } from './failure-parts.tsx';

/** The selected check, or else a failed one. It stays while its features are selected and corrected. */
export function useCheckDetails(): Details | undefined {
  const selected = useSelection((state) => state.selected);
  const [last, setLast] = useState<string>();
  const details = useView('checkDetails', { ids: [selected, last].filter((id) => id !== undefined) });
  const shown = details?.check;
  if (shown && shown.id !== last && (shown.id === selected || shown.status === 'failed')) setLast(shown.id);
  return details;
}

function ItemRows({ item, details }: { item: CheckItem; details: Details }) {
  const { objects, passed } = item;
  const conditions = item.conditions.length > 0 ? item.conditions : [undefined];
  return conditions.map((condition, i) => (
    <tr key={i}>
      {details.forAll && i === 0 && (
        <th scope="row" rowSpan={conditions.length}>
          <NodeLinks nodes={objects} />
        </th>
      )}
      <td>
        <span className="condition">
          <StatusMark mark={(condition?.held ?? passed) ? 'passed' : 'failed'} />
          <code>{condition?.text ?? details.check.definition}</code>
        </span>
      </td>
      <td>
        <Margin condition={condition} />
      </td>
      {details.forAll && details.correction && i === 0 && (
        <td rowSpan={conditions.length}>{!passed && <CorrectButton check={details.check} objects={objects} />}</td>
      )}
    </tr>
  ));
}

export function CheckDetails({ details }: { details: Details }) {
  const { check, message, forAll, urls, correction, reason, items, itemCount, failedCount, features } = details;
  const document = useSituation((situation) => situation.document?.id);
  const failed = check.status === 'failed';
  const ran = failed || check.status === 'ok';
  const columns = ['Condition', 'Margin'];
  return (
    <section className="check-details" aria-label="Details of the check">
      <header>
        <strong className="clipped">{check.name}</strong>
        <span className="muted clipped spacer">
          {forAll && `For all ${forAll}.`}
          {forAll && ran && (itemCount > 0 ? ` ${failedCount} of ${itemCount} failed.` : ' There are none.')}
        </span>
        {failed && correction && <CorrectButton check={check} />}
        <IconButton icon={Pencil} label="Edit the check" onClick={() => document && editNode(document, check)} />
      </header>
      <div className="check-notes">
        {reason && <p className="check-reason">It could not run. {reason}</p>}
        {check.status === 'inactive' && <p className="muted">It is switched off.</p>}
        {failed && message && <p className="check-message">{message}</p>}
        {check.hint && <p className="muted">{check.hint}</p>}
        {urls.map((link, i) => (
          <UrlLink key={i} link={link} />
        ))}
        {!forAll && features.length > 0 && (
          <p className="check-features">
            <span className="muted">Features</span> <NodeLinks nodes={features} />
          </p>
        )}
        {correction && (
          <p>
            <span className="muted">Correction</span> <code>{correction}</code>
          </p>
        )}
      </div>
      {items.length > 0 && (
        <PlainTable
          label="Conditions"
          columns={forAll ? ['Objects', ...columns, ...(correction ? ['Correction'] : [])] : columns}
        >
          {items.map((item, i) => (
            <ItemRows key={i} item={item} details={details} />
          ))}
        </PlainTable>
      )}
      <MoreRows count={itemCount - items.length} />
    </section>
  );
}
