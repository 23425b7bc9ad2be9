import { FORMAT } from './format.ts';
import type { SavedNode } from './format.ts';

/** The lists whose items get a line each: those of a table, a sketch and an imported file. */
const LONG_LISTS = ['columns', 'rows', 'elements', 'constraints', 'lines', 'tracks', 'instances', 'uses'];

function nodeText(own: SavedNode, indent: string): string {
  const long = LONG_LISTS.filter((key) => Array.isArray(own[key]));
  if (long.length === 0) return JSON.stringify(own);
  const head = JSON.stringify(Object.fromEntries(Object.entries(own).filter(([key]) => !long.includes(key))));
  const list = (items: unknown[]) =>
    `[${items.map((item) => `\n${indent}  ${JSON.stringify(item)}`).join(',')}\n${indent}]`;
  return `${head.slice(0, -1)}${long.map((key) => `,"${key}":${list(own[key] as unknown[])}`).join('')}}`;
}

/** JSON with one node on each line, so that one edit is a short diff. */
export function layOut(root: SavedNode): string {
  const lines: string[] = [];
  const write = ({ children = [], ...own }: SavedNode, indent: string, comma: string) => {
    const text = nodeText(own, indent);
    if (children.length === 0) return void lines.push(`${indent}${text}${comma}`);
    lines.push(`${indent}${text.slice(0, -1)},"children":[`);
    children.forEach((child, i) => write(child as SavedNode, `${indent}  `, i < children.length - 1 ? ',' : ''));
    lines.push(`${indent}]}${comma}`);
  };
  const { children = [], geometry, ...own } = root;
  const head = Object.entries({ format: FORMAT, ...own }).filter(([, value]) => value !== undefined);
  lines.push('{', ...head.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},`), '  "children": [');
  children.forEach((child, i) => write(child as SavedNode, '    ', i < children.length - 1 ? ',' : ''));
  const recipes = Object.entries(geometry ?? {}).map(([key, part]) => `\n    "${key}": ${JSON.stringify(part)}`);
  return `${lines.join('\n')}\n  ]${recipes.length > 0 ? `,\n  "geometry": {${recipes.join(',')}\n  }` : ''}\n}\n`;
}
