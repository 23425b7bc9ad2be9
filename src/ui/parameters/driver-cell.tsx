import { Pencil } from 'lucide-react';
import type { TableRow } from '../../worker/views/parameters.ts';
import { addFormula, editNode } from '../editor/open-editors.ts';
import { engine } from '../engine/engine.ts';
import { formulaIn } from '../nodes/enter-value.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { IconButton } from '../widgets/button.tsx';
import { TextField } from '../widgets/text-field.tsx';

/** What drives a row. A formula is edited in place, unless a field would drop its line breaks. */
export function DriverCell({ document, row }: { document: number; row: TableRow }) {
  const { driver, formula, locked } = row.value;
  if (!driver) {
    return (
      !locked && (
        <button type="button" className="parameter-offer" onClick={() => addFormula(document, row)}>
          Add formula
        </button>
      )
    );
  }
  if (formula === undefined) return <NodeLink node={driver} text={driver.name} />;
  return (
    <div className="parameter-formula">
      <TextField
        key={driver.id}
        label={`Formula of ${row.path}`}
        value={`= ${formula.trim().replace(/\s*[\r\n]\s*/g, ' ')}`}
        readOnly={/[\r\n]/.test(formula.trim())}
        onCommit={(text) => engine.run({ op: 'node.edit', target: driver.path, body: formulaIn(text) ?? text })}
      />
      <IconButton icon={Pencil} label={`Edit ${driver.name}`} onClick={() => editNode(document, driver)} />
    </div>
  );
}
