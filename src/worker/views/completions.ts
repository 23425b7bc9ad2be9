import { writePath } from '../../language/write-path.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { showValue } from '../../units/value.ts';
import type { Session } from '../../workspace/session.ts';
import type { Script } from './script.ts';

export interface Completion {
  readonly label: string;
  readonly insert: string;
  readonly kind: 'parameter' | 'node' | 'function';
  readonly detail: string;
}

/** The items replace the text from `start` to `end`. */
export interface Completions {
  readonly start: number;
  readonly end: number;
  readonly items: readonly Completion[];
}

const MOST_ITEMS = 50;

/** Lower is better. */
function rankOf(name: string, path: string, typed: string): number {
  const [own, whole] = [name.toLowerCase(), path.toLowerCase()];
  return [whole === typed, own.startsWith(typed), whole.startsWith(typed), whole.includes(typed)].indexOf(true);
}

function completionOf(node: Node, { options }: Session): Completion {
  const item = { label: node.path, insert: writePath(node.path) };
  if (node instanceof Parameter) return { ...item, kind: 'parameter', detail: showValue(node.boxedValue, options) };
  return { ...item, kind: 'node', detail: node.typeName };
}

export function completions(session: Session, { body, offset }: Script & { offset: number }): Completions {
  const line = body.slice(0, offset).split('\n').at(-1)!;
  const inQuotes = line.split('`').length % 2 === 0;
  const written = (inQuotes ? /`[^`]*$/ : /[\p{L}\p{N}_.\\]*$/u).exec(line)![0];
  const range = { start: offset - written.length, end: offset + Number(inQuotes && body[offset] === '`') };
  if (/^[\d.]/.test(written)) return { ...range, items: [] };

  const typed = written.replace('`', '').toLowerCase();
  const nodes = (session.activeDocument?.subtree() ?? []).map((node) => ({
    rank: rankOf(node.name, node.path, typed),
    complete: () => completionOf(node, session),
  }));
  const functions = (inQuotes ? [] : session.dictionary.functions)
    .filter(({ receiver }) => !receiver)
    .map(({ name, entry }) => ({
      rank: rankOf(name, name, typed),
      complete: (): Completion => ({ label: name, insert: name, kind: 'function', detail: entry.signature }),
    }));
  const best = [...nodes, ...functions].filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank);
  return { ...range, items: best.slice(0, MOST_ITEMS).map(({ complete }) => complete()) };
}
