import { MonitorOff } from 'lucide-react';
import { useState } from 'react';
import { useSituation } from '../actions/situation.ts';
import { NoDocument } from '../documents/no-document.tsx';
import { useView } from '../engine/use-view.ts';
import { MessageIcon } from '../messages/message-icon.tsx';
import { NodeLink } from '../nodes/node-link.tsx';
import { ProductBars } from '../products/product-bars.tsx';
import { EmptyState } from '../widgets/empty-state.tsx';
import { onDemand } from '../widgets/on-demand.tsx';
import { useWireframe } from '../wireframe/drawn.ts';
import { KernelProgress } from './kernel-progress.tsx';
import { useRequest } from './picking.ts';
import { useStandIn } from './stand-in.ts';
import './viewport.css';

const PartCanvas = onDemand(() => import('./part-canvas.tsx'));

const HINTS = {
  product: 'Nothing to draw yet. Insert a component, or make a new part in this product.',
  hidden: 'Every body is hidden. Select one in the tree and choose Show.',
  empty: 'No solid yet. Sketch on a plane, or insert a primitive. Parameters and relations work without one.',
};

function canDraw(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function Viewport() {
  const [drawable] = useState(canDraw);
  const scene = useView('scene', {});
  const busy = useRequest() !== undefined;
  // An editor tells of its own draft.
  const failures = useStandIn(({ bodies }) => bodies !== undefined) ? [] : scene?.failures;
  // The canvas waits for the first solid or wireframe, and then stays while the kernel is replaced.
  const [built, setBuilt] = useState(false);
  const hasWireframe = useWireframe();
  if (!built && (scene?.key !== undefined || hasWireframe)) setBuilt(true);
  return (
    <>
      {!drawable ? (
        <EmptyState icon={MonitorOff} title="The part cannot be drawn without WebGL 2">
          This browser has it switched off or lacks it. Turn on hardware acceleration, or try another browser.
          Everything else works, measures included.
        </EmptyState>
      ) : (
        scene && built && <PartCanvas scene={scene} />
      )}
      <div className="viewport-notices">
        <ProductBars missing={scene?.missing} />
        <KernelProgress />
        {drawable && !busy && !hasWireframe && scene?.blank && !scene.missing?.length && (
          <p className="viewport-notice muted">{HINTS[scene.missing ? 'product' : scene.blank]}</p>
        )}
        {failures?.map(({ node, message }) => (
          <div key={node.id} className="viewport-notice" role="alert">
            <MessageIcon kind="error" />
            <div>
              <NodeLink node={node} text={`${node.name} cannot be built`} />
              <p>{message}</p>
              {drawable && scene?.hasSolid && (
                <p className="muted">The picture shows the last solid that could be built.</p>
              )}
            </div>
          </div>
        ))}
      </div>
    </>
  );
}

export function ViewportPane() {
  const document = useSituation((situation) => situation.document?.id);
  return (
    <section className="viewport" aria-label="Viewport">
      {document === undefined ? <NoDocument /> : <Viewport key={document} />}
    </section>
  );
}
