import { bodiesOf, bodyOf, standingBodiesOf } from '../design/body/body.ts';
import { massPropertiesOf } from '../design/material/mass.ts';
import type { Bulk, Lump } from '../design/material/mass.ts';
import { bulksOf } from '../design/product/lumps.ts';
import { isAssembled } from '../design/product/placed.ts';
import type { SolidShape } from '../design/solid-shape.ts';
import { freeFormIn } from '../design/wireframe/geometry-at.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { isCurve, isSurface } from '../geometry/exact/figure.ts';
import { asPlaced } from '../geometry/exact/kinds.ts';
import { balanced, centroidOf } from '../geometry/exact/measures.ts';
import type { Point3 } from '../geometry/recipe.ts';
import { dot, plus, times } from '../geometry/vector.ts';
import { figureOf } from '../knowledge/datum/figure-of.ts';
import { FigureValue } from '../knowledge/datum/figure-value.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import type { Output } from '../language/entry.ts';
import { Document } from '../model/document.ts';
import type { Entity } from '../units/value.ts';
import { PAD, showing } from './family.ts';
import type { KnurlFamily } from './family.ts';
import { childAttribute } from './objects.ts';
import { isSolid, measurable, setCoordinates, solidOf } from './part-measures.ts';
import { guarded } from './wireframe/geometric.ts';

/** A part stands for its bodies, without those that have gone into others. */
function shapesOf(run: ScriptRun, entity: Entity | null): (Entity | null)[] {
  if (!(entity instanceof Document)) return [entity];
  run.watch(entity, 'below', 'BodyFeature');
  for (const body of bodiesOf(entity)) run.depend(body);
  return standingBodiesOf(entity);
}

function densityOf(run: ScriptRun, shape: SolidShape): number {
  const body = bodyOf(shape);
  for (const parameter of body.materialParameters) run.depend(parameter);
  return body.density();
}

/** Where all is of one material, a centre or an axis needs no density, and so no material. */
function lumpsOf(
  run: ScriptRun,
  entities: readonly (Entity | null)[],
  need: 'mass' | 'inertia' | 'proportions',
): Lump[] {
  const options = { placed: need !== 'mass' };
  const solids = entities.flatMap((entity): { solid: Bulk; shape: SolidShape }[] =>
    isAssembled(entity)
      ? bulksOf(run.host, entity, run, options).map(({ solid, body }) => ({ solid, shape: body }))
      : shapesOf(run, entity).flatMap((own) =>
          [solidOf(run, own, options) ?? []].flat().map((solid) => ({ solid, shape: measurable(own) })),
        ),
  );
  const makes = solids.map(({ shape }) => {
    const body = bodyOf(shape);
    if (solids.length > 1) for (const parameter of body.materialParameters) run.depend(parameter);
    return body.number('Density') || body.materialName;
  });
  const even = need === 'proportions' && new Set(makes).size === 1;
  return solids.map(({ solid, shape }) => ({ solid, density: even ? 1 : densityOf(run, shape) }));
}

export const massOf = (run: ScriptRun, ...entities: (Entity | null)[]) =>
  lumpsOf(run, entities, 'mass').reduce((sum, { solid, density }) => sum + density * solid.volume(), 0);

/** Points count alike, curves by their length and surfaces by their area. */
function centreOfFigures(run: ScriptRun, entities: readonly (Entity | null)[]): Point3 {
  const figures = entities.map((entity) => asPlaced(figureOf(run, entity), 'The argument'));
  if (new Set(figures.map((own) => (isCurve(own) ? 1 : isSurface(own) ? 2 : 0))).size > 1)
    throw new KnurlError('runtime', 'Points, curves and surfaces have no centre of gravity in common.');
  return balanced(figures.map((figure) => centroidOf(freeFormIn(run.host), figure))).centre;
}

const centreOf = (run: ScriptRun, ...entities: (Entity | null)[]) =>
  entities.some((entity) => isSolid(entity) || entity instanceof Document || isAssembled(entity))
    ? massPropertiesOf(lumpsOf(run, entities, 'proportions')).centerOfGravity
    : centreOfFigures(run, entities);

export const centrePoint = (run: ScriptRun, ...entities: (Entity | null)[]) =>
  new FigureValue({ kind: 'point', at: centreOf(run, ...entities) });

