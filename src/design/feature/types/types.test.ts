import { expect, test } from 'vitest';
import { ekl, refusal } from '../../../workspace/fixtures/desk.ts';
import { at, expectClose, line, near, point, Workshop } from '../../fixtures/modelling.ts';

const { PI, tan } = Math;
const DEG = PI / 180;
const BOX = 40 * 30 * 20;
const frustum = (a, b, height) => (PI * height * (a * a + a * b + b * b)) / 3;
const onTop = { at: at(10, 10, 20) };

test.each([
  ['Cylinder', { Radius: 0.003, 'EndLimit\\Length': '7mm' }, PI * 63],
  ['Cone', { radius: '3mm', length: '7mm' }, PI * 21],
  ['Sphere', { Radius: '1in' }, (4 / 3) * PI * 25.4 ** 3],
  ['Torus', { InnerRadius: '5mm', SectionRadius: '2mm' }, 2 * PI ** 2 * 7 * 4],
])('a %s', async (type, attributes, volume) => {
  const shop = await Workshop.withPart();
  await shop.feature(type, undefined, { ...attributes, 'Position\\Y': '9mm' });
  await shop.expectVolume(volume, `PartBody\\${type}.1`);
  expectClose(await shop.value('centerofgravity(PartBody).coord(2)'), 0.009);
});

const countersunk = frustum(5, 3, 2) + PI * 9 * 18;

test.each([
  ['SimpleHole', { Diameter: '6mm', Depth: '8mm', BottomAngle: '90deg' }, onTop, -(PI * 72 + PI * 9)],
  [
    'TaperedHole',
    { Diameter: '8mm', Depth: '10mm', TaperAngle: '20deg' },
    onTop,
    -frustum(4, 4 - 10 * tan(10 * DEG), 10),
  ],
  [
    'CounterboredHole',
    { Diameter: '4mm', CounterboreDiameter: '8mm', CounterboreDepth: '3mm' },
    onTop,
    -PI * (48 + 68),
  ],
  ['CountersunkHole', { Diameter: '6mm', CountersinkDepth: '2mm' }, onTop, -countersunk],
  ['CountersunkHole', { Diameter: '6mm', CountersinkDiameter: '10mm' }, onTop, -countersunk],
  [
    'CountersunkHole',
    { Diameter: '6mm', CountersinkDiameter: '10mm', CountersinkDepth: '5mm' },
    onTop,
    -(frustum(5, 3, 5) + PI * 135),
  ],
  [
    'CounterdrilledHole',
    { Diameter: '6mm', CounterdrillDiameter: '10mm', CounterdrillDepth: '4mm' },
    onTop,
    -(PI * 100 + frustum(5, 3, 2) + PI * 126),
  ],
  [
    'Fillet',
    { Radius: '4mm' },
    { edges: [near(0, 0, 5), { name: 'Box:back|Box:right' }] },
    -2 * 16 * (1 - PI / 4) * 20,
  ],
  ['Chamfer', { Length1: '2mm', Length2: '5mm' }, { edges: [near(0, 0, 5)] }, -5 * 20],
  ['Chamfer', { Length1: '2mm', Angle: '30deg' }, { edges: [near(0, 0, 5)] }, -2 * tan(30 * DEG) * 20],
  ['Draft', { Angle: '10deg' }, { faces: [near(40, 15, 10)], plane: 'xy plane' }, -200 * tan(10 * DEG) * 30],
  ['Draft', { Angle: '10deg' }, { faces: [near(40, 15, 10)], plane: near(20, 15, 20) }, -200 * tan(10 * DEG) * 30],
  ['Shell', { DefaultInsideThickness: '2mm' }, { faces: [near(20, 15, 20)] }, -36 * 26 * 18],
  ['Shell', {}, {}, -38 * 28 * 18],
  ['Thickness', { DefaultThickness: '3mm' }, { faces: [near(20, 15, 20)] }, 3600],
  ['Mirror', {}, { plane: 'yz plane' }, BOX],
  ['Pattern', { Nb1: 3, Step1: '25mm' }, { direction: { edge: near(0, 0, 5) } }, 2 * BOX],
  ['Pattern', { Nb2: 2, Step2: '10mm' }, { secondDirection: [0, -2, 0] }, 8000],
  ['CircPattern', { AngularNumber: 2, AngularSpacing: '180deg' }, { axis: 'X' }, BOX],
])('a %s with %j on a box, reopened', async (type, attributes, placement, change) => {
  const shop = await Workshop.withBox(40, 30, 20);
  await shop.feature(type, 'F', attributes, placement);
  const reopened = await shop.reopened();
  await reopened.expectVolume(BOX + change);
  expect(await reopened.saved()).toBe(await shop.saved());
});

