import { LaterCode } from '../../errors/later-code.ts';
import { laterParts } from '../../workspace/later-parts-loader.ts';
import type { Session } from '../../workspace/session.ts';
import { material } from '../modelling/mass.ts';
import { notes } from '../parameters/notes.ts';
import { options } from '../parameters/options.ts';
import { productProperties } from '../products/forms.ts';
import { lookFrom } from '../summaries/node-reference.ts';
import { checksSummary } from './checks.ts';
import { details } from './details.ts';
import type { QUICK_VIEWS, SLOW_VIEWS } from './later-views.ts';
import { parameters } from './parameters.ts';
import { documents, idOfPath, situation } from './situation.ts';
import { freeFile, placeFor } from './storage.ts';
import { tree } from './tree.ts';

/** A view reads the session, changes nothing, and gives plain data. These fill the first screen, and are quick. */
const FIRST_VIEWS = {
  checksSummary,
  details,
  documents,
  freeFile,
  idOfPath,
  material,
  notes,
  options,
  parameters,
  placeFor,
  productProperties,
  situation,
  tree,
};

type Views = typeof FIRST_VIEWS & typeof QUICK_VIEWS & typeof SLOW_VIEWS;
export type ViewName = keyof Views;
export type ViewArgs<N extends ViewName> = {
  [Name in N]: Parameters<Views[Name]> extends [Session, infer Args] ? Args : Record<string, never>;
}[N];
export type ViewAnswer<N extends ViewName> = ReturnType<Views[N]>;

type View = (session: Session, args: never) => unknown;

export const laterViews = new LaterCode(async () => {
  const [{ QUICK_VIEWS, SLOW_VIEWS }] = await Promise.all([import('./later-views.ts'), laterParts.load()]);
  const all: Record<ViewName, View> = { ...FIRST_VIEWS, ...QUICK_VIEWS, ...SLOW_VIEWS };
  return { all, slow: SLOW_VIEWS };
});

export const isFirst = (name: ViewName): name is keyof typeof FIRST_VIEWS => name in FIRST_VIEWS;

export const isSlow = (name: ViewName) => !isFirst(name) && name in laterViews.get().slow;

export function answerOf(session: Session, name: ViewName, args: unknown): unknown {
  const view: View = isFirst(name) ? FIRST_VIEWS[name] : laterViews.get().all[name];
  lookFrom(session.activeDocument);
  return view(session, args as never);
}
