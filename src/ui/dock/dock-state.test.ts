import { beforeEach, expect, test } from 'vitest';
import { enlargeForCurrentTab, openEditor, removeEditor, showTab, toggleDockSize, useDock } from './dock-state.ts';

const size = () => useDock.getState().size;

beforeEach(() => useDock.setState(useDock.getInitialState(), true));

test('room that a tab took is given back when it is left or closed', () => {
  showTab('inspector');
  enlargeForCurrentTab();
  showTab('inspector');
  expect(size()).toBe('tall');
  showTab('checks');
  expect(size()).toBe('normal');

  openEditor({ kind: 'sweep', title: 'Sweep', document: 1 });
  enlargeForCurrentTab();
  removeEditor(useDock.getState().current);
  expect(useDock.getState()).toMatchObject({ size: 'normal', current: 'checks' });
});

test('a dock that the user enlarged stays so', () => {
  toggleDockSize('tall');
  enlargeForCurrentTab();
  showTab('checks');
  expect(size()).toBe('tall');
});
