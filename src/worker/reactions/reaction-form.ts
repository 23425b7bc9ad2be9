import type { EventName } from '../../engine/event.ts';
import { argumentsOf, EVENT_KINDS, eventsOf, inputsOf } from '../../knowledge/reaction/event-kinds.ts';
import type { SourceType } from '../../knowledge/reaction/event-kinds.ts';
import { Reaction } from '../../knowledge/reaction/reaction.ts';
import type { Language } from '../../knowledge/reaction/reaction.ts';
import { attributesOf } from '../../knowledge/reaction/trigger.ts';
import { numberedName } from '../../model/names.ts';
import type { Session } from '../../workspace/session.ts';
import { documentOf, nodesOf } from '../lookup.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import type { NodeReference } from '../summaries/node-reference.ts';
import { summariseEdited } from '../summaries/node-summary.ts';
import type { EditedNode } from '../summaries/node-summary.ts';

export interface ReactionFields {
  readonly name: string;
  readonly sourceType: SourceType;
  /** Their ids. An owner is the only one. */
  readonly sources: readonly string[];
  /** Empty for the first that the sources offer. */
  readonly event: EventName | '';
  /** Empty for any. */
  readonly attribute: string;
  readonly language: Language;
  readonly body: string;
}

export interface ReactionForm {
  readonly existing?: EditedNode;
  readonly fields: ReactionFields;
}

/** `target` is the node that a new reaction starts with as its source. */
export function reactionForm(
  session: Session,
  args: { document: number; node?: string; target?: string },
): ReactionForm | undefined {
  const document = documentOf(session, args.document);
  if (!document) return undefined;
  const [node, target] = [args.node, args.target].map((id) => (id === undefined ? undefined : document.byId(id)));
  if (!(node instanceof Reaction)) {
    const [name, sources] = [numberedName(document.relations, 'Reaction'), target ? [target.id] : []];
    return { fields: { name, sourceType: 'selection', sources, event: '', attribute: '', language: 'ekl', body: '' } };
  }
  const { name, trigger, event, language, script, sources } = node;
  return {
    existing: summariseEdited(session, node),
    fields: {
      name,
      sourceType: trigger.sources ? 'selection' : 'owner',
      sources: sources.map(({ id }) => id),
      event,
      attribute: trigger.attribute ?? '',
      language,
      body: script.source,
    },
  };
}

/** What some sources offer. */
export interface ReactionOffer {
  readonly sources: readonly NodeReference[];
  readonly events: readonly EventName[];
  /** The one that was asked for if they have it, and else their first. */
  readonly event?: EventName;
  readonly help?: string;
  readonly attributes: readonly string[];
  readonly arguments: readonly { readonly name: string; readonly type: string; readonly help: string }[];
}

export function reactionOffer(
  session: Session,
  { sources: ids, sourceType, event: wanted }: Pick<ReactionFields, 'sources' | 'sourceType' | 'event'>,
): ReactionOffer {
  const sources = nodesOf(session, ids);
  const events = sources.length > 0 ? eventsOf(sources, sourceType) : [];
  const event = events.find((own) => own === wanted) ?? events[0];
  const offer = { sources: sources.map(referenceTo), events, attributes: [], arguments: [] };
  if (!event) return offer;
  const inputs = inputsOf(session.dictionary, event, sources);
  const [first = [], ...others] = event === 'AttributeModification' ? sources.map(attributesOf) : [];
  return {
    ...offer,
    event,
    help: EVENT_KINDS[event].help,
    attributes: first.filter((attribute) => others.every((own) => own.includes(attribute))),
    arguments: argumentsOf(event).map(({ name, help }, i) => ({ name, help, type: inputs[i]!.type.name })),
  };
}
