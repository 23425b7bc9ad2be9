import { ActionButton } from '../actions/action-button.tsx';
import { actionOf } from '../actions/all-actions.ts';
import { isEnabled, useSituation } from '../actions/situation.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { Section } from './property.tsx';

const OFFERED = [
  'node.lock',
  'node.unlock',
  'node.hide',
  'node.unhide',
  'node.copy',
  'node.moveTo',
  'node.update',
  'node.equate',
  'node.delete',
];
const MOST_LISTED = 30;

export function SeveralSelected() {
  const situation = useSituation();
  const { selection = [] } = situation;
  const actions = OFFERED.map(actionOf).filter((action) => isEnabled(action, situation));
  return (
    <>
      <div className="pane-bar properties-heading">
        <h2>{selection.length.toLocaleString('en')} selected</h2>
      </div>
      <div className="pane-body">
        <div className="property-section property-actions">
          {actions.map(({ id, label }) => (
            <ActionButton key={id} id={id} text={label} />
          ))}
        </div>
        <Section title="Selection">
          <ul className="property-links">
            {selection.slice(0, MOST_LISTED).map((node) => (
              <li key={node.id}>
                <NodeLink node={node} />
              </li>
            ))}
            {selection.length > MOST_LISTED && (
              <li className="muted">and {(selection.length - MOST_LISTED).toLocaleString('en')} more</li>
            )}
          </ul>
        </Section>
      </div>
    </>
  );
}
