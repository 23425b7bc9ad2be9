import type { Dimension } from './dimension.ts';
import { unitOf } from './unit.ts';
import type { Unit } from './unit.ts';

/** The units offered for each magnitude. The first is the one shown by default. */
const UNITS = {
  Length: 'mm cm m km micron in ft yard mile',
  Angle: 'deg rad grad turn',
  Time: 's ms mn h day',
  Mass: 'kg g mg T lb oz',
  Area: 'm2 mm2 cm2 km2 in2 ft2',
  Volume: 'm3 mm3 cm3 L mL in3 ft3 gal',
  Density: 'kg_m3 g_cm3 kg_mm3 T_mm3 lb_in3 lb_ft3',
  Force: 'N daN kN MN lbf kgf kip',
  Moment: 'Nxm Nxmm kNxm lbfxin lbfxft',
  Pressure: 'N_m2 N_mm2 Pa kPa MPa GPa bar atm psi ksi',
  Energy: 'J kJ MJ Wxh kWxh cal Btu',
  Power: 'W kW MW HP',
  Temperature: 'Kdeg Cdeg Fdeg',
  Speed: 'm_s mm_s km_h m_mn mm_mn in_s ft_s mile_h',
  AngularSpeed: 'rad_s deg_s turn_mn turn_s',
  Acceleration: 'm_s2 mm_s2 in_s2 ft_s2',
  AngularAcceleration: 'rad_s2 deg_s2',
  Frequency: 'Hz kHz MHz',
  Stiffness: 'N_m N_mm kN_m lbf_in',
  AngularStiffness: 'Nxm_rad Nxm_deg Nxmm_deg',
  LinearMass: 'kg_m g_m g_mm lb_in lb_ft',
  SurfaceMass: 'kg_m2 g_m2 lb_ft2',
  InertiaMoment: 'kgxm2 kgxmm2 gxmm2 lbxin2',
  Inertia: 'm4 mm4 cm4 in4',
  MassFlow: 'kg_s kg_mn kg_h lb_s',
  VolumeFlow: 'm3_s m3_h L_s L_min gal_min',
  Voltage: 'V mV kV',
  Current: 'A mA kA',
  Resistance: 'Ohm mOhm kOhm MOhm',
} as const;

export type MagnitudeName = keyof typeof UNITS;

export interface Magnitude {
  readonly name: MagnitudeName;
  readonly dimension: Dimension;
  readonly defaultUnit: Unit;
  readonly units: readonly Unit[];
}

export const MAGNITUDES: readonly Magnitude[] = Object.entries(UNITS).map(([name, symbols]) => {
  const units = symbols.split(' ').map(unitOf);
  return { name: name as MagnitudeName, dimension: units[0]!.dimension, defaultUnit: units[0]!, units };
});

const byName = new Map(MAGNITUDES.map((magnitude) => [magnitude.name.toLowerCase(), magnitude]));
// Reversed, so that of two magnitudes with one dimension the first listed wins: force × length is a Moment.
const byDimension = new Map(MAGNITUDES.toReversed().map((magnitude) => [magnitude.dimension, magnitude]));

export function magnitudeOfDimension(dimension: Dimension): Magnitude | undefined {
  return byDimension.get(dimension);
}

/** Tells joules from newton metres, which the dimension alone cannot. */
export function magnitudeOfUnit(unit: Unit): Magnitude | undefined {
  if (/J$|Wx|cal$|Btu/.test(unit.symbol) && unit.dimension === unitOf('J').dimension) return byName.get('energy');
  return byDimension.get(unit.dimension);
}

export function commonUnitSymbols(): string[] {
  return MAGNITUDES.flatMap((magnitude) => magnitude.units.map((unit) => unit.symbol));
}
