import type { Mention } from '../../language/check/context.ts';
import { escapeInString } from '../../language/check/embedded.ts';
import type { Span } from '../../language/diagnostic.ts';
import { survey } from '../../language/services/draft.ts';
import type { Edit, Survey } from '../../language/services/draft.ts';
import { writePath } from '../../language/write-path.ts';
import { Node } from '../../model/node.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { draftOf } from '../views/script.ts';
import type { Script } from '../views/script.ts';

/** A place in a draft that names a node. */
export interface DraftName extends Span {
  readonly id: string;
  readonly spelling: 'plain' | 'quoted' | 'call';
  readonly inString: boolean;
}

/** An editor stays open while another document is active, so it names its own. */
type OpenScript = Script & { readonly document: number };

function surveyOf(session: Session, script: OpenScript): Survey | undefined {
  const draft = session.activeDocument?.serial === script.document ? draftOf(session, script) : undefined;
  return draft && survey(draft);
}

function nameAt(mention: Mention): DraftName[] {
  if ((mention.kind !== 'path' && mention.kind !== 'function') || !(mention.entity instanceof Node)) return [];
  const place = { start: mention.start, end: mention.end, id: mention.entity.id };
  if (mention.kind === 'function') return [{ ...place, spelling: 'call', inString: false }];
  return [{ ...place, spelling: mention.quoted ? 'quoted' : 'plain', inString: Boolean(mention.inString) }];
}

const namesByStart = ({ context }: Survey) =>
  new Map(context.mentions.flatMap(nameAt).map((name) => [name.start, name]));

export function draftNames(session: Session, script: OpenScript) {
  const found = surveyOf(session, script);
  return found && { body: script.body, names: [...namesByStart(found).values()] };
}

/** The edits that make a draft mean the nodes that it meant before they were renamed or moved. */
export function draftRespelling(session: Session, script: OpenScript & { names: readonly DraftName[] }): Edit[] {
  const found = surveyOf(session, script);
  if (!found) return [];
  const present = namesByStart(found);
  const variables = new Set(found.context.variables.map(({ name }) => name));
  return script.names.flatMap(({ start, end, id, spelling, inString }) => {
    const node = nodeOf(session, id);
    if (!node || present.get(start)?.id === id) return [];
    if (spelling === 'call') return { start, end, text: node.name };
    const path = spelling === 'quoted' || variables.has(node.path) ? `\`${node.path}\`` : writePath(node.path);
    return { start, end, text: inString ? escapeInString(path) : path };
  });
}
