import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useSituation } from '../actions/situation.ts';
import { reasonOf } from '../messages/message-log.ts';
import { usePicks } from '../viewport/picking.ts';
import { Button, IconButton } from '../widgets/button.tsx';
import { closeSketcher, createSketch } from './opening.ts';

const PLANES = ['xy plane', 'yz plane', 'zx plane'];

/** Asks where a new sketch goes: in the viewport, in the tree, or by a button. */
export function SupportChooser({ document, body }: { document: number; body?: string }) {
  const [refusal, setRefusal] = useState<string>();
  const isCreating = useRef(false);

  function choose(support: string | { name: string }, under = body) {
    if (isCreating.current) return;
    isCreating.current = true;
    createSketch(document, support, under).catch((error: unknown) => {
      isCreating.current = false;
      setRefusal(reasonOf(error));
    });
  }

  usePicks({
    kinds: ['plane', 'face'],
    onPick: (picked) => (picked.kind === 'plane' ? choose(picked.path) : choose({ name: picked.name }, picked.body)),
  });

  const onPlane = useEffectEvent((path: string) => choose(path));
  useEffect(() => useSituation.subscribe(({ node }) => node?.kind === 'plane' && onPlane(node.path)), []);
  useEffect(() => {
    const onKeyDown = ({ key, defaultPrevented }: KeyboardEvent) =>
      key === 'Escape' && !defaultPrevented && closeSketcher();
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <section className="support-chooser" aria-label="New sketch">
      <div>
        <strong>Pick a plane or a flat face</strong>
        {PLANES.map((plane) => (
          <Button key={plane} onClick={() => choose(plane)}>
            {plane}
          </Button>
        ))}
        <IconButton icon={X} label="Cancel" keys="Esc" onClick={closeSketcher} />
      </div>
      {refusal && <p role="alert">{refusal}</p>}
    </section>
  );
}
