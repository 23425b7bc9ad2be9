import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { displayUnit, exactText } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { showValue } from '../../units/value.ts';
import { saveSettings } from '../file/saved-settings.ts';
import { saveValue } from '../file/saved-values.ts';
import { NODE_KINDS } from '../node-kinds.ts';

/** How a table was found in its file says nothing about the design. */
const BOOKKEEPING = new Set(['sourceDigest', 'reading', 'warnings', 'gaps']);

const isScalar = (value: unknown): value is string | number | boolean | null | undefined =>
  typeof value !== 'object' || value === null;

/** A list of records, such as a table's rows, gets a line for each. */
function textOf(value: unknown, separator = '\n'): string {
  if (isScalar(value)) return String(value ?? '');
  if (Array.isArray(value))
    return value.map((item) => textOf(item, ', ')).join(value.every(isScalar) ? ', ' : separator);
  // The recipe of a curve or a surface would fill pages, and its key is a digest of that.
  const { kind, key: digest, path, value: used } = value as Record<string, unknown>;
  if (typeof kind === 'string' && typeof digest === 'string') return `${kind} #${digest}`;
  if (typeof path === 'string' && used !== undefined) return `${path} = ${textOf(used)}`;
  const fields = Object.entries(value).filter(([, own]) => own !== undefined);
  return fields.map(([key, own]) => `${key}: ${textOf(own, ' ')}`).join('; ');
}

/** What a node's file says of it besides its name and value, as text by field. `body` is called `script`. */
export function aspectsOf(node: Node): Map<string, string> {
  const own = node.parent && !node.builtIn ? (NODE_KINDS.get(node.kind)?.save(node) as object | undefined) : undefined;
  const fields = { ...own, ...(node instanceof Parameter && saveValue(node, false)), ...saveSettings(node) };
  return new Map(
    Object.entries(fields)
      .filter(([key, value]) => value !== undefined && !BOOKKEEPING.has(key))
      .map(([key, value]) => [key === 'body' ? 'script' : key, textOf(value)]),
  );
}

export const shownValue = (parameter: Parameter, display: DisplayOptions) => showValue(parameter.boxedValue, display);

/** With every digit, for values that differ only beyond those shown. */
export function exactValue(parameter: Parameter, display: DisplayOptions): string {
  const { valueType, value } = parameter;
  if (valueType.kind === 'number') return exactText(value as number, displayUnit(valueType, display));
  return textOf(saveValue(parameter, true).value);
}
