// A cover of 30 features: a base with round corners, then four stations of a boss, its fillet, a counterbored hole,
// a chamfer, a sketched pocket, its fillets and a blind hole. Its volume has a closed form.
import { DrawnPart, mm } from './drawn-part.js';

const { PI } = Math;
const [DEPTH, HEIGHT, STATIONS] = [80, 12, [30, 75, 120, 165]];
/** The area between a square corner and a fillet of radius 1, and how far its centre lies from the corner. */
const [SPANDREL, SPANDREL_CENTRE] = [1 - PI / 4, (10 - 3 * PI) / (12 - 3 * PI)];

const near = (...place) => ({ near: mm(...place) });
const lengths = (sizes) => Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, `${size}mm`]));
const feature = (type, name, sizes, more) => ({
  op: 'feature.create',
  type,
  name,
  attributes: lengths(sizes),
  ...more,
});
const rectangle = (left, front, right, back) => [
  [left, front],
  [right, front],
  [right, back],
  [left, back],
];

function station(x, i) {
  const [top, window] = [HEIGHT + 15, rectangle(x - 15, 48, x + 15, 66)];
  const place = { 'Position\\X': x, 'Position\\Y': 22, 'Position\\Z': HEIGHT };
  return [
    feature('Cylinder', `Boss${i}`, { Radius: 12, Length: 15, ...place }),
    feature('Fillet', `Foot${i}`, { Radius: 2 }, { edges: [near(x + 12, 22, HEIGHT)] }),
    feature(
      'CounterboredHole',
      `Bore${i}`,
      { Diameter: 8, CounterboreDiameter: 14, CounterboreDepth: 5 },
      { at: mm(x, 22, top) },
    ),
    feature('Chamfer', `Rim${i}`, { Length1: 1 }, { edges: [near(x + 12, 22, top)] }),
    {
      op: 'sketch.create',
      name: `Window${i}`,
      support: 'xy plane',
      elements: [{ polygon: window.map((corner) => mm(...corner)) }],
    },
    feature('Pocket', `Pocket${i}`, { 'SecondLimit\\Length': 6 }, { sketch: `PartBody\\Window${i}` }),
    feature('Fillet', `Corners${i}`, { Radius: 3 }, { edges: window.map((corner) => near(...corner, 3)) }),
    feature('SimpleHole', `Pin${i}`, { Diameter: 5, Depth: 4 }, { at: mm(x, 41, HEIGHT) }),
  ];
}

/** Without its blind hole. */
const STATION_VOLUME =
  PI * 144 * 15 +
  2 * PI * (12 + 2 * SPANDREL_CENTRE) * 4 * SPANDREL -
  PI * (16 * (HEIGHT + 10) + 49 * 5) -
  PI * (12 - 1 / 3) -
  6 * (30 * 18 - 4 * 9 * SPANDREL);

export const housing = {
  first: 'PartBody\\Base\\Width',
  last: 'PartBody\\Pin3\\Diameter',
  volume: (width, lastPin) =>
    HEIGHT * (width * DEPTH - 4 * 64 * SPANDREL) + 4 * STATION_VOLUME - PI * (3 * 25 + lastPin ** 2),

  async open() {
    const part = await DrawnPart.create('Cover');
    await part.run([
      feature('Box', 'Base', { Width: 200, Height: DEPTH, Length: HEIGHT }),
      feature(
        'Fillet',
        'Outline',
        { Radius: 8 },
        { edges: rectangle(0, 0, 200, DEPTH).map((corner) => near(...corner, 6)) },
      ),
      ...STATIONS.flatMap(station),
      { op: 'parameter.create', name: 'Stock', type: 'Length', value: '1000mm' },
      { op: 'parameter.create', name: 'Offcut', type: 'Length' },
      { op: 'formula.create', target: 'Offcut', body: 'Stock - PartBody\\Base\\Width' },
    ]);
    return part;
  },
};
