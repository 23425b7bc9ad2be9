/** Markup that is already safe. Plain strings are always text. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold most control characters at all, not even as references. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]|(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (sign) => ENTITIES[sign] ?? '\ufffd');
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return content === false || content === undefined ? '' : escaped(String(content));
}

export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escaped(String(value)).replaceAll('\n', '&#10;')}"`);
  return new Markup(`<${name}${written.join('')}>${sourceOf(children)}</${name}>`);
}

/** An element whose children each stand on a line of their own. */
export function block(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const flat = (content: Content): string[] => (Array.isArray(content) ? content.flatMap(flat) : [sourceOf(content)]);
  const lines = flat(children).filter((line) => line !== '');
  return element(name, attributes, new Markup(lines.length > 0 ? `\n${lines.join('\n')}\n` : ''));
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
