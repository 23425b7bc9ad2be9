import { CornerLeftUp, Replace, X } from 'lucide-react';
import type { Scene } from '../../worker/views/scene.ts';
import { openDialog } from '../dialogs/dialog-state.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { useSelection } from '../nodes/selection.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { onDemand } from '../widgets/on-demand.tsx';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { leavePlace, usePlace } from './in-place.ts';
import { toggleMoving, useMoving } from './moving.ts';
import './products.css';

const ReplaceDialog = onDemand(() => import('./component-dialogs.tsx'), 'ReplaceDialog');

const MODES = { translate: { title: 'Shift' }, rotate: { title: 'Turn' } };
const MOST_MISSING = 3;

function PlaceBar() {
  const place = usePlace();
  if (!place) return null;
  return (
    <div className="viewport-notice product-bar" role="group" aria-label="Editing in place">
      <Button primary icon={CornerLeftUp} onClick={() => void leavePlace(place).catch(announceError)}>
        Back to {place.productName}
      </Button>
      <span className="clipped">
        Editing <strong>{place.path}</strong> in place
      </span>
    </div>
  );
}

function MoveBar() {
  const mode = useMoving((state) => state.mode);
  const component = useView('component', { id: useSelection((state) => state.selected) });
  if (!mode) return null;
  const isFree = component?.free.slice(...(mode === 'translate' ? [0, 3] : [3])).includes(true);
  const advice = isFree ? `Drag the handles of ${component?.path}.` : `${component?.path} is driven or locked.`;
  return (
    <div className="viewport-notice product-bar" role="group" aria-label="Moving components">
      <ViewSwitch label="How to move" value={mode} views={MODES} onChange={(to) => useMoving.setState({ mode: to })} />
      <span className="clipped muted">{component?.own ? advice : 'Select a component of this product.'}</span>
      <IconButton icon={X} label="Stop moving" onClick={toggleMoving} />
    </div>
  );
}

async function relink({ id, home }: NonNullable<Scene['missing']>[number]['node']): Promise<void> {
  const component = await engine.query('component', { id });
  if (component) openDialog(<ReplaceDialog {...component} path={component.ownPath} holder={home?.document} />);
}

/** What lies over the viewport of a product, or of a part that is edited in one. */
export function ProductBars({ missing = [] }: Pick<Scene, 'missing'>) {
  const more = missing.length - MOST_MISSING;
  return (
    <>
      <PlaceBar />
      <MoveBar />
      {missing.slice(0, MOST_MISSING).map(({ node, file }) => (
        <div key={node.id} className="viewport-notice product-bar" role="alert">
          <MessageIcon kind="error" />
          <NodeLink node={node} text={`${file} is missing`} />
          <Button icon={Replace} onClick={() => void relink(node).catch(announceError)}>
            Relink…
          </Button>
        </div>
      ))}
      {more > 0 && <p className="viewport-notice muted">And {more} more, which the Links view lists.</p>}
    </>
  );
}
