import { expect, test, vi } from 'vitest';
import { newestWins } from './newest-wins.ts';

test('values that arrive during a task give way to the last one', async () => {
  const seen = [];
  let finish;
  const send = newestWins((value) => {
    seen.push(value);
    return new Promise((resolve) => (finish = resolve));
  });
  [1, 2, 3, 4].forEach(send);
  expect(seen).toEqual([1]);
  finish();
  await vi.waitFor(() => expect(seen).toEqual([1, 4]));
});
