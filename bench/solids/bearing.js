// The ball bearing sample, as it is saved: two turned and chamfered rings, 21 balls, and a formula on their mass.
import { readFileSync } from 'node:fs';
import { compoundOf, meshOf, oc, partsOf, point, volumeOf, zAxis } from './bare-kernel.js';
import { DrawnPart } from './drawn-part.js';

const { PI, asin, sqrt } = Math;
const [PITCH, HALF_WIDTH, CHAMFER, BALLS] = [21, 6, 0.6, 21];

/** `side` is 1 for the outer ring and -1 for the inner one. */
function ringSizes(ball, side) {
  const groove = 1.04 * ball;
  const [shoulder, centre] = [PITCH + side * 0.6 * ball, PITCH - side * (groove - ball)];
  return { groove, shoulder, centre, seat: PITCH + 6 * side, lip: sqrt(groove ** 2 - (shoulder - centre) ** 2) };
}

/** By Pappus: a rectangle, less a circular segment and two triangles. */
function ringVolume(ball, side) {
  const { groove, shoulder, centre, seat, lip } = ringSizes(ball, side);
  const segment = groove ** 2 * asin(lip / groove) - lip * sqrt(groove ** 2 - lip ** 2);
  const raceway = segment * centre + (side * 2 * lip ** 3) / 3;
  const chamfers = CHAMFER ** 2 * (seat - (side * CHAMFER) / 3);
  return 2 * PI * (HALF_WIDTH * Math.abs(seat ** 2 - shoulder ** 2) - raceway - chamfers);
}

function bareRing(ball, side) {
  const { groove, shoulder, centre, seat, lip } = ringSizes(ball, side);
  const at = (radius, z) => point(0, radius, z);
  const corners = [
    [shoulder, -lip],
    [shoulder, -HALF_WIDTH],
    [seat, -HALF_WIDTH],
    [seat, HALF_WIDTH],
    [shoulder, HALF_WIDTH],
    [shoulder, lip],
  ].map((corner) => at(...corner));
  const lines = corners.slice(1).map((to, i) => new oc.BRepBuilderAPI_MakeEdge(corners[i], to));
  const arc = new oc.GC_MakeArcOfCircle(corners[5], at(centre + side * groove, 0), corners[0]).Value();
  const wire = new oc.BRepBuilderAPI_MakeWire();
  const edges = [...lines, new oc.BRepBuilderAPI_MakeEdge(arc)].map((edge) => (wire.Add(edge.Edge()), wire.Edge()));
  const turned = new oc.BRepPrimAPI_MakeRevol(
    new oc.BRepBuilderAPI_MakeFace(wire.Wire(), true).Face(),
    zAxis(),
    2 * PI,
    false,
  );
  const chamfer = new oc.BRepFilletAPI_MakeChamfer(turned.Shape());
  for (const rim of partsOf(edges[2], 'TopAbs_VERTEX'))
    chamfer.Add(CHAMFER, oc.TopoDS.Edge(turned.Generated(rim).First()));
  return chamfer.Shape();
}

/** One sphere in 21 places, so that it is meshed once. */
function bareBalls(radius) {
  const ball = new oc.BRepPrimAPI_MakeSphere(point(PITCH, 0, 0), radius).Shape();
  return compoundOf(
    Array.from({ length: BALLS }, (_, i) => {
      const turn = new oc.gp_Trsf();
      turn.SetRotation(zAxis(), (2 * PI * i) / BALLS);
      return ball.Moved(new oc.TopLoc_Location(turn));
    }),
  );
}

export const bearing = {
  name: 'the bearing',
  target: 'BallRadius',
  /** Any radius from 2.87 to 3 mm gives 21 balls. */
  sizeAt: (turn) => 2.99 - turn / 1000,
  volumes: (ball) => ({
    OuterRing: ringVolume(ball, 1),
    InnerRing: ringVolume(ball, -1),
    Balls: (BALLS * 4 * PI * ball ** 3) / 3,
  }),

  async open() {
    const part = new DrawnPart();
    for (const name of ['ball-bearing.knurl', 'ball-bearing.csv']) {
      const data = readFileSync(new URL(`../../public/samples/${name}`, import.meta.url));
      await part.run({ op: 'file.write', name, data });
    }
    await part.run({ op: 'document.open', file: 'ball-bearing.knurl' });
    await part.run({ op: 'table.dissociate', target: 'Relations\\Catalogue', column: 'BallRadius' });
    return part;
  },

  bare(ball) {
    const shapes = [bareRing(ball, 1), bareRing(ball, -1), bareBalls(ball)];
    // The sample weighs itself on each change. One ball will do for all.
    [shapes[0], shapes[1], partsOf(shapes[2], 'TopAbs_SOLID')[0]].forEach(volumeOf);
    return { shapes, meshes: shapes.map(meshOf) };
  },
};
