import { expect, test, vi } from 'vitest';
import { ACTIONS } from '../actions/all-actions.ts';
import { SKETCH_KEYS } from '../actions/pane-keys.ts';
import { TOOLS } from '../sketcher/tools.ts';
import { PANE_KEYS, shortcutGroups } from './shortcuts.ts';

// These reach for the page as they load, and no action is run here.
vi.mock('../engine/engine.ts', () => ({}));
vi.mock('../theme/theme.ts', () => ({}));

/** Chrome and Firefox never hand these to a page. */
const RESERVED = [
  'Mod+N',
  'Mod+Shift+N',
  'Mod+T',
  'Mod+Shift+T',
  'Mod+W',
  'Mod+Shift+W',
  'Mod+Q',
  'Mod+Shift+P',
].concat(['Mod+Tab', 'Mod+Shift+Tab', 'Mod+PageUp', 'Mod+PageDown', 'Mod+F4', 'Alt+F4', 'F11']);
/** A page could take these, but nobody would thank it: reload, the address, history and zoom. */
const NEEDED = ['F5', 'Mod+R', 'Mod+L', 'Alt+D', 'Alt+ArrowLeft', 'Alt+ArrowRight', 'Mod+0', 'Mod+-', 'Mod+='];

const repeated = (keys) => keys.filter((key, index) => keys.indexOf(key) < index);
const keysOf = (some) => some.flatMap(({ shortcut = [] }) => shortcut);

test('no two actions share a shortcut or an id', () => {
  expect(keysOf(ACTIONS).length).toBeGreaterThan(30);
  expect(repeated(keysOf(ACTIONS))).toEqual([]);
  expect(repeated(ACTIONS.map(({ id }) => id))).toEqual([]);
});

test('no key is one that the browser keeps for itself', () => {
  const listed = shortcutGroups(ACTIONS).flatMap(({ shortcuts }) => shortcuts.flatMap(({ keys }) => keys));
  expect(listed).toEqual(expect.arrayContaining([...keysOf(ACTIONS), 'Mod+C', 'Mod+Enter', 'Shift+D']));
  expect(listed.filter((keys) => [...RESERVED, ...NEEDED].includes(keys))).toEqual([]);
});

test('shortcuts are spelt as key presses are', () => {
  const misspelt = keysOf(ACTIONS).filter((keys) => !/^(Mod\+)?(Alt\+)?(Shift\+)?([^a-z+]|[A-Z]\w+)$/.test(keys));
  expect(misspelt).toEqual([]);
});

test('no action takes a key from a pane', () => {
  const taken = (pane, by) => Object.keys(PANE_KEYS[pane]).filter((keys) => keysOf(by).includes(keys));
  const whileTyping = ACTIONS.filter((action) => action.whileTyping);
  expect(taken('Tree', ACTIONS)).toEqual([]);
  for (const pane of Object.keys(PANE_KEYS)) expect(taken(pane, whileTyping), pane).toEqual([]);
  // There the same keys act on the sketch.
  expect(taken('Sketcher', ACTIONS)).toEqual(['Delete', 'Mod+Z', 'Mod+Shift+Z', 'Mod+Y']);
  expect(repeated([...keysOf(Object.values(TOOLS)), ...Object.keys(SKETCH_KEYS)])).toEqual([]);
});
