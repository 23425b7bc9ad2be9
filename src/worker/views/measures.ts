import { bodyOf, standingBodiesOf } from '../../design/body/body.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import type { Solid } from '../../geometry/kernel.ts';
import { findNumberType } from '../../units/number-type.ts';
import { displayUnit, exactText, followingLengths, showQuantity } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';

export interface Measures {
  readonly title: string;
  /** Why there are none. */
  readonly unavailable?: string;
  readonly measures: readonly { readonly label: string; readonly text: string; readonly exact: string }[];
}

interface Built {
  readonly shape: SolidShape;
  readonly solid: Solid;
}

/** There is none until every body has a density. */
function massOf(built: readonly Built[]): { Mass?: number } {
  return unlessRefused(
    () => ({ Mass: built.reduce((sum, { shape, solid }) => sum + bodyOf(shape).density() * solid.volume(), 0) }),
    () => ({}),
  );
}

function measuresOf(built: readonly Built[], display: DisplayOptions): Measures['measures'] {
  const totals = {
    Volume: built.reduce((sum, { solid }) => sum + solid.volume(), 0),
    Area: built.reduce((sum, { solid }) => sum + solid.area(), 0),
    ...massOf(built),
  };
  return Object.entries(totals).map(([label, value]) => {
    const type = findNumberType(label)!;
    return { label, text: showQuantity(value, type, display), exact: exactText(value, displayUnit(type, display)) };
  });
}

/** Of a body, of a body as it is after one feature, or of all the bodies of a document. */
export function measures(session: Session, { id }: { id: string }): Measures | undefined {
  const node = nodeOf(session, id);
  if (!node) return undefined;
  const shapes = node instanceof SolidShape ? [node] : standingBodiesOf(node.document);
  const title = node.parent instanceof SolidShape ? 'Solid after this feature' : 'Measures';
  const none = (unavailable: string) => ({ title, unavailable, measures: [] });

  const builds = onceKernelIsLoaded(session, () => shapes.map((shape) => ({ shape, ...shape.build(session) })));
  if (!builds) return none('Waiting for the geometry kernel.');
  if (builds.some(({ failure }) => failure)) return none('The solid cannot be built.');
  const solids = builds.flatMap(({ shape, solid }) => (solid ? { shape, solid } : []));
  return solids.length > 0
    ? { title, measures: measuresOf(solids, followingLengths(session.options)) }
    : none('There is no solid.');
}
