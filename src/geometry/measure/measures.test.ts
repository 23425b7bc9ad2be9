import { describe, expect, it } from 'vitest';
import {
  at,
  box,
  cylinder,
  deg,
  fillet,
  hole,
  kernel,
  level,
  mm,
  namesOf,
  near,
  nearMm,
  pad,
  pocket,
  polygon,
  rectangle,
  solidOf,
  sphere,
} from '../fixtures/recipes.ts';

const { PI } = Math;
const face = (name) => ({ kind: 'face', name });
const edge = (name) => ({ kind: 'edge', name });
const inMm5 = (moments) => moments.map((moment) => moment * 1e15);
const roughly = (...values) => values.map((value) => expect.closeTo(value, 2));
const wedge = () => solidOf(pad('P', polygon('L', [0, 0], [40, 0], [0, 30]), 10));

describe('inertia', () => {
  it('ranks the axes of a box by rising moment', () => {
    const { centerOfGravity, principalMoments, principalAxes } = solidOf(box(20, 40, 30)).inertia();
    expect(centerOfGravity).toEqual(nearMm(10, 20, 15));
    expect(inMm5(principalMoments)).toEqual(roughly(2000 * 1300, 2000 * 2000, 2000 * 2500));
    expect(principalAxes).toEqual([near(0, 1, 0), near(0, 0, 1), near(1, 0, 0)]);
  });

  it('turns with the body', () => {
    const [c, s] = [Math.cos(deg(30)), Math.sin(deg(30))];
    const placement = { origin: at(5, 6, 7), h: [c, s, 0], v: [-s, c, 0] };
    const { principalMoments, principalAxes } = solidOf({ ...box(40, 30, 20), placement }).inertia();
    expect(inMm5(principalMoments)).toEqual(roughly(2000 * 1300, 2000 * 2000, 2000 * 2500));
    expect(principalAxes[0]).toEqual(near(c, s, 0));
  });

  it('has the product of inertia of a right triangle', () => {
    expect(wedge().inertia().matrix[0][1] * 1e15).toBeCloseTo((10 * 40 ** 2 * 30 ** 2) / 72, 3);
  });

  it('is that of a cylinder', () => {
    const volume = PI * 100 * 50;
    const across = (volume * (300 + 2500)) / 12;
    expect(inMm5(solidOf(cylinder(10, 50)).inertia().principalMoments)).toEqual(roughly(volume * 50, across, across));
  });
});

describe('extents', () => {
  it('run along any direction', () => {
    const { min, max } = solidOf(box(40, 30, 20)).extentAlong([3, -4, 0]);
    expect([min, max]).toEqual(nearMm(-24, 24));
    expect(solidOf(cylinder(10, 50)).extentAlong([0, 3, 4]).max).toBeCloseTo(mm(46), 9);
  });

  it('span all the pieces', () => {
    const solid = solidOf(box(40, 30, 20), sphere(5, [60, 15, 10]));
    expect([solid.pieceCount(), solid.bounds().max]).toEqual([2, nearMm(65, 30, 20)]);
  });

  it('fit a round body tightly', () => {
    expect(solidOf(sphere(10, [1, 2, 3])).bounds()).toEqual({ min: nearMm(-9, -8, -7), max: nearMm(11, 12, 13) });
  });
});

