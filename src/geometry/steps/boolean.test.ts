import { describe, expect, it } from 'vitest';
import { box, circle, expectVolume, faceNames, failureOf, pad, solidOf, XY } from '../fixtures/recipes.ts';

const other = [box(20, 20, 20, 'Other', [10, 10, 10])];

describe('another body', () => {
  it.each([
    ['union', 15000],
    ['cut', 7000],
    ['intersection', 1000],
  ])('gives a %s', (kind, volume) => {
    const solid = solidOf(box(20, 20, 20), { kind, id: 'B', other });
    expectVolume(solid, volume);
    expect(faceNames(solid)).toContain('Other:left');
  });

  it('gives the volume of a Steinmetz solid', () => {
    const rod = (id, plane) => pad(id, [circle('C', 0, 0, 10)], 30, 30, plane);
    const crosswise = rod('B', { ...XY, h: [0, 1, 0], v: [0, 0, 1] });
    expectVolume(solidOf(rod('A', XY), { kind: 'intersection', id: 'I', other: [crosswise] }), 16000 / 3, 6);
  });

  it.each([
    [{ kind: 'intersection', other }, /nothing in common/],
    [{ kind: 'cut', other: [] }, /other body has no material/],
    [{ kind: 'union', other: [box(0, 1, 1, 'Bad')] }, /because Bad fails: The width/],
  ])('says why it cannot be used (%#)', (step, message) => {
    expect(failureOf(box(5, 5, 5), { id: 'B', ...step })).toMatch(message);
  });
});
