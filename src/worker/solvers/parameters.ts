import { choiceOf } from '../../analysis/optimization/choice.ts';
import { parameterAt } from '../../analysis/optimization/optimization.ts';
import { Parameter } from '../../model/parameter.ts';
import { displayUnit } from '../../units/show.ts';
import { boxed, showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { orRefusal } from '../refusal.ts';
import { allParametersOf } from '../views/parameters.ts';
import { matcherOf } from '../views/rows.ts';

/** A parameter in a plot or a log, whose numbers come as SI. */
export interface Column {
  readonly path: string;
  /** The symbol of the unit that it is shown in, or nothing. */
  readonly unit: string;
}

export interface ParameterFacts extends Column {
  readonly text: string;
  /** How many values it has, if they are listed. */
  readonly choices?: number;
  readonly isNumber: boolean;
  /** Its own range. */
  readonly min?: string;
  readonly max?: string;
  /** A range that is worth a sweep. */
  readonly around?: readonly [string, string];
}

export type ParameterRole = 'free' | 'result';

const MOST_OFFERS = 100;

export function columnOf({ options }: Session, { path, valueType }: Parameter): Column {
  return { path, unit: valueType.kind === 'number' ? displayUnit(valueType, options).symbol : '' };
}

function suits({ driver, settings, valueType }: Parameter, role: ParameterRole): boolean {
  if (role === 'result') return valueType.kind === 'number' && driver !== undefined;
  const canVary = valueType.kind === 'number' || valueType.kind === 'boolean' || settings.values !== undefined;
  return canVary && !driver?.holdsOutputs && !settings.locked && !settings.constant;
}

export function parameterOffers({ activeDocument }: Session, args: { search: string; role: ParameterRole }): string[] {
  const suitable = (activeDocument ? allParametersOf(activeDocument).all : []).filter((own) => suits(own, args.role));
  return suitable
    .filter(matcherOf(args.search))
    .slice(0, MOST_OFFERS)
    .map(({ path }) => path);
}

/** What a form may start with, given the node that was selected. */
export function startingPaths(session: Session, { id }: { id?: string }): Record<ParameterRole, string> {
  const node = nodeOf(session, id);
  const pathFor = (role: ParameterRole) => (node instanceof Parameter && suits(node, role) ? node.path : '');
  return { free: pathFor('free'), result: pathFor('result') };
}

function factsOf(session: Session, parameter: Parameter): ParameterFacts {
  const { valueType } = parameter;
  const isNumber = valueType.kind === 'number';
  const known = { ...columnOf(session, parameter), text: showValue(parameter.boxedValue, session.options), isNumber };
  const { options, start, min, max, size } = choiceOf({ parameter });
  if (options) return { ...known, choices: options.length };
  const show = (value: number) => showValue(boxed(value, valueType), session.options);
  const [low, high] = [min, max].map((bound) => (Number.isFinite(bound) ? parameter.exactText(bound) : undefined));
  const around = [low ?? show(Math.min(start, max) - size / 2), high ?? show(Math.max(start, min) + size / 2)] as const;
  return { ...known, min: low, max: high, around };
}

export function parameterFacts(session: Session, { path }: { path: string }) {
  const { activeDocument: document } = session;
  if (!document || path.trim() === '') return undefined;
  return orRefusal(() => factsOf(session, parameterAt(document, path.trim())));
}