function ranked<T>(items: readonly T[], rank: number): T {
  const item = items[rank - 1];
  if (item === undefined) throw new KnurlError('runtime', `The rank of an axis of inertia is 1, 2 or 3, not ${rank}.`);
  return item;
}

function inertiaAxis(run: ScriptRun, rank: number, ...entities: (Entity | null)[]): FigureValue {
  const lumps = lumpsOf(run, entities, 'proportions');
  const { centerOfGravity, principalAxes } = massPropertiesOf(lumps);
  const axis = ranked(principalAxes, rank);
  const reaches = lumps.map(({ solid }) => solid.extentAlong(axis)).flatMap(({ min, max }) => [min, max]);
  const at = (reach: number) => plus(centerOfGravity, times(axis, reach - dot(centerOfGravity, axis)));
  return new FigureValue({ kind: 'line', from: at(Math.min(...reaches)), to: at(Math.max(...reaches)), endless: true });
}

const OF_STEEL = [{ op: 'parameter.set', target: 'Material', value: 'Steel' }];

export const partMass: KnurlFamily = {
  name: 'Mass and inertia',
  attributes: [
    childAttribute('BodyFeature.Material: String', 'The material of one body. Empty text is that of the part.', {
      script: 'PartBody.Material = "Bronze"\nMessage("#", density(PartBody))',
      prints: '8860kg_m3',
    }),
    childAttribute(
      'BodyFeature.Density: Density',
      'A density in place of that of the material. At 0 the material gives it.',
      {
        script: 'PartBody.Density = 1.5g_cm3\nMessage("#", density(PartBody))',
        prints: '1500kg_m3',
      },
    ),
  ],
  functions: [
    {
      signature: 'density(solid: Solid): Density',
      help: 'The density of a body: its own Density, or that of its Material, or that of the Material of the part.',
      example: showing('density(PartBody)', '7860kg_m3', OF_STEEL),
      run: (run, entity: Entity | null) => densityOf(run, measurable(entity)),
    },
    {
      signature: 'mass(solid: Solid, ...): Mass',
      help: 'The mass of a body, or of its state after a feature. Several are added up.',
      example: showing(`mass(${PAD})`, '2.469kg', OF_STEEL),
      readsResults: true,
      run: massOf,
    },
    {
      signature: 'mass(part: Part): Mass',
      help: 'The mass of all the bodies of a part.',
      example: showing('mass(HollowCylinder)', '2.315kg', OF_STEEL),
      run: massOf,
    },
    guarded({
      signature: 'centerofgravity(body: Body, ...): Point',
      help: 'The centre of gravity of a body, or of several together. It also takes points, or curves, or surfaces.',
      example: showing('centerofgravity(PartBody)', '(0mm, 0mm, 10mm)'),
      readsResults: true,
      run: centrePoint,
    }),
    {
      signature: 'centerofgravity(part: Part): Point',
      help: 'The centre of gravity of all the bodies of a part.',
      example: showing('centerofgravity(HollowCylinder).coord(3)', '10mm'),
      run: centrePoint,
    },
    {
      signature: 'Body.centerofgravity(x: out Length, y: out Length, z: out Length)',
      help: 'Writes the coordinates of the centre of gravity into three lengths.',
      example: { script: 'let x, y, z (Length)\nPartBody.centerofgravity(x, y, z)\nMessage("#", z)', prints: '10mm' },
      readsResults: true,
      run: (run, entity: Entity, ...outputs: Output[]) => setCoordinates(outputs, centreOf(run, entity)),
    },
    {
      signature: 'inertiaMoment(rank: Integer, solid: Solid, ...): InertiaMoment',
      help: 'A principal moment of inertia about the centre of gravity: 1 is the least and 3 the greatest.',
      example: showing(`sqrt(2 * inertiaMoment(3, ${PAD}) / mass(${PAD}))`, '50mm', OF_STEEL),
      readsResults: true,
      run: (run, rank: number, ...entities: (Entity | null)[]) =>
        ranked(massPropertiesOf(lumpsOf(run, entities, 'inertia')).principalMoments, rank),
    },
    guarded({
      signature: 'InertiaAxis(rank: Integer, body: Body, ...): Line',
      help: 'A principal axis of inertia, which has no ends and is shown across the body: 1 has the least moment and 3 the greatest.',
      example: showing('InertiaAxis(3, PartBody)', '(0mm, 0mm, -10mm) to (0mm, 0mm, 30mm)'),
      readsResults: true,
      run: inertiaAxis,
    }),
  ],
};
