import { KnurlError } from '../../errors/knurl-error.ts';
import { closest, didYouMean, quoted } from '../../errors/suggestion.ts';

export const NO_MATERIAL = 'None';

export interface Material {
  readonly name: string;
  /** In kg/m³: a usual figure for the family, at room temperature. */
  readonly density: number;
  readonly colour: string;
}

const LIBRARY: readonly (readonly [name: string, density: number, colour: string])[] = [
  ['Steel', 7860, '#9aa3ad'],
  ['Stainless Steel', 8000, '#b9c0c7'],
  ['Iron', 7870, '#7d8187'],
  ['Cast Iron', 7200, '#63666b'],
  ['Aluminium', 2710, '#cdd2d8'],
  ['Bronze', 8860, '#b5803f'],
  ['Brass', 8500, '#cfae54'],
  ['Copper', 8960, '#c4764c'],
  ['Titanium', 4510, '#8f8d91'],
  ['Magnesium', 1740, '#b5b8b2'],
  ['Zinc', 7140, '#a9b4bb'],
  ['Nickel', 8900, '#b0aca0'],
  ['Lead', 11340, '#5f6670'],
  ['Tungsten', 19250, '#6f7175'],
  ['Silver', 10490, '#d9dbdd'],
  ['Gold', 19300, '#dfb53e'],
  ['ABS', 1050, '#e3ddcb'],
  ['Nylon', 1140, '#ebe6d8'],
  ['Polycarbonate', 1200, '#c7dbe3'],
  ['PLA', 1240, '#7fb3a0'],
  ['PTFE', 2200, '#f1f1ee'],
  ['Rubber', 920, '#3c3d40'],
  ['Glass', 2500, '#b4d6d6'],
  ['Concrete', 2400, '#a5a29a'],
  ['Oak', 750, '#b08d5c'],
  ['Pine', 500, '#d8bb87'],
];

export const MATERIALS: readonly Material[] = LIBRARY.map(([name, density, colour]) => ({ name, density, colour }));

export function findMaterial(name: string): Material | undefined {
  const key = name.trim().toLowerCase().replace('aluminum', 'aluminium');
  return MATERIALS.find((material) => material.name.toLowerCase() === key);
}

/** `owner` is the path of what is made of it. */
export function materialNamed(name: string, owner: string): Material {
  const material = findMaterial(name);
  if (material) return material;
  if (name === NO_MATERIAL || name === '')
    throw new KnurlError('runtime', `${owner} has no material, so it has no mass. Set Material, such as to "Steel".`);
  const hint = didYouMean(
    closest(
      name,
      MATERIALS.map((known) => known.name),
    ),
  );
  throw new KnurlError(
    'runtime',
    `The library has no material ${quoted(name)}; choose one, or set ${owner}\\Density.${hint}`,
  );
}
