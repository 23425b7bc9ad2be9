import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Subscriptions } from './subscriptions.ts';

let pushes, faults, subscriptions;

beforeEach(() => {
  vi.useFakeTimers();
  [pushes, faults] = [[], []];
  subscriptions = new Subscriptions({
    push: (answers) => pushes.push(answers),
    reportFault: (error) => faults.push(error),
  });
});
afterEach(() => vi.useRealTimers());

test('only changed answers are pushed, and none after removal', () => {
  let width = 1;
  subscriptions.add(1, { answer: () => ({ width }) });
  subscriptions.add(2, { answer: () => undefined });
  subscriptions.refresh();
  width = 2;
  subscriptions.refresh();
  subscriptions.remove(1);
  width = 3;
  subscriptions.refresh();
  expect(pushes).toEqual([[[1, { width: 1 }]], [[2, undefined]], [[1, { width: 2 }]]]);
});

test('a slow view answers once after a burst of changes, and quick views then show what it found', () => {
  let builds = 0;
  subscriptions.add(1, { slow: true, answer: () => ++builds });
  subscriptions.add(2, { answer: () => (builds > 0 ? 'error' : 'ok') });
  subscriptions.refresh();
  subscriptions.refresh();
  vi.runAllTimers();
  expect(pushes).toEqual([[[2, 'ok']], [[1, 1]], [[2, 'error']]]);
});

test('a view that throws is reported and the others go on', () => {
  let width = 1;
  subscriptions.add(1, { answer: () => (width > 1 ? null.length : 0) });
  subscriptions.add(2, { answer: () => width });
  width = 2;
  subscriptions.refresh();
  expect(pushes.at(-1)).toEqual([[2, 2]]);
  expect(faults).toEqual([expect.any(TypeError)]);
});