describe('the measure of an item', () => {
  const drilled = () => solidOf(box(40, 30, 20), hole('H', 'Box:end', [10, 12], 6));

  it('gives areas, lengths, radii and positions', () => {
    const solid = drilled();
    expect(solid.measure(face('Box:right'))).toMatchObject({ position: nearMm(40, 15, 10), direction: near(1, 0, 0) });
    expect(solid.measure(face('Box:end')).area * 1e6).toBeCloseTo(1200 - 9 * PI, 6);
    expect(solid.measure(face('H:wall'))).toMatchObject({ form: 'cylinder', radius: expect.closeTo(mm(3), 12) });
    expect(solid.measure(edge('Box:end|H:wall'))).toMatchObject({
      form: 'circle',
      position: nearMm(10, 12, 20),
      length: expect.closeTo(mm(6 * PI), 12),
    });
    const corner = solid.vertexNear(at(41, 31, 21));
    expect(corner.distance).toBeCloseTo(mm(Math.sqrt(3)), 12);
    expect(solid.measure({ kind: 'vertex', name: corner.name }).position).toEqual(nearMm(40, 30, 20));
  });

  it('gives the radius of a fillet, a sphere and a torus', () => {
    const torus = { kind: 'torus', id: 'T', innerRadius: mm(20), sectionRadius: mm(7) };
    const rounded = solidOf(box(40, 30, 20), fillet(7, 'Box:back|Box:right'));
    expect([
      rounded.measure(face('Fillet:fillet(Box:back|Box:right)')).radius,
      solidOf(sphere(7)).measure(face('Sphere:side')).radius,
      solidOf(torus).measure(face('T:side')).radius,
    ]).toEqual(nearMm(7, 7, 7));
  });

  it('refuses what is lost or split', () => {
    expect(() => solidOf(box(40, 30, 20)).measure(face('H:wall'))).toThrow(/H:wall no longer exists/);
    const slotted = solidOf(box(40, 30, 20), pocket('Slot', rectangle('L', 10, -5, 5, 40), 5, level(20)));
    expect(() => slotted.measure(face('Box:end'))).toThrow(/split into 2 pieces/);
    expect(slotted.measure(face(slotted.faceNear(at(5, 15, 21)).name)).area * 1e6).toBeCloseTo(300, 6);
  });

  it('gives the frame of a flat face only', () => {
    expect(drilled().facePlane('Box:right')).toEqual({ origin: nearMm(40, 0, 0), h: near(0, 1, 0), v: near(0, 0, 1) });
    expect(() => drilled().facePlane('H:wall')).toThrow(/not flat/);
  });
});

describe('a measure between items', () => {
  it('gives the least distance', () => {
    const [solid, ball] = [solidOf(box(40, 30, 20)), solidOf(sphere(5, [60, 15, 10]))];
    expect(kernel.distance({ solid }, { solid: ball })).toEqual({
      distance: expect.closeTo(mm(15), 9),
      from: at(40, 15, 10).map((value) => expect.closeTo(value, 7)),
      to: at(55, 15, 10).map((value) => expect.closeTo(value, 7)),
    });
    expect(kernel.distance({ solid, element: face('Box:left') }, { solid: ball }).distance).toBeCloseTo(mm(55), 9);
    expect(kernel.distance({ solid }, { figure: { kind: 'point', at: at(5, 5, 5) } }).distance).toBe(0);
    expect(kernel.distance({ solid }, { solid: solidOf(sphere(2, [9, 9, 9])) }).distance).toBe(0);
  });

  it.each([
    [face('P:side(L1)'), face('P:side(L2)'), Math.atan(3 / 4)],
    [edge('P:end|P:side(L2)'), edge('P:end|P:side(L3)'), Math.atan(4 / 3)],
    [edge('P:end|P:side(L2)'), face('P:side(L1)'), Math.atan(3 / 4)],
    [face('P:start'), face('P:end'), 0],
  ])('gives the angle between %o and %o', (first, second, angle) => {
    const solid = wedge();
    expect(kernel.angle({ solid, element: first }, { solid, element: second })).toBeCloseTo(angle, 9);
  });

  it('refuses an angle to a point', () => {
    expect(() =>
      kernel.angle({ solid: wedge(), element: face('P:end') }, { figure: { kind: 'point', at: at(0, 0, 0) } }),
    ).toThrow(/direction/);
  });
});

describe('a mesh', () => {
  it('names its faces, edges and vertices so that each can be found again', () => {
    const solid = solidOf(box(40, 30, 20), pocket('Slot', rectangle('L', 10, -5, 5, 40), 5, level(20)));
    const { faces, edges, vertices } = solid.mesh();
    expect([faces, edges, vertices].map((groups) => new Set(namesOf(groups)).size)).toEqual([10, 24, 16]);
    for (const { name, position } of vertices) {
      expect(solid.measure({ kind: 'vertex', name }).position).toEqual(nearMm(...position));
    }
    const length = edges.reduce((sum, { name }) => sum + solid.measure(edge(name)).length, 0);
    expect(length).toBeCloseTo(mm(2 * (120 + 10) + 8 * 30), 9);
  });
});
