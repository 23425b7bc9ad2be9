import { create } from 'zustand';
import type { NodeReference } from '../../worker/summaries/node-reference.ts';
import { useSituation } from '../actions/situation.ts';
import { engine } from '../engine/engine.ts';
import { select } from '../nodes/selection.ts';

/** A part or a sub-product that is being edited where it lies in a product. */
export interface Place {
  /** The ids of the two documents. */
  readonly product: number;
  readonly part: number;
  readonly productName: string;
  /** The id and path of its component. */
  readonly id: string;
  readonly path: string;
}

/** The outermost first. */
const usePlaces = create<{ places: readonly Place[] }>(() => ({ places: [] }));

/** Turning to any other document ends it. */
useSituation.subscribe(({ document }, before) => {
  if (document?.id === before.document?.id) return;
  const { places } = usePlaces.getState();
  usePlaces.setState({ places: places.slice(0, places.findLastIndex(({ part }) => part === document?.id) + 1) });
});

const useLastPlace = () => usePlaces(({ places }) => places.at(-1));
export const placeOf = (part: number | undefined) => usePlaces.getState().places.findLast((own) => own.part === part);

export function usePlace(): Place | undefined {
  const [active, place] = [useSituation(({ document }) => document?.id), useLastPlace()];
  return place?.part === active ? place : undefined;
}

/** The page drops its selection when it hears of another active document. */
export const selectOnArrival: { id?: string } = {};

async function activate(document: number, selected: string | undefined): Promise<void> {
  selectOnArrival.id = selected;
  await engine.run({ op: 'document.activate', id: document });
}

/** Of a component, or of the part that an alias leads into, which is then selected there. */
export async function editInPlace(id: string): Promise<void> {
  const found = await engine.query('placeOf', { id });
  if (!found) return;
  usePlaces.setState(({ places }) => ({ places: [...places, found.place] }));
  await activate(found.place.part, found.selected);
}

export const leavePlace = ({ product, id }: Place) => activate(product, id);

/** Selects a node, after turning to its document if the active one does not reach it. */
export function goTo({ id, home }: Pick<NodeReference, 'id' | 'home'>): void {
  if (home && id.startsWith('`')) void activate(home.document, home.id);
  else select(id);
}
