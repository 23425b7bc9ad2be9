import { pathOf } from '../../design/references.ts';
import { writeSources } from '../../design/wireframe/inputs.ts';
import { WireframeFeature } from '../../design/wireframe/wireframe-feature.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { describeItem } from '../modelling/measuring.ts';
import { rehearse } from '../modelling/rehearse.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { isWireframe } from '../../design/wireframe/look.ts';

function definitionOf(session: Session, node: Node) {
  if (!(node instanceof WireframeFeature)) return undefined;
  const { definition, given } = node;
  const written = writeSources(definition, given, pathOf);
  const inputs = definition.inputs.flatMap(({ field, label }) => {
    const items = field in written ? [written[field]!].flat() : [];
    return items.length > 0 ? { label, items: items.map((item) => describeItem(session, item).label) } : [];
  });
  return { label: definition.label, inputs };
}

/** How a datum or a wireframe feature is defined, and what it measures. */
export function geometryFacts(session: Session, { id }: { id: string }) {
  const node = nodeOf(session, id);
  if (!node || !isWireframe(node)) return null;
  const take = () => rehearse(session, { op: 'measure.take', items: [node.path] }, ({ result }) => result).answer;
  const reading = onceKernelIsLoaded(session, take);
  // Where a curve or a surface is, is its centre.
  const stem = reading?.form === 'point' ? '' : reading?.form === 'plane' ? 'Origin ' : 'Centre ';
  const figures = reading?.quantities.map(({ name, text }) => ({
    label: name.length === 1 ? stem + name : name,
    text,
  }));
  return { definition: definitionOf(session, node), figures: figures ?? [] };
}
