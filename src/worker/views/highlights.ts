import { componentsOnTheWay } from '../../design/product/placed.ts';
import { historyOf } from '../../design/feature/feature.ts';
import { isUserFeature } from '../../design/template/user-feature.ts';
import { Shape } from '../../design/shape.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import { allOutputs } from '../../engine/graph.ts';
import { Check } from '../../knowledge/check/check.ts';
import { isPortal } from '../../model/alias.ts';
import { Dependent } from '../../model/dependent.ts';
import type { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { occurrenceId } from '../products/assembly.ts';
import { hasLook, isWireframe } from '../../design/wireframe/look.ts';
import { checksOf } from './checks.ts';

/** The ids of the features and datums that stand out, or in a product those of the components. */
export type Highlights = Record<'selected' | 'hovered' | 'failed', readonly string[]>;

/** A highlight follows the pointer, so it gives up on a very long chain of formulas. */
const MOST_VISITED = 2000;

const shapeHolding = (node: Node | undefined): Node | undefined =>
  !node || node instanceof Shape || isWireframe(node) ? node : shapeHolding(node.parent);

/** A body stands for its features, and a sketch for those that are made from it. */
function featuresFor(shape: Node): readonly Node[] {
  if (isUserFeature(shape)) return shape.subtree().filter((node) => node instanceof SolidShape || isWireframe(node));
  if (hasLook(shape)) return shape.subtree().filter(isWireframe);
  if (!(shape instanceof SolidShape)) return shape.readers.filter((reader) => reader instanceof SolidShape);
  return [shape, ...historyOf(shape)];
}

function componentsReached(starts: readonly Node[], next: (node: Node) => readonly Node[]): string[] {
  const reached = new Set(starts);
  const ids = new Set<string>();
  for (const node of reached) {
    const holder = [node, node.parent, node.parent?.parent].find((own) => own && componentsOnTheWay(own).length > 0);
    if (node.document !== starts[0]!.document) continue;
    if (holder) ids.add(occurrenceId(componentsOnTheWay(holder)));
    else if (reached.size < MOST_VISITED) for (const other of next(node).slice(0, MOST_VISITED)) reached.add(other);
  }
  return [...ids];
}

/** Follows the graph from some nodes as far as the first shape on each way. */
function featuresReached(starts: readonly Node[], next: (node: Node) => readonly Node[]): string[] {
  if (starts[0]?.document.documentKind === 'product') return componentsReached(starts, next);
  const reached = new Set(starts);
  const shapes = new Set<Node>();
  for (const node of reached) {
    if (node.document !== starts[0]!.document) continue;
    const shape = hasLook(node) ? node : shapeHolding(node);
    if (shape) shapes.add(shape);
    else if (reached.size < MOST_VISITED) for (const other of next(node).slice(0, MOST_VISITED)) reached.add(other);
  }
  return [...new Set([...shapes].flatMap(featuresFor))].map(({ id }) => id);
}

const downstream = (node: Node) => (node instanceof Dependent ? allOutputs(node) : node.readers);

function upstream(node: Node): readonly Node[] {
  if (node instanceof Dependent)
    return [...node.inputs, ...node.mentions.filter(isPortal), ...(node.found?.reads ?? [])];
  return node.driver ? [node.driver] : [];
}

/** A node lights the features that it drives, and a check those that it reads. */
export function highlights(
  session: Session,
  { selected, hovered }: { selected?: string; hovered?: string },
): Highlights {
  const litBy = (node: Node | undefined) =>
    node ? featuresReached([node], node instanceof Check ? upstream : downstream) : [];
  const blamed = checksOf(session)
    .filter(({ status, document }) => status === 'failed' && document === session.activeDocument)
    .flatMap((check): readonly Node[] => (check.failures.length > 0 ? check.failures.flat() : [check]));
  return {
    selected: litBy(nodeOf(session, selected)),
    hovered: litBy(nodeOf(session, hovered)),
    failed: featuresReached(blamed, upstream),
  };
}
