/** Measures as the measure tool tries them, and as the viewport draws them. */
import { bodyOf } from '../../design/body/body.ts';
import { Extract } from '../../design/measure/extract.ts';
import { Measure } from '../../design/measure/measure.ts';
import { takeReading } from '../../design/measure/reading.ts';
import { writeTarget } from '../../design/measure/target.ts';
import type { Target } from '../../design/measure/target.ts';
import { pathOf } from '../../design/references.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import { inCurrentNames } from '../../design/stable-names.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { isAlias } from '../../model/alias.ts';
import type { Node } from '../../model/node.ts';
import { followingLengths } from '../../units/show.ts';
import { showValue } from '../../units/value.ts';
import type { CommandOf, ResultOf } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { rehearse } from './rehearse.ts';

type Creation = CommandOf<'measure.create'>;
export type MeasureItem = Creation['items'][number];
export type MeasureLink = NonNullable<Creation['drives']>;

const KINDS = ['face', 'edge', 'vertex'] as const;
const MOST_DRAWN = 30;

export function describeItem({ activeDocument: document }: Session, item: MeasureItem) {
  if (item === null || typeof item === 'string') return { label: item ?? 'Deleted' };
  if ('point' in item) return { label: item.point.join(', ') };
  const kind = KINDS.find((own) => item[own] !== undefined)!;
  const [name, found] = [item[kind] as string, document?.find(item.of ?? '')];
  const shape = found?.original;
  if (!document || !(shape instanceof SolidShape)) return { label: 'Deleted' };
  const body = isAlias(found) ? found.seat.beside(bodyOf(shape)) : bodyOf(shape);
  const within = isAlias(found) ? `${found.seat.portal.name}: ` : '';
  return { label: within + inCurrentNames(shape.document, name), mark: { kind, name, body: body.path } };
}

/** The same items on their body as it is after each earlier feature, the latest first. */
function* earlierStates({ activeDocument: document }: Session, items: readonly MeasureItem[]) {
  const bodyOfItem = (item: MeasureItem) => {
    const shape = typeof item === 'object' && item && 'of' in item ? document?.find(item.of ?? '') : undefined;
    return shape instanceof SolidShape ? bodyOf(shape) : undefined;
  };
  for (const body of new Set(items.flatMap((item) => bodyOfItem(item) ?? []))) {
    for (const { path, name } of body.features.toReversed()) {
      yield {
        after: name,
        items: items.map((own) => (bodyOfItem(own) === body ? { ...(own as object), of: path } : own)),
      };
    }
  }
}

interface Trial {
  readonly items: MeasureItem[];
  /** The path of the measure that is being edited. */
  readonly target?: string;
  readonly drives?: MeasureLink;
}

/** A measure cannot drive what it is taken on, so it is then taken on the body as it is before that. */
function keeping(session: Session, { items, target, drives }: Trial) {
  const commandFor = (own: MeasureItem[]) =>
    target === undefined
      ? ({ op: 'measure.create', items: own, drives } as const)
      : ({ op: 'measure.edit', target, items: own, drives } as const);
  const refusalOf = (own: MeasureItem[]) => rehearse(session, commandFor(own), () => true).refusal;
  const refusal = drives || target !== undefined ? refusalOf(items) : undefined;
  if (!refusal) return { command: commandFor(items) };
  for (const state of refusal.code === 'cycle' ? earlierStates(session, items) : []) {
    if (!refusalOf(state.items)) return { command: commandFor(state.items), after: state.after };
  }
  return { problem: refusal.message };
}

interface MeasureTrial {
  readonly described: ReturnType<typeof describeItem>[];
  readonly reading?: ResultOf<{ op: 'measure.take' }>;
  /** What keeps it, unless there is a problem. */
  readonly command?: Creation | CommandOf<'measure.edit'>;
  /** The feature after which it is taken, if that is not the last. */
  readonly after?: string;
  readonly problem?: string;
}

export function measureTrial(session: Session, trial: Trial & { wanted: number }): MeasureTrial | undefined {
  const { items, wanted } = trial;
  const described = items.map((item) => describeItem(session, item));
  return onceKernelIsLoaded(session, () => {
    if (items.length < wanted) return { described };
    const kept = keeping(session, trial);
    const taken = kept.command?.items ?? items;
    const { answer, refusal } = rehearse(session, { op: 'measure.take', items: taken }, ({ result }) => result);
    return refusal ? { described, problem: refusal.message } : { described, reading: answer, ...kept };
  });
}

function targetsOf(node: Node | undefined): readonly Target[] {
  if (!node) return [];
  return node instanceof Measure ? node.items : node instanceof Extract ? [node.target] : targetsOf(node.parent);
}

/** What a measure or an extract points at. A parameter stands for the one that holds it. */
export function itemsOf(session: Session, { id }: { id?: string }) {
  const items = targetsOf(nodeOf(session, id)).map((target) => writeTarget(target, pathOf));
  return { items, marks: items.flatMap((item) => describeItem(session, item).mark ?? []) };
}

export interface DrawnMeasure {
  readonly id: string;
  readonly name: string;
  /** In metres. */
  readonly points: readonly Point3[];
  readonly quantities: readonly { readonly name: string; readonly value: number; readonly text: string }[];
}

export function drawnMeasures(session: Session): DrawnMeasure[] {
  const { activeDocument: document, options } = session;
  const measures = document?.children.filter((child) => child instanceof Measure) ?? [];
  const shown = measures.filter(({ active, troubled, settings }) => active && !troubled && !settings.hidden);
  const draw = ({ id, name, items, results, document }: Measure) => {
    try {
      const quantities = [...results].map(([name, { value, boxedValue }]) => ({
        name,
        value: value as number,
        text: showValue(boxedValue, followingLengths(options)),
      }));
      return { id, name, quantities, points: takeReading(session, document, items).points };
    } catch (error) {
      // The tree tells why.
      if (error instanceof KnurlError) return [];
      throw error;
    }
  };
  return onceKernelIsLoaded(session, () => shown.slice(0, MOST_DRAWN).flatMap(draw)) ?? [];
}
