import { describe, expect, it } from 'vitest';
import {
  circle,
  deg,
  expectArea,
  expectVolume,
  faceNames,
  failureOf,
  frustum,
  hole,
  kernel,
  mm,
  namesOf,
  pad,
  solidOf,
} from '../fixtures/recipes.ts';

const { PI, tan } = Math;
const disc = (height = 40) => pad('Pad.1', [circle('C', 0, 0, 50)], height);
const drill = (diameter, more) => hole('Hole.1', 'Pad.1:end', [0, 0], diameter, more);
const DISC = PI * 2500 * 40;

describe('a hole', () => {
  it('goes through all, and draws no seam', () => {
    const solid = solidOf(disc(), drill(20));
    expectVolume(solid, DISC - PI * 100 * 40);
    expectArea(solid, 2 * PI * 2400 + 2 * PI * 60 * 40);
    const { edges } = solid.mesh();
    expect(namesOf(edges)).toEqual([
      'Hole.1:wall|Pad.1:end',
      'Hole.1:wall|Pad.1:start',
      'Pad.1:end|Pad.1:side(C)',
      'Pad.1:side(C)|Pad.1:start',
    ]);
    expect(edges.filter(({ feature }) => feature === 'Hole.1')).toHaveLength(2);
  });

  it.each([15, 40, 400])('keeps its depth below a face at %dmm', (height) => {
    expectVolume(solidOf(disc(height), drill(20, { depth: mm(10) })), PI * 2500 * height - PI * 1000);
  });

  it.each([
    ['flat', {}, PI * 25 * 30, ['bottom', 'wall']],
    ['pointed', { bottomAngle: deg(118) }, PI * 25 * 30 + frustum(5, 0, 5 / tan(deg(59))), ['bottom', 'wall']],
    [
      'tapered',
      { form: { kind: 'tapered', angle: deg(10) } },
      frustum(5, 5 - 30 * tan(deg(5)), 30),
      ['bottom', 'wall'],
    ],
    [
      'counterbored',
      { form: { kind: 'counterbored', diameter: mm(16), depth: mm(6) } },
      PI * (64 * 6 + 25 * 24),
      ['bottom', 'counterbore', 'shoulder', 'wall'],
    ],
    [
      'countersunk',
      { form: { kind: 'countersunk', angle: deg(90), depth: mm(3) } },
      frustum(8, 5, 3) + PI * 25 * 27,
      ['bottom', 'countersink', 'wall'],
    ],
    [
      'counterdrilled',
      { form: { kind: 'counterdrilled', diameter: mm(16), depth: mm(6), angle: deg(90) } },
      PI * 64 * 6 + frustum(8, 5, 3) + PI * 25 * 21,
      ['bottom', 'counterdrill', 'shoulder', 'wall'],
    ],
  ])('can be %s', (_, more, removed, roles) => {
    const solid = solidOf(disc(), drill(10, { depth: mm(30), ...more }));
    expectVolume(solid, DISC - removed);
    expect(faceNames(solid).filter((name) => name.startsWith('Hole'))).toEqual(roles.map((role) => `Hole.1:${role}`));
  });

  it.each([
    [drill(0), /diameter must be greater than zero/],
    [drill(100), /remove all the material/],
    [drill(120), /remove all the material/],
    [drill(10, { depth: mm(-1) }), /depth must be greater than zero/],
    [drill(10, { depth: mm(5), bottomAngle: deg(200) }), /bottom angle must lie between 0deg and 180deg/],
    [drill(10, { form: { kind: 'counterbored', diameter: mm(8), depth: mm(2) } }), /greater than the hole's, 10mm/],
    [
      drill(10, { depth: mm(2), form: { kind: 'counterbored', diameter: mm(18), depth: mm(5) } }),
      /that of the head, 5mm/,
    ],
    [drill(10, { depth: mm(30), form: { kind: 'tapered', angle: deg(90) } }), /closes the hole at 5mm/],
    [hole('H', 'Pad.1:end', [200, 0], 5), /removes no material/],
    [hole('H', 'Pad.1:side(C)', [0, 0], 5), /not flat/],
    [hole('H', 'Pad.2:end', [0, 0], 5), /face Pad.2:end no longer exists/],
  ])('fails and leaves the solid before it (%#)', (step, message) => {
    const { solid, failure } = kernel.build([disc(), step]);
    expect(failure).toEqual({ step: step.id, message: expect.stringMatching(message) });
    expectVolume(solid, DISC);
  });

  it('needs material', () => {
    expect(failureOf(drill(5))).toMatch(/no material yet/);
  });
});
