/** The constraints that a selection can take. */
import type { SketchElement } from '../../../geometry/sketch/sketch.ts';
import { figureOf, isFrame, pointsOf } from '../plane/figure.ts';
import type { Shape } from '../plane/figure.ts';
import type { Hold } from './draft.ts';

interface Picked {
  readonly id: string;
  readonly kind: Shape['kind'];
  /** The origin and the axes have none. */
  readonly element?: SketchElement;
}

type Rule = (picked: readonly Picked[]) => Hold[] | undefined;

const all = (picked: readonly Picked[], kind: Shape['kind']) => picked.every((one) => one.kind === kind);

/** Ties the first to each of the others. */
function paired(kind: Hold['kind'], fits: (picked: readonly Picked[]) => boolean, most = Infinity): Rule {
  return (picked) => {
    const [first, ...others] = picked;
    if (!first || others.length === 0 || picked.length > most || !fits(picked)) return undefined;
    return others.map(({ id }) => ({ kind, of: [first.id, id] }));
  };
}

const level =
  (kind: 'horizontal' | 'vertical'): Rule =>
  (picked) =>
    all(picked, 'line')
      ? picked.map(({ id }) => ({ kind, of: [id] }))
      : paired(kind, () => all(picked, 'point'))(picked);

/** The mirror is the odd one out, else an axis or a construction line, else the first. */
const symmetric: Rule = (picked) => {
  if (picked.length !== 3) return undefined;
  const others = (mirror: Picked) => picked.filter((one) => one !== mirror);
  const mirrors = picked.filter(
    (one) => one.kind === 'line' && new Set(others(one).map(({ kind }) => kind)).size === 1,
  );
  const mirror =
    mirrors.find(({ element }) => !element) ??
    mirrors.find(({ element }) => element?.kind === 'line' && element.construction) ??
    mirrors[0];
  return mirror && [{ kind: 'symmetric', of: [...others(mirror), mirror].map(({ id }) => id) }];
};

const midpoint: Rule = (picked) => {
  const [point, line] = ['point', 'line'].map((kind) => picked.find((one) => one.kind === kind));
  const ends = line?.element && pointsOf(line.element);
  if (picked.length !== 2 || !point || !ends || ends.includes(point.id)) return undefined;
  return [{ kind: 'symmetric', of: [...ends, point.id] }];
};

const fixed: Rule = (picked) =>
  picked
    .flatMap(({ id, element }) => (element?.kind === 'arc' ? pointsOf(element) : id))
    .map((id) => ({ kind: 'fixed', of: [id] }));

const some = (picked: readonly Picked[], kind: Shape['kind']) => picked.some((one) => one.kind === kind);

export const CONSTRAINTS = {
  coincident: {
    needs: 'a point and another element, or two lines',
    most: 2,
    rule: paired(
      'coincident',
      (picked) => all(picked, 'point') || all(picked, 'line') || (picked.length === 2 && some(picked, 'point')),
    ),
  },
  concentric: { needs: 'two circles or arcs', most: 2, rule: paired('concentric', (picked) => all(picked, 'round')) },
  horizontal: { needs: 'a line or two points', most: 2, rule: level('horizontal') },
  vertical: { needs: 'a line or two points', most: 2, rule: level('vertical') },
  parallel: { needs: 'two lines', most: 2, rule: paired('parallel', (picked) => all(picked, 'line')) },
  perpendicular: { needs: 'two lines', most: 2, rule: paired('perpendicular', (picked) => all(picked, 'line'), 2) },
  tangent: {
    needs: 'a circle or arc, and another curve',
    most: 2,
    rule: paired('tangent', (picked) => some(picked, 'round') && !some(picked, 'point'), 2),
  },
  equal: {
    needs: 'two lines, or two circles or arcs',
    most: 2,
    rule: paired(
      'equal',
      (picked) => (all(picked, 'line') || all(picked, 'round')) && picked.every(({ element }) => element),
    ),
  },
  midpoint: { needs: 'a point and a line', most: 2, rule: midpoint },
  symmetric: { needs: 'the mirror line, and two elements of one kind', most: 3, rule: symmetric },
  fixed: { needs: 'an element', most: 1, rule: fixed },
} as const;

export type ConstraintTool = keyof typeof CONSTRAINTS;

export const isConstraintTool = (tool: string): tool is ConstraintTool => tool in CONSTRAINTS;

/** Nothing if the selection does not suit the tool. */
export function holdsFor(
  tool: ConstraintTool,
  selected: readonly string[],
  elements: readonly SketchElement[],
): Hold[] | undefined {
  const figure = figureOf(elements);
  const everything = selected.flatMap((id) => {
    const kind = figure.get(id)?.kind;
    return kind ? { id, kind, element: elements.find((element) => element.id === id) } : [];
  });
  // A box takes the ends of curves along with them.
  const theirPoints = everything.flatMap(({ kind, element }) => (element && kind !== 'point' ? pointsOf(element) : []));
  const picked = everything.filter(({ id }) => !theirPoints.includes(id));
  const holds = CONSTRAINTS[tool].rule(picked)?.filter(({ of }) => !of.every(isFrame));
  return holds?.length ? holds : undefined;
}
