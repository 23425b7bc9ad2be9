import { describe, expect, it } from 'vitest';
import { line, point, Workshop } from '../../fixtures/modelling.ts';

const { PI, SQRT2 } = Math;
const tube = (inner, outer, length) => PI * (outer ** 2 - inner ** 2) * length;

/** Lines through the points, with the middle ones drawn first so that the chain is followed both ways. */
function polyline(...points) {
  const lines = points.slice(1).map((_, index) => line(`L${index}`, `P${index}`, `P${index + 1}`));
  return [...points.map(([h, v], index) => point(`P${index}`, h, v)), ...lines.reverse()];
}

async function turned(elements, attributes, { type = 'Shaft', shop } = {}) {
  shop ??= await Workshop.withPart();
  const sketch = await shop.sketch('Section', 'yz plane', elements);
  await shop.feature(type, 'Wall', attributes, { sketch });
  return shop;
}

describe('a thin shaft', () => {
  it.each([
    [{ Thickness1: '2mm' }, 18, 20],
    [{ Thickness1: '2mm', Thickness2: '3mm' }, 18, 23],
    [{ Thickness1: '2mm', Thickness2: '3mm', NeutralFiber: true }, 19, 21],
  ])('with %o is a tube from %d to %d, whichever way its line runs', async (attributes, inner, outer) => {
    await (await turned(polyline([20, 0], [20, 30]), attributes)).expectVolume(tube(inner, outer, 30));
    await (await turned(polyline([-20, 30], [-20, 0]), attributes)).expectVolume(tube(inner, outer, 30));
  });

  it('says that a centred wall has no use for its second thickness', async () => {
    const shop = await turned(polyline([20, 0], [20, 30]), {});
    const attributes = { Thinmode: true, NeutralFiber: true, Thickness2: '3mm' };
    const { messages } = await shop.run('feature.create', {
      type: 'Shaft',
      name: 'Centred',
      sketch: 'PartBody\\Section',
      attributes,
    });
    expect(messages.map(({ text }) => text)).toEqual([
      'PartBody\\Centred: Thickness2 is not used while NeutralFiber is true.',
    ]);
  });

  it('makes a cup with a sharp corner, and follows its parameters', async () => {
    const shop = await turned(polyline([0, 0], [20, 0], [20, 30]), { Thickness1: '2mm' });
    await shop.expectVolume(tube(0, 20, 30) - tube(0, 18, 28));
    await shop.set('PartBody\\Wall\\Thickness2', '1mm');
    await (await shop.reopened()).expectVolume(tube(0, 21, 31) - tube(0, 18, 28));
  });

  it('ends on the axis at the tip of a cone', async () => {
    const shop = await turned(polyline([0, 20], [20, 0], [0, -20]), { Thickness1: '2mm' });
    await shop.expectVolume(((2 * PI) / 3) * (20 ** 3 - (20 - 2 * SQRT2) ** 3));
  });

  it('hollows a dome and a ring', async () => {
    const ends = [point('O', 0, 0), point('A', 20, 0), point('B', 0, 20), point('C', 20, -10)];
    const dome = [...ends, { kind: 'arc', id: 'Arc', center: 'O', from: 'A', to: 'B' }, line('Skirt', 'A', 'C')];
    await (
      await turned(dome, { Thickness1: '2mm' })
    ).expectVolume(((2 * PI) / 3) * (8000 - 18 ** 3) + tube(18, 20, 10));
    const ring = [{ circle: { center: ['30mm', 0], radius: '5mm' } }];
    await (await turned(ring, { Thickness1: '1mm' })).expectVolume(2 * PI * 30 * PI * (25 - 16));
  });

  it('runs its ends on to the body or the axis with MergeEnd', async () => {
    const shop = await Workshop.withPart();
    await shop.feature('Cylinder', 'Base', { Radius: '30mm', Length: '5mm' });
    await turned(polyline([20, 10], [20, 30], [10, 30]), { Thickness1: '2mm', MergeEnd: true }, { shop });
    await shop.expectVolume(tube(0, 30, 5) + tube(0, 20, 25) - tube(0, 18, 23));
  });

  it('cuts a slot as a groove', async () => {
    const shop = await Workshop.withPart();
    await shop.feature('Cylinder', 'Base', { Radius: '30mm', Length: '20mm' });
    await turned(polyline([20, 10], [20, 30]), { Thickness1: '2mm' }, { shop, type: 'Groove' });
    await shop.expectVolume(tube(0, 30, 20) - tube(18, 20, 10));
  });

  it.each([
    [polyline([20, 0], [20, 30]), '25mm', /wall crosses the axis/],
    [polyline([20, 0], [20, 30]), '0mm', /thickness of the wall/],
    [polyline([20, 0], [20, 30]), '-1mm', /cannot be negative/],
    [polyline([10, 0], [20, 0], [20, 3], [10, 3]), '2mm', /too thick for L1/],
  ])('says why a wall cannot be built (%#)', async (elements, Thickness1, reason) => {
    expect(await (await turned(elements, { Thickness1 })).problem('PartBody\\Wall')).toMatch(reason);
  });
});