test('a pad takes a limit that is not given as zero, and a pocket cuts into its face', async () => {
  const shop = await Workshop.withPart();
  const sketch = await shop.sketch('S', 'zx plane', [{ polygon: [at(0, 0), at(30, 0), at(30, 20), at(0, 20)] }]);
  await shop.feature('Pad', 'Pad', { 'EndLimit\\Length': '10mm' }, { sketch });
  expectClose(await shop.value('centerofgravity(PartBody).coord(2)'), -0.005);
  const round = await shop.sketch('R', near(10, 0, 15), [{ circle: { center: at(15, 10), radius: '3mm' } }]);
  const pocket = await shop.feature('Pocket', 'Pocket', { 'FirstLimit\\Length': '4mm' }, { sketch: round });
  await shop.expectVolume(6000 - PI * 36);
  await shop.set(`${pocket}\\FirstLimit\\ThroughAll`, true);
  await shop.expectVolume(6000 - PI * 90);
});

test('a shaft turns about a line of its sketch, and a groove about H', async () => {
  const shop = await Workshop.withPart();
  const axis = [point('A', 0, -5), point('B', 10, -5), { ...line('Axis', 'A', 'B'), construction: true }];
  const sketch = await shop.sketch('S', 'xy plane', [
    { polygon: [at(0, -5), at(20, -5), at(20, 15), at(0, 15)] },
    ...axis,
  ]);
  await shop.feature('Shaft', 'Shaft', {}, { sketch, axis: 'Axis' });
  const ring = await shop.sketch('R', 'xy plane', [{ circle: { center: at(10, 6), radius: '2mm' } }]);
  await shop.feature('Groove', 'Groove', { EndAngle: '180deg' }, { sketch: ring, axis: 'H' });
  await shop.expectVolume(PI * 400 * 20 - PI ** 2 * 6 * 4);
});

test('holes are patterned round the axis of a bore, and follow it', async () => {
  const shop = await Workshop.withBox(60, 60, 5);
  await shop.feature('SimpleHole', 'Bore', { Diameter: '10mm' }, { at: at(30, 30, 5) });
  const of = await shop.feature('SimpleHole', 'Bolt', { Diameter: '4mm' }, { at: at(45, 30, 5) });
  await shop.feature('CircPattern', 'Ring', {}, { of, axis: { face: near(35, 30, 2) } });
  await shop.set(ekl`PartBody\Bore\Position\X`, '33mm');
  await shop.expectVolume(18000 - PI * 5 * (25 + 16));
  const { points } = await shop.result('measure.take', { items: [{ face: 'Ring:3(Bolt:wall)' }] });
  expectClose(points[0][0], 0.021);
});

test.each([
  ['Union', 1875],
  ['Cut', 875],
  ['Intersection', 125],
])('the %s of two bodies takes the other one in', async (type, volume) => {
  const shop = await Workshop.withBox(10, 10, 10);
  await shop.run('body.create', { name: 'Tool' });
  await shop.feature(
    'Box',
    'Box',
    { Width: '10mm', Height: '10mm', Length: '10mm' },
    { under: 'Tool', at: at(5, 5, 5) },
  );
  const path = await shop.feature(type, 'F', {}, { body: 'Tool' });
  await (await shop.reopened()).expectVolume(volume);
  expectClose((await shop.result('measure.mass')).volume * 1e9, volume);
  await refusal(shop.feature(type, 'Back', {}, { under: 'Tool', body: 'PartBody' }), 'cycle');
  await shop.set(ekl`Tool\Box\Width`, '-1mm');
  expect(await shop.statuses(ekl`Tool\Box`, path)).toEqual(['error', 'stale']);
  await shop.run('undo');
  await shop.edit(path, { active: false });
  expect((await shop.result('geometry.export', { file: 'a.stl' })).bodies).toEqual(['PartBody', 'Tool']);
});

test('a thread is recorded, saved and found by scripts', async () => {
  const shop = await Workshop.withBox(40, 30, 20);
  await shop.feature('Hole', 'Tap', { Diameter: '5mm', Threaded: true, DiameterThread: '6mm', Pitch: '1mm' }, onTop);
  await shop.feature('Hole', 'Plain', {}, { at: at(30, 10, 20) });
  const reopened = await shop.reopened();
  expect(await reopened.text('PartBody.Query("Hole", "x.Threaded and x.Pitch == 1mm")')).toBe('(Tap)');
  await refusal(reopened.set(ekl`PartBody\Tap\TapSide`, 'Up'), 'out-of-range', /"Right" and "Left"|"Right", "Left"/);
});
