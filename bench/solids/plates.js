// A plate with ten rows of ten holes. Its thickness changes, so every hole is cut again.
import { listOf, meshOf, oc, point } from './bare-kernel.js';
import { DrawnPart, mm } from './drawn-part.js';

const [SIDE, SPACING, RADIUS] = [220, 20, 4];
const CENTRES = Array.from({ length: 100 }, (_, i) => [SPACING * (1 + (i % 10)), SPACING * (1 + Math.floor(i / 10))]);

const hole = ([x, y], i) => ({
  op: 'feature.create',
  type: 'SimpleHole',
  name: `Hole${i}`,
  attributes: { Diameter: `${2 * RADIUS}mm` },
  at: mm(x, y, 10),
});

const plate = (name, features) => ({
  name,
  target: 'PartBody\\Plate\\Length',
  sizeAt: (turn) => 10.01 + turn / 100,
  volumes: (thickness) => ({ PartBody: thickness * (SIDE ** 2 - CENTRES.length * Math.PI * RADIUS ** 2) }),

  async open() {
    const part = await DrawnPart.create('Plate');
    const [Width, Height, Length] = mm(SIDE, SIDE, 10);
    await part.run({ op: 'feature.create', type: 'Box', name: 'Plate', attributes: { Width, Height, Length } });
    await part.run(features);
    return part;
  },

  /** All the holes in one cut. */
  bare(thickness) {
    const drills = CENTRES.map(([x, y]) => {
      const axis = new oc.gp_Ax2(point(x, y, -1), new oc.gp_Dir(0, 0, 1));
      return new oc.BRepPrimAPI_MakeCylinder(axis, RADIUS, thickness + 2).Shape();
    });
    const cut = new oc.BRepAlgoAPI_Cut();
    cut.SetArguments(listOf([new oc.BRepPrimAPI_MakeBox(SIDE, SIDE, thickness).Shape()]));
    cut.SetTools(listOf(drills));
    cut.SetToFillHistory(false);
    cut.Build();
    const shape = cut.Shape();
    cut.Clear();
    return { shapes: [shape], meshes: [meshOf(shape)] };
  },
});

export const patternedPlate = plate('a plate with a pattern of 100 holes', [
  hole(CENTRES[0], 0),
  {
    op: 'feature.create',
    type: 'Pattern',
    of: 'PartBody\\Hole0',
    attributes: { Nb1: 10, Nb2: 10, Step1: `${SPACING}mm`, Step2: `${SPACING}mm` },
  },
]);

// The face is named, since finding the nearest would build the plate a hundred times.
export const drilledPlate = plate(
  'a plate with 100 separate holes',
  CENTRES.map((centre, i) => ({ ...hole(centre, i), face: 'Plate:end' })),
);
