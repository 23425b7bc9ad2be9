import { describe, expect, it } from 'vitest';
import {
  arc,
  at,
  circle,
  expectArea,
  expectVolume,
  faceNames,
  failureOf,
  level,
  line,
  pad,
  polygon,
  rectangle,
  solidOf,
} from '../fixtures/recipes.ts';

const { PI } = Math;

describe('a pad', () => {
  it('reaches both limits', () => {
    const solid = solidOf(pad('Pad.1', [circle('C', 0, 0, 50)], 30, 10));
    expectVolume(solid, PI * 2500 * 40);
    expectArea(solid, 2 * PI * 2500 + 2 * PI * 50 * 40);
    expect(faceNames(solid)).toEqual(['Pad.1:end', 'Pad.1:side(C)', 'Pad.1:start']);
  });

  it.each([
    [30, 10],
    [-30, 10],
    [30, -10],
    [5, -10],
  ])('has its end at the first limit, %d, and its start at the second, %d', (first, second) => {
    const solid = solidOf(pad('Pad.1~2', [circle('C', 0, 0, 50)], first, second));
    expectVolume(solid, PI * 2500 * Math.abs(first + second));
    expect(solid.faceNear(at(0, 0, first))).toEqual({ name: 'Pad.1~2:end', distance: expect.closeTo(0, 9) });
    expect(solid.faceNear(at(0, 0, -second)).name).toBe('Pad.1~2:start');
  });

  it('takes openings, islands in them, and lines in any order and direction', () => {
    const outer = [
      line('a', [0, 0], [0, 60]),
      line('c', [80, 0], [80, 60]),
      line('b', [0, 0], [80, 0]),
      line('d', [0, 60], [80, 60]),
    ];
    const solid = solidOf(pad('P', [circle('Island', 40, 30, 5), ...outer, circle('Opening', 40, 30, 20)], 10));
    expectVolume(solid, (4800 - PI * 400 + PI * 25) * 10);
  });

  it('follows tangent arcs', () => {
    const slot = [
      line('a', [0, -5], [30, -5]),
      arc('b', [30, 0], [30, -5], [30, 5]),
      line('c', [0, 5], [30, 5]),
      arc('d', [0, 0], [0, 5], [0, -5]),
    ];
    expectVolume(solidOf(pad('P', [...slot, circle('Eye', 32, 0, 2)], 4)), (300 + PI * 21) * 4);
    expectVolume(solidOf(pad('P', [...slot, ...rectangle('R', -10, -10, 50, 20)], 4)), (700 - PI * 25) * 4);
  });

  it('joins what is there, and merges faces that line up', () => {
    const solid = solidOf(
      pad('A', rectangle('L', 0, 0, 20, 10), 5),
      pad('B', rectangle('L', 0, 0, 20, 10), 5, 0, level(5)),
    );
    expectVolume(solid, 2000);
    expect(solid.mesh().faces).toHaveLength(6);
    expect(solid.mesh().edges).toHaveLength(12);
  });

  it.each([
    [[circle('C', 0, 0, 5)], 0, /two limits must be greater than zero/],
    [[circle('C', 0, 0, 5)], NaN, /first limit is not a finite number/],
    [[circle('C', 0, 0, 5)], 1e9, /beyond 10km/],
    [[circle('C', 0, 0, -5)], 5, /radius of C must be greater than zero, but is -5mm/],
    [[], 5, /sketch is empty/],
    [rectangle('L', 0, 0, 5, 5).slice(0, 3), 5, /not closed: L3 ends at \(0mm, 5mm\)/],
    [[...rectangle('L', 0, 0, 5, 5), line('D', [0, 0], [5, 5])], 5, /branches/],
    [polygon('L', [0, 0], [9, 9], [9, 0], [0, 9]), 5, /L1 and L3 of the sketch cross or touch at \(4.5mm, 4.5mm\)/],
    [polygon('L', [0, 0], [9, 0], [4, 0]), 5, /cross or touch/],
    [[circle('A', 0, 0, 5), circle('B', 6, 0, 5)], 5, /A and B .* cross/],
    [[circle('A', 0, 0, 5), circle('B', 0, 0, 5)], 5, /A and B .* cross/],
    [[circle('A', 5, 5, 5), ...rectangle('L', -5, 0, 20, 20)], 5, /A and L1 .* touch/],
    [[arc('A', [0, 0], [5, 0], [-6, 0]), line('L', [5, 0], [-6, 0])], 5, /not equally far/],
  ])('refuses what is no solid (%#)', (elements, length, message) => {
    expect(failureOf(pad('P', elements, length))).toMatch(message);
  });
});
