import { counted } from '../../../errors/counted.ts';
import type { Span } from '../../../language/diagnostic.ts';
import type { UseRow, Uses } from '../../../worker/editor/uses.ts';
import { useSituation } from '../../actions/situation.ts';
import { select } from '../../nodes/selection.ts';
import { editNode, requestOfEditor } from '../open-editors.ts';
import { SCRIPT_KINDS } from '../script-kinds.ts';

export function UsesPanel({ uses, onReveal }: { uses: Uses; onReveal: (span: Span) => void }) {
  const document = useSituation((situation) => situation.document?.id);
  const { subject, rows, cut } = uses;

  function goTo({ owner, place }: UseRow) {
    if (!owner) return place && onReveal(place);
    select(owner.id);
    if (document === undefined || !SCRIPT_KINDS.includes(owner.kind)) return;
    editNode(document, owner);
    if (place) requestOfEditor({ node: owner.id, reveal: place });
  }

  return (
    <>
      <div className="side-bar">
        <span className="clipped">
          {`${cut ? 'The first ' : ''}${counted(rows.length, 'use')} of `}
          <code>{subject}</code>
        </span>
      </div>
      <ul className="pane-body">
        {rows.map((row, index) => (
          <li key={index}>
            <button type="button" className="side-row use-row" onClick={() => goTo(row)}>
              <span className="clipped">{row.owner?.name ?? 'This script'}</span>
              <span className="muted">{row.place && `line ${row.place.line}`}</span>
              {row.place ? (
                <code className="clipped">
                  {row.place.parts[0]}
                  <mark>{row.place.parts[1]}</mark>
                  {row.place.parts[2]}
                </code>
              ) : (
                <span />
              )}
              <span className="muted">{row.writes ? 'sets' : 'reads'}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
