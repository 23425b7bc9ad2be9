import { Lock, Variable } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import type { EquationFields, Residuals } from '../../worker/solvers/equations.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { shortPath } from '../nodes/short-path.ts';
import { Button } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { PlainTable } from '../widgets/plain-table.tsx';
import './equations.css';

interface UnknownsPanelProps {
  found: Residuals | undefined;
  /** The path of the set itself. */
  own: string | undefined;
  fields: EquationFields;
  onChange: (change: Partial<EquationFields>) => void;
}

function balanceOf({ equations, parameters }: Residuals, chosen: readonly string[]) {
  const equalities = equations.filter(({ equality }) => equality).length;
  const unknowns = parameters.filter(({ node }) => chosen.includes(node.id)).length;
  const totals = `${counted(equalities, 'equation')} for ${counted(unknowns, 'unknown')}`;
  if (equalities === unknowns) return { balanced: true, text: totals };
  const advice = `make ${Math.abs(equalities - unknowns)} more ${equalities > unknowns ? 'unknown' : 'constant'}`;
  return { balanced: false, text: `${totals}: ${advice}` };
}

/** The parameters in the equations, each of which a click makes an unknown or a constant. */
export function UnknownsPanel({ found, own, fields: { unknowns, start }, onChange }: UnknownsPanelProps) {
  if (!found) return <p className="more-rows muted">Write the equations, then choose here what to solve for.</p>;
  const { balanced, text } = balanceOf(found, unknowns);
  const swap = (id: string) =>
    onChange({ unknowns: unknowns.includes(id) ? unknowns.filter((other) => other !== id) : [...unknowns, id].sort() });
  function setStart(id: string, typed: string) {
    onChange({
      start: Object.fromEntries(Object.entries({ ...start, [id]: typed }).filter(([, value]) => value !== '')),
    });
  }
  return (
    <>
      <div className="pane-body">
        <PlainTable
          label="Parameters of the equations"
          className="unknowns"
          columns={['Parameter', 'Role', 'Value', 'Start from']}
        >
          {found.parameters.map(({ node, text: value, canBeUnknown, drivenBy }) => {
            const isUnknown = unknowns.includes(node.id);
            const isDriven = drivenBy !== undefined && drivenBy !== own;
            return (
              <tr key={node.id}>
                <th scope="row">
                  <NodeLink node={node} text={shortPath(node.path)} />
                </th>
                <td>
                  {isUnknown || (canBeUnknown && !isDriven) ? (
                    <Button
                      icon={isUnknown ? Variable : Lock}
                      aria-label={`Solve for ${node.path}`}
                      aria-pressed={isUnknown}
                      onClick={() => swap(node.id)}
                    >
                      {isUnknown ? 'Unknown' : 'Constant'}
                    </Button>
                  ) : (
                    <span
                      className="muted"
                      title={isDriven ? `By ${drivenBy}` : 'Only a Real or a quantity can be an unknown'}
                    >
                      {isDriven ? 'Driven' : 'Constant'}
                    </span>
                  )}
                </td>
                <td>{value}</td>
                <td>
                  {isUnknown && (
                    <DraftInput
                      className="short-input"
                      label={`Start of ${node.path}`}
                      placeholder="Its value"
                      value={start[node.id] ?? ''}
                      onChange={(typed) => setStart(node.id, typed)}
                    />
                  )}
                </td>
              </tr>
            );
          })}
        </PlainTable>
      </div>
      <p className="equation-balance" role="status" aria-label="Balance" data-balanced={balanced}>
        {text}
      </p>
    </>
  );
}
