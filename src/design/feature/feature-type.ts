import type { Solid } from '../../geometry/kernel.ts';
import type { Step } from '../../geometry/recipe.ts';
import { ANGLE, INTEGER, LENGTH, REAL } from '../../units/number-type.ts';
import { BOOLEAN, STRING } from '../../units/value.ts';
import type { ValueType } from '../../units/value.ts';
import type { Modeller } from '../modeller.ts';
import type { Placement } from './placement.ts';

export type AttributeValue = number | string | boolean;

export interface Attribute {
  /** Of its parameter, from the feature. */
  readonly path: string;
  readonly type: ValueType;
  /** In SI. */
  readonly initial: AttributeValue;
  readonly help: string;
  readonly choices?: readonly string[];
  /** It describes the feature without shaping it, so paths reach it but the tree does not list it. */
  readonly cosmetic?: boolean;
  /** It counts only while each of these other attributes has one of its values. */
  readonly when?: readonly { readonly path: string; readonly is: readonly AttributeValue[] }[];
}

/** Something that must or may be picked. */
export interface Input {
  /** The field of `feature.create` that takes it. */
  readonly field: keyof Placement | 'at';
  readonly label: string;
  readonly help: string;
  readonly picks: readonly (
    | 'sketch'
    | 'sketch line'
    | 'point on face'
    | 'face'
    | 'edge'
    | 'point'
    | 'line'
    | 'plane'
    | 'surface'
    | 'bounded surface'
    | 'feature'
    | 'body'
  )[];
  /** Words that stand in place of a pick. The first is the default. */
  readonly choices?: readonly string[];
  readonly many?: boolean;
  /** `either`: one of the inputs so marked is enough. */
  readonly required?: true | 'either';
}

/** A feature at its present values, as its type sees it. */
export interface Making {
  readonly id: string;
  readonly placement: Placement;
  readonly modeller: Modeller;
  readonly number: (path: string) => number;
  readonly is: (path: string, value: AttributeValue) => boolean;
  /** The solid that it is applied to. */
  readonly base: () => Solid;
}

export interface FeatureType {
  /** As commands, files and scripts call it. */
  readonly name: string;
  readonly label: string;
  readonly help: string;
  readonly group: 'Sketch-based' | 'Primitives' | 'Holes' | 'Dress-up' | 'Repetition' | 'From a surface' | 'Bodies';
  /** The type that it derives from in scripts, if that is not Solid. */
  readonly parent?: string;
  /** Of the names that new ones get, if that is not its own. */
  readonly stem?: string;
  readonly aliases?: readonly string[];
  readonly attributes: readonly Attribute[];
  /** Other names that commands and paths accept for attributes. */
  readonly attributeAliases?: Readonly<Record<string, string>>;
  /** The stem of the numbered node in which CATIA keeps some of its attributes, as in `HoleLimit.1\Depth`. */
  readonly catiaHolder?: string;
  readonly inputs: readonly Input[];
  /** Starting values that follow from which attributes were given. */
  implied?(given: (path: string) => boolean): Record<string, AttributeValue>;
  instances?(number: Making['number']): number;
  step(making: Making): Step;
}

export const isHole = ({ parent }: FeatureType) => parent === 'Hole';

const attributeOf =
  <T extends AttributeValue>(type: ValueType, inSi: (shown: T) => AttributeValue = (value) => value) =>
  (path: string, initial: T, help: string, more: Partial<Attribute> = {}): Attribute => ({
    path,
    type,
    initial: inSi(initial),
    help,
    ...more,
  });

export const millimetres = attributeOf<number>(LENGTH, (length) => length / 1000);
export const degrees = attributeOf<number>(ANGLE, (angle) => angle * (Math.PI / 180));
export const real = attributeOf<number>(REAL);
export const count = attributeOf<number>(INTEGER);
export const flag = attributeOf<boolean>(BOOLEAN);

export const choice = (
  path: string,
  choices: readonly [string, ...string[]],
  help: string,
  more?: Partial<Attribute>,
) => attributeOf<string>(STRING)(path, choices[0], help, { choices, ...more });

export const POSITION_PATHS = ['Position\\X', 'Position\\Y', 'Position\\Z'] as const;

export const position = (what: string) =>
  POSITION_PATHS.map((path) => millimetres(path, 0, `The ${path.at(-1)} of ${what}.`));

export const positionOf = ({ number }: Making) =>
  [number(POSITION_PATHS[0]), number(POSITION_PATHS[1]), number(POSITION_PATHS[2])] as const;
