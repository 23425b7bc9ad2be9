import { afterEach, expect, it, vi } from 'vitest';
import { box, expectVolume, hole, solidOf } from './fixtures/recipes.ts';
import { Instance } from './occt/instance.ts';

afterEach(() => void vi.restoreAllMocks());

/** Twelve holes of 4mm, one of which may differ. */
const plate = (odd = -1, diameter = 4) => [
  box(130, 20, 5),
  ...Array.from({ length: 12 }, (_, i) => hole(`H${i}`, 'Box:end', [10 + 10 * i, 10], i === odd ? diameter : 4)),
];

it('cuts many holes at once, and builds only from the step that is being edited', () => {
  const runs = vi.spyOn(Instance.prototype, 'run');
  const operationsFor = (steps) => {
    runs.mockClear();
    solidOf(...steps);
    return runs.mock.calls.length;
  };
  // The first edit cuts the holes before it once more, to have a stage to go on from.
  expect([plate(), plate(), plate(11, 5), plate(11, 6), plate(11, 5)].map(operationsFor)).toEqual([2, 0, 2, 1, 0]);
  expectVolume(solidOf(...plate(11, 6)), 13000 - 5 * Math.PI * (11 * 4 + 9));
  expectVolume(solidOf(...plate(1, 6)), 13000 - 5 * Math.PI * (11 * 4 + 9));
});
