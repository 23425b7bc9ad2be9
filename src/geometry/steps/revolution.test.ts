import { describe, expect, it } from 'vitest';
import {
  arc,
  at,
  circle,
  deg,
  expectVolume,
  faceNames,
  failureOf,
  nearMm,
  rectangle,
  solidOf,
  XY,
} from '../fixtures/recipes.ts';

const { PI } = Math;
const shaft = (elements, start = 0, end = 360, axis = 'V') => ({
  kind: 'shaft',
  id: 'S',
  profile: { plane: XY, elements },
  axis,
  startAngle: deg(start),
  endAngle: deg(end),
});
const section = rectangle('L', 10, 0, 10, 5);

describe('a shaft', () => {
  it.each([
    [0, 360],
    [0, 270],
    [20, 300],
    [90, -30],
  ])('turns from %d to %d degrees', (start, end) => {
    const solid = solidOf(shaft(section, start, end));
    expectVolume(solid, (Math.abs(end - start) / 360) * PI * 1500);
    const caps = end === 360 ? [] : ['S:end', 'S:start'];
    expect(faceNames(solid)).toEqual([...caps, 'S:side(L1)', 'S:side(L2)', 'S:side(L3)', 'S:side(L4)'].sort());
    if (end === 360) return;
    const { position } = solid.measure({ kind: 'face', name: 'S:start' });
    expect(position).toEqual(nearMm(15 * Math.cos(deg(start)), 2.5, -15 * Math.sin(deg(start))));
  });

  it('turns about a line, by the theorem of Pappus', () => {
    const axis = { from: at(0, 0), to: at(1, 1) };
    expectVolume(solidOf(shaft([circle('C', 20, 0, 3)], 0, 360, axis)), PI * 9 * 2 * PI * 20 * Math.SQRT1_2);
  });

  it('is closed by its axis', () => {
    expectVolume(solidOf(shaft([arc('A', [0, 0], [5, 0], [-5, 0])], 0, 360, 'H')), (PI * 500) / 3);
  });

  it('keeps a hollow in its section', () => {
    expectVolume(solidOf(shaft([...section, circle('C', 15, 2.5, 1)])), PI * 1500 - 30 * PI ** 2);
  });

  it('cuts as a groove', () => {
    const groove = { ...shaft([circle('C', 20, 2.5, 1)]), kind: 'groove', id: 'G' };
    expectVolume(solidOf(shaft(section), groove), PI * 1500 - PI ** 2 * (20 - 4 / (3 * PI)));
  });

  it.each([
    [shaft([circle('C', 2, 0, 3)]), /crosses the axis/],
    [shaft(section, 30, 30), /must differ/],
    [shaft(section, 0, 400), /more than 360deg/],
  ])('refuses what cannot turn (%#)', (step, message) => {
    expect(failureOf(step)).toMatch(message);
  });
});
