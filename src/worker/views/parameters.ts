import { instanceAround } from '../../design/template/user-feature.ts';
import { Computation } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf, nodesOf } from '../lookup.ts';
import { StructureCache } from '../structure-cache.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { usersAndFindersOf } from '../summaries/users.ts';
import type { ValueSummary } from '../summaries/value-summary.ts';
import { matcherOf, windowOf } from './rows.ts';
import type { RowRange, RowWindow } from './rows.ts';

export interface ParameterRow extends NodeSummary {
  readonly value: ValueSummary;
}

export interface TableRow extends ParameterRow {
  readonly users: { readonly first: readonly NodeReference[]; readonly total: number };
  readonly unused: boolean;
}

export interface ParameterWindow extends RowWindow<TableRow> {
  readonly selected?: { readonly id: string; readonly index: number };
  /** Those that the document has. */
  readonly types: readonly string[];
}

const isUnused = (parameter: Parameter, users?: readonly Node[]) =>
  !parameter.builtIn && (users ?? usersAndFindersOf(parameter)).length === 0;

const SORTS = {
  all: () => true,
  user: ({ builtIn }) => !builtIn,
  driven: ({ driver }) => driver?.holdsOutputs === true,
  free: ({ driver, settings }) => !driver?.holdsOutputs && !settings.locked && !settings.constant,
  unused: (parameter) => isUnused(parameter),
  locked: ({ settings }) => (settings.locked ?? settings.constant) === true,
  hidden: ({ settings }) => settings.hidden === true,
} satisfies Record<string, (parameter: Parameter) => boolean>;

export interface ParameterFilter {
  readonly search: string;
  readonly type?: string;
  readonly only?: keyof typeof SORTS;
  /** Ids of nodes: the parameters below them, and those that they read or drive. */
  readonly within?: readonly string[];
}

const MOST_USERS = 8;

export const parameterRow = (session: Session, parameter: Parameter) => summarise(session, parameter) as ParameterRow;

const everything = new StructureCache<{ all: Parameter[]; types: string[] }>();
const matches = new StructureCache<Parameter[]>();

/** The user's own come first. */
export function allParametersOf(document: Document) {
  return everything.get(document, '', () => {
    const branches = [document.parameters, ...document.children.filter((child) => child !== document.parameters)];
    const [all, types] = [[] as Parameter[], new Set<string>()];
    function visit(node: Node) {
      if (node instanceof Parameter && !instanceAround(node)) {
        all.push(node);
        types.add(node.valueType.name);
      }
      for (const child of node.children) visit(child);
    }
    branches.forEach(visit);
    return { all, types: [...types].sort() };
  });
}

const concerns = (node: Node) => (node instanceof Computation ? [node, ...node.inputs, ...allOutputs(node)] : node);

function filtered(session: Session, { search, type, only = 'all', within }: ParameterFilter): Parameter[] {
  const { activeDocument: document } = session;
  if (!document) return [];
  // Who reads and drives a parameter can change while the tree stays as it is.
  const followsGraph = within !== undefined || ['driven', 'free', 'unused'].includes(only);
  return matches.get(document, JSON.stringify([search, type, only, within, followsGraph && document.version]), () => {
    const scope = within && new Set(nodesOf(session, within).flatMap((node) => node.subtree().flatMap(concerns)));
    const [isNamed, isOfSort] = [matcherOf(search), SORTS[only]];
    return allParametersOf(document).all.filter(
      (own) => (!type || own.valueType.name === type) && (scope?.has(own) ?? true) && isNamed(own) && isOfSort(own),
    );
  });
}

export function parameters(
  session: Session,
  args: ParameterFilter & RowRange & { selected?: string },
): ParameterWindow {
  const { activeDocument: document } = session;
  const all = filtered(session, args);
  const selected = nodeOf(session, args.selected);
  const index = selected instanceof Parameter ? all.indexOf(selected) : -1;
  return {
    ...windowOf(all, args, (parameter) => {
      const users = usersAndFindersOf(parameter);
      return {
        ...parameterRow(session, parameter),
        users: { first: users.slice(0, MOST_USERS).map(referenceTo), total: users.length },
        unused: isUnused(parameter, users),
      };
    }),
    selected: selected && index >= 0 ? { id: selected.id, index } : undefined,
    types: document ? allParametersOf(document).types : [],
  };
}

/** The rows of the table in a range, whether they are on screen or not. */
export function parameterRange(session: Session, args: ParameterFilter & RowRange) {
  return windowOf(filtered(session, args), args, ({ id, path }) => ({ id, path })).rows;
}
