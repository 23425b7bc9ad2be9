import { expect, test } from 'vitest';
import { FIGURE, inMm, mm, PIXEL } from '../fixtures/drawings.ts';
import { roundCentres } from './round-centres.ts';
import { snap } from './snapping.ts';

function snapped(h, v, more = {}) {
  const { at, point, hints } = snap(mm(h, v), { figure: FIGURE, pixel: PIXEL, unit: 0.001, ...more });
  return [inMm(at), ...(point ? [point] : []), ...hints.map(({ kind, to }) => `${kind} ${to ?? ''}`.trim())];
}

test('a free place is rounded to a few pixels, in the unit that is shown', () => {
  expect(snapped(70.2, 70.4)).toEqual([[70, 70.5]]);
  expect(snapped(76.25, 50.75, { unit: 0.0254 })).toEqual([[76.2, 50.8]]);
});

test('points attract before midpoints, curves and axes', () => {
  expect(snapped(49.6, 10.1)).toEqual([[50, 10], 'B']);
  expect(snapped(0.3, 0.3)).toEqual([[0, 0], 'coincident Origin']);
  expect(snapped(30.4, 10.2)).toEqual([[30, 10], 'midpoint AB']);
  expect(snapped(20.1, 10.6)).toEqual([[20, 10], 'coincident AB']);
  expect(snapped(20.1, 10.8)).toEqual([[20, 11]]);
  expect(snapped(0.4, 80)).toEqual([[0, 80], 'coincident V']);
  expect(snapped(-30, 40.5)).toEqual([[-30, 40], 'coincident Circle']);
});

test('a line attracts only between its ends, and an arc only along its sweep', () => {
  expect(snapped(60, 10.4)).toEqual([[60, 10.5]]);
  expect(snapped(-30, -20.4)).toEqual([[-30, -20], 'coincident Arc']);
  expect(snapped(-30, -40.4)).toEqual([[-30, -40.5]]);
});

test('a line snaps level, upright, square to a line and on from an arc', () => {
  expect(snapped(80, 40.5, { from: mm(50, 40) })).toEqual([[80, 40], 'horizontal']);
  expect(snapped(50.5, 70, { from: mm(50, 40) })).toEqual([[50, 70], 'vertical']);
  expect(snapped(44, 48.1, { from: mm(50, 40) })).toEqual([[44, 48], 'perpendicular CA']);
  expect(snapped(-20.3, -50, { from: mm(-20, -30) })).toEqual([[-20, -50], 'vertical', 'tangent Arc']);
});

test('two tracks that cross give their crossing, with both constraints', () => {
  expect(snapped(-22.3, 36.3, { from: mm(-5, 36) })).toEqual([[-22, 36], 'horizontal', 'coincident Circle']);
  expect(snapped(10.4, 40.3, { from: mm(50, 40), abreastOf: 'A' })).toEqual([[10, 40], 'horizontal', 'vertical A']);
});

test('a line that ends on a point is level only if that is', () => {
  expect(snapped(10.2, 10.2, { from: mm(-5, 10) })).toEqual([[10, 10], 'A', 'horizontal']);
  expect(snapped(10.2, 10.2, { from: mm(-5, 10.4) })).toEqual([[10, 10], 'A']);
});

test('the corners of the part and the centres of its round edges attract', () => {
  const oval = (across) =>
    Array.from({ length: 13 }, (_, i) => mm(71.23 + across * Math.cos(i / 4), 8 + 5 * Math.sin(i / 4)));
  const corners = roundCentres([oval(5), oval(4), [mm(0, 0), mm(9, 9)]]);
  expect(corners.map(inMm)).toEqual([[71.23, 8]]);
  expect(snapped(71, 8.3, { corners })).toEqual([[71.23, 8]]);
});
