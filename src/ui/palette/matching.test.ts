import { expect, test } from 'vitest';
import { matching } from './matching.ts';

const ACTIONS = [
  { label: 'Keep a revision…', menu: 'File' },
  { label: 'Export the workspace as a zip', menu: 'File' },
  { label: 'New rule base', menu: 'Insert', submenu: { label: 'Sets and rule bases' } },
  { label: 'New set of parameters', menu: 'Insert', submenu: { label: 'Sets and rule bases' } },
  { label: 'Pad', menu: 'Insert' },
  { label: 'Box', menu: 'Insert', submenu: { label: 'Primitives' } },
  { label: 'Update and check', menu: 'Tools' },
  { label: 'Checks', menu: 'View' },
  { label: 'f(x) table', menu: 'View' },
];

test.each([
  ['pad', ['Pad']],
  ['rule', ['New rule base']],
  ['check', ['Checks', 'Update and check']],
  ['zip export ', ['Export the workspace as a zip']],
  ['f(x)', ['f(x) table']],
  ['insert pad', ['Pad']],
  ['primitive', ['Box']],
  ['revsion', ['Keep a revision…']],
  ['qqq', []],
])('the palette answers "%s" with %j', (search, labels) => {
  expect(matching(ACTIONS, search).map(({ label }) => label)).toEqual(labels);
});
