import { describe, expect, it } from 'vitest';
import { expectVolume, faceNames, mm, solidOf, XY } from '../fixtures/recipes.ts';
import { circle, is, line, point, polygon, rectangle, size, solved } from '../fixtures/sketches.ts';
import { axisOf, loopsOf, profileOf } from './sketch-profile.ts';

describe('the profile of a sketch', () => {
  const plate = () => {
    const sketch = rectangle(is('fixed', 'A'), size('length', 80, 'AB'), size('length', 60, 'BC'));
    sketch.elements.push(point('M', 20, 15), circle('Bore', 'M', 5), { ...line('A', 'C'), construction: true });
    sketch.constraints.push(is('symmetric', 'A', 'C', 'M'), size('radius', 25, 'Bore'));
    return solved(sketch).sketch;
  };

  it('pads with its opening, and names the faces after its elements', () => {
    const profile = profileOf(plate(), XY);
    expect(loopsOf(profile)).toEqual([{ outer: ['AB', 'BC', 'CD', 'DA'], openings: [['Bore']] }]);
    const solid = solidOf({ kind: 'pad', id: 'Pad', profile, firstLimit: mm(10), secondLimit: 0 });
    expectVolume(solid, (4800 - 625 * Math.PI) * 10);
    expect(faceNames(solid)).toContain('Pad:side(Bore)');
  });

  it('turns about one of its lines', () => {
    const sketch = plate();
    const turn = { axis: axisOf(sketch, 'CD'), startAngle: 0, endAngle: 2 * Math.PI };
    const solid = solidOf({ kind: 'shaft', id: 'Shaft', profile: profileOf(sketch, XY), ...turn });
    expectVolume(solid, (4800 - 625 * Math.PI) * 60 * Math.PI);
    expect(() => axisOf(sketch, 'Bore')).toThrow(/no line Bore/);
  });

  it.each([
    [rectangle().elements.slice(0, -1), /not closed: CD ends at \(0mm, 30mm\)/],
    [polygon({ A: [0, 0], B: [40, 30], C: [40, 0], D: [0, 30] }), /AB and CD .* cross or touch at \(20mm, 15mm\)/],
  ])('says where it is open or crosses itself (%#)', (elements, message) => {
    expect(() => loopsOf(profileOf({ elements, constraints: [] }, XY))).toThrow(message);
  });
});
