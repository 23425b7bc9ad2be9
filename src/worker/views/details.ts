import { bodiesOf } from '../../design/body/body.ts';
import { TypedFeature } from '../../design/feature/feature.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import { Computation } from '../../engine/computation.ts';
import type { Problem } from '../../engine/computation.ts';
import { allOutputs } from '../../engine/graph.ts';
import { Relation } from '../../knowledge/script/relation.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import { isPortal } from '../../model/alias.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { settingsOf } from '../parameters/node-settings.ts';
import type { NodeSettings } from '../parameters/node-settings.ts';
import { StructureCache } from '../structure-cache.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { quickCondition, summarise } from '../summaries/node-summary.ts';
import type { NodeSummary } from '../summaries/node-summary.ts';
import { otherUsersOf } from '../summaries/users.ts';
import { parameterRow } from './parameters.ts';
import type { ParameterRow } from './parameters.ts';

/** The start of a list that may be very long. */
export interface Some<T> {
  readonly first: readonly T[];
  readonly total: number;
}

export interface NodeDetails extends NodeSummary {
  /** The feature or relation that it is a part of. */
  readonly owner?: NodeReference;
  readonly comment: string;
  readonly settings: NodeSettings;
  readonly body?: string;
  readonly problems: readonly Problem[];
  /** Its own, with their paths from it as labels. */
  readonly parameters: Some<ParameterRow & { readonly label: string }>;
  readonly drives: Some<NodeSummary>;
  readonly uses: Some<NodeSummary>;
  readonly usedBy: Some<NodeSummary>;
  readonly measurable: boolean;
}

const MOST_LISTED = 30;

function some<Item, T>(items: readonly Item[], describe: (item: Item) => T): Some<T> {
  return { first: items.slice(0, MOST_LISTED).map(describe), total: items.length };
}

const ownParameters = new StructureCache<Parameter[]>();

/** Without those of the features and relations below it. */
function parametersIn({ children, original }: Node, found: Parameter[] = []): Parameter[] {
  if (isPortal(original)) return parametersIn(children[0]!, found);
  for (const child of children) {
    if (child instanceof Parameter) found.push(child);
    else if (!(child.original instanceof Computation) && child.original.kind !== 'contents') parametersIn(child, found);
  }
  return found;
}

/** Without the sizes that a feature's mode leaves out, as in its editor. */
function inUse({ original: feature }: Node, parameters: readonly Parameter[]): readonly Parameter[] {
  if (!(feature instanceof TypedFeature)) return parameters;
  const idle = feature.type.attributes.filter((attribute) => !attribute.cosmetic && feature.modeAgainst(attribute));
  return parameters.filter(({ original }) => !idle.some(({ path }) => feature.parameter(path) === original));
}

/** What a node reads and drives, apart from its own parameters and the feature before it. */
function linksOf(node: Node): Record<'drives' | 'uses', readonly Node[]> {
  if (!(node instanceof Computation)) return { drives: [], uses: [] };
  const named = [...node.inputs, ...node.mentions].filter((other) => node.uses(other));
  const foreign = (nodes: readonly Node[]) => [...new Set(nodes)].filter((other) => !other.isWithin(node));
  return {
    drives: node instanceof Relation ? foreign(allOutputs(node)) : [],
    uses: foreign([...named, ...(node.found?.reads ?? [])]),
  };
}

const ownerOf = ({ parent }: Node): Node | undefined =>
  !parent || parent instanceof Computation ? parent : ownerOf(parent);

/** Of the document itself, if there is no such node. */
export function details(session: Session, { id }: { id?: string }): NodeDetails | undefined {
  const node = nodeOf(session, id) ?? session.activeDocument;
  if (!node) return undefined;
  const { document } = node;
  const { drives, uses } = linksOf(node);
  const summaryOf = (linked: Node) => summarise(session, linked);
  const owner = ownerOf(node);
  const prefix = `${node.path}\\`;
  return {
    ...summaryOf(node),
    owner: owner && referenceTo(owner),
    comment: node.settings.comment ?? '',
    settings: settingsOf(node, session.options),
    body:
      node.original instanceof ScriptRelation
        ? node.original.script.source
        : node.original instanceof Relation
          ? node.original.body
          : undefined,
    problems: quickCondition(session, node).problems,
    parameters: some(
      inUse(
        node,
        node === node.original ? ownParameters.get(document, node.id, () => parametersIn(node)) : parametersIn(node),
      ),
      (own) => ({
        ...parameterRow(session, own),
        label: isPortal(node.original)
          ? own.name
          : own.path.startsWith(prefix)
            ? own.path.slice(prefix.length)
            : own.path,
      }),
    ),
    drives: some(drives, summaryOf),
    uses: some(uses, summaryOf),
    usedBy: some(otherUsersOf(node), summaryOf),
    measurable: (node === document ? bodiesOf(document) : [node]).some(
      (shape) => shape instanceof SolidShape && shape.children.length > 0,
    ),
  };
}
