/** What the editor of points, lines, planes and splines starts from, and how it tries a draft. */
import { Modeller, Unbuildable } from '../../design/modeller.ts';
import { pathOf } from '../../design/references.ts';
import { definitionNamed, DEFINITIONS } from '../../design/wireframe/definitions.ts';
import type { WireframeType } from '../../design/wireframe/definitions.ts';
import { figureAt } from '../../design/wireframe/geometry-at.ts';
import { writeSources } from '../../design/wireframe/inputs.ts';
import { WireframeFeature } from '../../design/wireframe/wireframe-feature.ts';
import {
  FIRST_SET,
  firstGeometricalSet,
  geometricalSetAround,
  SET_STEM,
} from '../../knowledge/datum/geometrical-set.ts';
import { numberedName } from '../../model/names.ts';
import type { Command, CommandOf } from '../../workspace/all-commands.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { describeItem } from '../modelling/measuring.ts';
import type { MeasureItem } from '../modelling/measuring.ts';
import { rehearse } from '../modelling/rehearse.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { summariseValue } from '../summaries/value-summary.ts';
import { drawingOf } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { geometryOffers } from './offers.ts';

/** The set and the name for new geometry: the set around a node, or else the usual one. `under` is absent until it exists. */
export function geometryPlace(session: Session, { stem, near }: { stem: string; near?: string }) {
  const document = session.activeDocument;
  const set = geometricalSetAround(nodeOf(session, near)) ?? (document && firstGeometricalSet(document));
  return { under: set?.path, prefix: `${set?.path ?? FIRST_SET}\\`, name: set ? numberedName(set, stem) : `${stem}.1` };
}

export const freshSetName = ({ activeDocument: document }: Session) =>
  document ? numberedName(document, SET_STEM) : FIRST_SET;

export interface WireframeFormArgs {
  readonly type?: WireframeType;
  readonly definition?: string;
  /** The id of the feature, unless it is new. */
  readonly node?: string;
  /** The id of a node whose set a new one goes into. */
  readonly near?: string;
}

export function wireframeForm(session: Session, args: WireframeFormArgs) {
  const [document, node] = [session.activeDocument, nodeOf(session, args.node)];
  const edited = node instanceof WireframeFeature ? node : undefined;
  if (!document || (args.node !== undefined && !edited)) return null;
  const definition = edited?.definition ?? definitionNamed(args.type ?? 'Point', args.definition);
  const { type, inputs, attributes } = definition;
  const place = geometryPlace(session, { stem: type, near: args.node ?? args.near });
  const feature = edited ?? new WireframeFeature(document, place.name, definition);
  return {
    ...place,
    type,
    name: feature.name,
    isNew: !edited,
    definition: definition.name,
    definitions: DEFINITIONS.filter((own) => own.type === type).map(({ name, label }) => ({ value: name, label })),
    inputs,
    given: writeSources(definition, feature.given, pathOf),
    attributes: attributes.map(({ path, type: { name }, help }) => ({
      attribute: { path, type: name, help },
      value: summariseValue(feature.parameter(path), session.options),
    })),
    offers: geometryOffers(document).filter(({ id }) => id !== edited?.id),
  };
}

export type WireframeForm = NonNullable<ReturnType<typeof wireframeForm>>;
export type WireframeCommands = readonly [CommandOf<'wireframe.create'> | CommandOf<'wireframe.edit'>, ...Command[]];

interface WireframeTrial {
  readonly described: ReturnType<typeof describeItem>[];
  readonly drawing?: Drawing;
  readonly problem?: string;
}

/** Makes a feature as the editor has it, and takes it back. `commands` is absent while something must still be picked. */
export function wireframeTrial(
  session: Session,
  { commands, items }: { commands?: WireframeCommands; items: readonly MeasureItem[] },
): WireframeTrial {
  const described = items.map((item) => describeItem(session, item));
  const tried = (own: WireframeCommands) =>
    rehearse(session, own, ({ result: [{ path }] }) =>
      drawingOf(session, figureAt(session.activeDocument!.find(path)!, new Modeller(session))),
    );
  const { answer, refusal } = (commands && onceKernelIsLoaded(session, () => tried(commands))) ?? {};
  return { described, drawing: answer, problem: refusal instanceof Unbuildable ? refusal.why : refusal?.message };
}
