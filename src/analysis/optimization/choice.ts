import { KnurlError } from '../../errors/knurl-error.ts';
import { usualSize } from '../../knowledge/parameter/size.ts';
import { DesignTable } from '../../knowledge/table/design-table.ts';
import type { Parameter } from '../../model/parameter.ts';
import type { Variable } from '../../numeric/search/problem.ts';
import { clamped } from '../../numeric/vectors.ts';
import { INTEGER, withArticle } from '../../units/number-type.ts';
import { clearlyLess } from '../../units/tolerance.ts';

/** Bounds are SI, and narrow the parameter's own range. */
export interface FreeParameter {
  readonly parameter: Parameter;
  readonly min?: number;
  readonly max?: number;
}

export type Chosen = number | string | boolean;

/** A parameter as a search sees it. One with a list of values is a position in that list. */
export interface Choice extends Variable {
  readonly parameter: Parameter;
  readonly options?: readonly Chosen[];
  valueAt(x: number): Chosen;
}

function ownRange({ parent, settings, valueType }: Parameter): { min?: number; max?: number } {
  return parent instanceof DesignTable && valueType === INTEGER ? { min: 1, max: parent.data.rows.length } : settings;
}

export function choiceOf({ parameter, ...bounds }: FreeParameter): Choice {
  const { value, valueType, settings, path } = parameter;
  const own = ownRange(parameter);
  const [min, max] = [
    Math.max(bounds.min ?? -Infinity, own.min ?? -Infinity),
    Math.min(bounds.max ?? Infinity, own.max ?? Infinity),
  ];
  const listed: readonly Chosen[] | undefined = valueType.kind === 'boolean' ? [false, true] : settings.values;
  const inRange = (option: Chosen) =>
    typeof option !== 'number' || !(clearlyLess(option, min) || clearlyLess(max, option));
  const options = listed?.filter(inRange).sort((a, b) => (typeof a === 'number' ? a - (b as number) : 0));
  if (min > max || options?.length === 0)
    throw new KnurlError('out-of-range', `The bounds of ${path} leave it no value that it may take.`);
  if (options) {
    const start = Math.max(0, options.indexOf(value as Chosen));
    return {
      parameter,
      options,
      start,
      min: 0,
      max: options.length - 1,
      size: Math.ceil(options.length / 2),
      leastSize: 1,
      whole: true,
      valueAt: (x) => options[x]!,
    };
  }
  if (typeof value !== 'number') {
    throw new KnurlError(
      'type',
      `${path} is ${withArticle(valueType.name)} without a list of values, so it cannot be varied.`,
    );
  }
  const [range, whole] = [max - min, valueType === INTEGER];
  const size =
    Number.isFinite(range) && range > 0 ? clamped(usualSize(parameter), range / 1000, range) : usualSize(parameter);
  return {
    parameter,
    start: clamped(value, min, max),
    min,
    max,
    size: whole ? Math.max(size, Math.min(range / 2, 16)) : size,
    leastSize: clamped(usualSize({ value: 0, valueType, unit: parameter.unit }), 1e-6 * size, size),
    whole,
    valueAt: (x) => x,
  };
}
