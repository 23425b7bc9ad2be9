import { bodiesOf, Body } from '../../design/body/body.ts';
import { findMaterial, MATERIALS } from '../../design/material/library.ts';
import type { Parameter } from '../../model/parameter.ts';
import { findNumberType } from '../../units/number-type.ts';
import { followingLengths, showQuantity } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { summariseValue } from '../summaries/value-summary.ts';
import { rehearse } from './rehearse.ts';

/** Below this share of the whole, a figure is the kernel's noise. */
const NOISE = 1e-7;

const shownAs = (display: DisplayOptions, type: string) => (value: number) =>
  showQuantity(value, findNumberType(type)!, display);

/** Of a body, or else of the part. */
export function material(session: Session, { id }: { id?: string }) {
  const { activeDocument: document, options } = session;
  const [node, ofPart] = [nodeOf(session, id), document?.child('Material') as Parameter | undefined];
  if (!document || !ofPart) return undefined;
  const body = node instanceof Body ? node : undefined;
  const own = body?.parameter('Material') ?? ofPart;
  const allowed = own.settings.values;
  const density = shownAs(options, 'Density');
  const inEffect = findMaterial(body?.materialName ?? (ofPart.value as string));
  return {
    parameter: own.path,
    value: summariseValue(own, options),
    inherited: body && (ofPart.value as string),
    colour: inEffect?.colour,
    density: inEffect && density(inEffect.density),
    ownDensity: body && { path: body.parameter('Density').path, ...summariseValue(body.parameter('Density'), options) },
    library: (allowed?.map(String) ?? MATERIALS.map(({ name }) => name)).toSorted(),
    restricted: allowed !== undefined,
    bodies: bodiesOf(document).map(referenceTo),
  };
}

export function massProperties(session: Session, { id }: { id?: string }) {
  const target = nodeOf(session, id)?.path;
  const tried = onceKernelIsLoaded(session, () =>
    rehearse(session, { op: 'measure.mass', target }, ({ result }) => result),
  );
  if (!tried?.answer) return { problem: tried?.refusal.message ?? 'Waiting for the geometry kernel.' };
  const { answer } = tried;
  const lengths = followingLengths(session.options);
  // In kg m2, the moments of a part drawn in mm would all but vanish.
  const moment = { mm2: 'kgxmm2', in2: 'lbxin2' }[lengths.units.Area ?? ''];
  const display = { ...lengths, units: { ...(moment && { InertiaMoment: moment }), ...lengths.units } };
  const clean = (whole: number) => (value: number) => (Math.abs(value) < NOISE * whole ? 0 : value);
  const centre = answer.centerOfGravity.map(clean(Math.sqrt(answer.area))) as [number, number, number];
  const geometry = {
    volume: shownAs(display, 'Volume')(answer.volume),
    area: shownAs(display, 'Area')(answer.area),
    centre,
    centreTexts: centre.map(shownAs(display, 'Length')),
  };
  if (!('mass' in answer)) return { geometry, problem: answer.whyNoMass };
  const moments = (values: readonly number[]) =>
    values.map(clean(answer.principalMoments[2])).map(shownAs(display, 'InertiaMoment'));
  const [[xx, xy, xz], [, yy, yz], [, , zz]] = answer.matrix;
  const weight = {
    mass: shownAs(display, 'Mass')(answer.mass),
    moments: moments([xx, yy, zz]),
    products: moments([xy, xz, yz]),
    principal: moments(answer.principalMoments),
  };
  return { geometry, weight };
}
