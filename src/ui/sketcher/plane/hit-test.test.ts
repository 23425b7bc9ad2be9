import { expect, test } from 'vitest';
import { ELEMENTS, FIGURE, inMm, line, mm, PIXEL, points } from '../fixtures/drawings.ts';
import { boundsOf, fitted, toScreen, toSketch, zoomed } from './camera.ts';
import { figureOf } from './figure.ts';
import { hitTest, inBox } from './hit-test.ts';
import { outlineOf } from './outline.ts';

const hit = (h, v, figure = FIGURE) => hitTest(figure, mm(h, v), PIXEL);

test('a point is hit before the curves that end in it, and what is drawn before the frame', () => {
  expect([hit(10.5, 10), hit(11, 10), hit(20, 10.8), hit(0.2, 0), hit(70, 0.2)]).toEqual([
    'A',
    'AB',
    undefined,
    'Origin',
    'H',
  ]);
  expect([hit(-24, 38), hit(-27, 34), hit(-24, -22), hit(-24, -38)]).toEqual(['Circle', undefined, 'Arc', undefined]);
  expect(hit(0, 0, figureOf(points({ Near: [0.3, 0] })))).toBe('Near');
});

test('a box to the right takes what it holds, and one to the left also what it crosses', () => {
  expect(inBox(FIGURE, mm(45, 5), mm(55, 45))).toEqual(['B', 'C', 'BC']);
  expect(inBox(FIGURE, mm(55, 5), mm(45, 45))).toEqual(['B', 'C', 'AB', 'BC', 'CA']);
  expect(inBox(FIGURE, mm(-25, -35), mm(-35, -45))).toEqual([]);
});

test('closed outlines are found whichever way their curves run, and so are open ends', () => {
  const summary = (elements) => {
    const { loops, openEnds } = outlineOf(elements, figureOf(elements));
    return [loops.map(({ length }) => length), openEnds.map(inMm)];
  };
  expect(summary(ELEMENTS)).toEqual([
    [3, 1],
    [
      [-40, -30],
      [-20, -30],
    ],
  ]);
  const chord = { kind: 'line', id: 'PQ', from: 'P', to: 'Q' };
  expect(summary([...ELEMENTS, chord])).toEqual([[3, 1, 2], []]);
  expect(summary([...ELEMENTS, { ...chord, construction: true }])).toEqual(summary(ELEMENTS));
});

test('curves that cross or branch are marked there, and joints are not', () => {
  const crossings = (...more) =>
    outlineOf([...ELEMENTS, ...more], figureOf([...ELEMENTS, ...more])).crossings.map(inMm);
  expect(crossings()).toEqual([]);
  expect(crossings(...points({ S: [30, 0], T: [30, 50] }), line('S', 'T'))).toEqual([
    [30, 10],
    [30, 25],
  ]);
  expect(crossings(...points({ S: [70, 10] }), line('B', 'S'))).toContainEqual([50, 10]);
});

test('a fitted camera has V upward, and zooming holds the place under the pointer', () => {
  const camera = fitted(boundsOf([mm(0, 0), mm(100, 20)]), { width: 670, height: 400 });
  expect(toScreen(camera, mm(100, 20)).map(Math.round)).toEqual([585, 150]);
  const closer = zoomed(camera, 4, [585, 150]);
  expect([inMm(toSketch(closer, [585, 150])), inMm(toSketch(closer, [85, 150]))]).toEqual([
    [100, 20],
    [75, 20],
  ]);
});
