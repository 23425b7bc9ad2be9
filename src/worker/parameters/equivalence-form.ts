import { Equivalence } from '../../knowledge/equivalence/equivalence.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { allParametersOf, parameterRow } from '../views/parameters.ts';
import type { ParameterRow } from '../views/parameters.ts';
import { matcherOf } from '../views/rows.ts';

export interface EquivalenceForm {
  readonly existing?: { readonly name: string; readonly path: string; readonly value: ParameterRow };
  readonly members: readonly ParameterRow[];
  /** The free numbers that could join, as far as they match the search. */
  readonly candidates: readonly ParameterRow[];
  readonly moreCandidates: number;
}

const MOST_CANDIDATES = 100;

/** `members` are the ids in the editor's draft, once it has one. */
export function equivalenceForm(
  session: Session,
  args: { id?: string; members?: readonly string[]; search: string },
): EquivalenceForm {
  const { activeDocument: document } = session;
  const node = nodeOf(session, args.id);
  const own = node instanceof Equivalence ? node : undefined;
  const members = (args.members ? nodesOf(session, args.members) : (own?.members ?? [])).filter(
    (member) => member instanceof Parameter,
  );
  const type = (own?.value ?? members[0])?.valueType;
  const isFree = ({ driver, settings }: Parameter) =>
    (!driver || driver === own) && !settings.locked && !settings.constant;
  const candidates = (document ? allParametersOf(document).all : [])
    .filter(({ valueType }) => (type ? valueType === type : valueType.kind === 'number'))
    .filter((other) => isFree(other) && other !== own?.value && !members.includes(other))
    .filter(matcherOf(args.search));
  const rowOf = (parameter: Parameter) => parameterRow(session, parameter);
  return {
    existing: own && { name: own.name, path: own.path, value: rowOf(own.value) },
    members: members.map(rowOf),
    candidates: candidates.slice(0, MOST_CANDIDATES).map(rowOf),
    moreCandidates: Math.max(0, candidates.length - MOST_CANDIDATES),
  };
}
