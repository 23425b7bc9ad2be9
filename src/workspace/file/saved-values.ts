import { z } from 'zod';
import { KnurlError } from '../../errors/knurl-error.ts';
import { enforceLimit } from '../../errors/limits.ts';
import { ComputedGeometry, loadGeometry } from '../../knowledge/datum/figure-value.ts';
import { nearestAllowed, readBounds, startWith } from '../../knowledge/parameter/values.ts';
import { sealed } from '../../knowledge/script/script-run.ts';
import type { Document } from '../../model/document.ts';
import { atSavedPath, savedPath } from '../../model/linked-documents.ts';
import { nodeAt } from '../../model/names.ts';
import { Node } from '../../model/node.ts';
import type { Parameter } from '../../model/parameter.ts';
import { withSettings } from '../../model/settings.ts';
import { readNumber, valueInput } from '../../model/typed-value.ts';
import { Dimension } from '../../units/dimension.ts';
import { findNumberType, typeOfDimension } from '../../units/number-type.ts';
import { Quantity } from '../../units/quantity.ts';
import { DEFAULT_DISPLAY, displayUnit, exactText } from '../../units/show.ts';
import { findUnit } from '../../units/unit.ts';
import { isEntity, LIST } from '../../units/value.ts';
import type { Value } from '../../units/value.ts';
import type { SavedNode } from './format.ts';

const itemSchema = z.union([
  z.strictObject({ path: z.string() }),
  z.strictObject({ type: z.string(), value: valueInput }),
  z.strictObject({ exponents: z.array(z.number()).length(6), value: z.number() }),
]);

function saveItem(document: Document, item: Value): unknown {
  if (Array.isArray(item))
    return item.filter((own) => !(own instanceof Node && own.settings.volatile)).map((own) => saveItem(document, own));
  if (item instanceof ComputedGeometry) return item.saved;
  if (isEntity(item)) return { path: savedPath(document, item as Node) ?? '\\' };
  if (!(item instanceof Quantity)) return item;
  const { value, type } = item;
  if (!findNumberType(type.name)) return { exponents: type.dimension.exponents, value };
  return { type: type.name, value: type.magnitude ? exactText(value, displayUnit(type, DEFAULT_DISPLAY)) : value };
}

function loadItem(document: Document, saved: unknown, depth: number): Value {
  enforceLimit('nesting', depth);
  if (Array.isArray(saved)) return saved.map((item) => loadItem(document, item, depth + 1));
  if (typeof saved !== 'object' || saved === null) return saved as Value;
  if ('kind' in saved) return loadGeometry(saved);
  const { data: item } = itemSchema.safeParse(saved);
  // A node of a part that is missing.
  if (item && 'path' in item && item.path.startsWith('\\')) return atSavedPath(document, item.path) ?? null;
  if (item && 'path' in item) return nodeAt(document, item.path);
  if (item && 'exponents' in item) return new Quantity(item.value, typeOfDimension(Dimension.intern(item.exponents)));
  const type = item && findNumberType(item.type);
  if (!item || !type) throw new KnurlError('bad-file', 'An item of the list is neither a value nor a path.');
  return new Quantity(readNumber(item.value, type, DEFAULT_DISPLAY).value, type);
}

/** A parameter's value and bounds, in the unit that the value was typed in. */
export function saveValue(parameter: Parameter, withValue: boolean): Partial<SavedNode> {
  const { valueType, value, settings } = parameter;
  if (Array.isArray(value)) return { value: withValue ? saveItem(parameter.document, value) : undefined };
  if (valueType.kind === 'geometry')
    return { value: withValue && value instanceof ComputedGeometry ? value.saved : undefined };
  const hasUnit = valueType.kind === 'number' && valueType.magnitude;
  const text = <T extends Value | undefined>(own: T) =>
    hasUnit && typeof own === 'number' ? parameter.exactText(own) : own;
  // A difference of temperatures has no offset.
  const difference = (own: number) => (parameter.unit?.offset ? exactText(own, findUnit('Kdeg')) : text(own));
  const { min, max, values, step, tolerance } = settings;
  return {
    value: withValue ? text(value) : undefined,
    values: values?.map(text),
    min: text(min),
    max: text(max),
    step: step && difference(step),
    tolerance: tolerance && { lower: difference(tolerance.lower), upper: difference(tolerance.upper) },
  };
}

/** Whether `loadValue` has anything to do. A parameter that a formula drives is mostly saved bare. */
export const saysOfValue = ({ value, min, max, values, step, tolerance, reference }: SavedNode) =>
  value !== undefined || (min ?? max ?? values ?? step ?? tolerance ?? reference) !== undefined;

/** Called once all nodes exist, since a list may hold any of them. */
export function loadValue(parameter: Parameter, saved: SavedNode): void {
  const { value, min, max, values, step, tolerance } = saved;
  const { valueType } = parameter;
  if ((min ?? max ?? values ?? step ?? tolerance) !== undefined) {
    parameter.settings = withSettings(parameter.settings, readBounds(parameter, saved, DEFAULT_DISPLAY));
    const bound = min ?? max ?? values?.[0] ?? step ?? tolerance?.lower;
    if (bound && valueType.kind === 'number') parameter.unit = readNumber(bound, valueType, DEFAULT_DISPLAY).unit;
  }
  if (saved.reference && valueType === LIST) parameter.settings = { ...parameter.settings, reference: true };
  if (value === undefined) return parameter.storeValue(nearestAllowed(parameter));
  if (valueType === LIST && Array.isArray(value)) {
    return parameter.storeValue(sealed(loadItem(parameter.document, value, 0) as Value[]));
  }
  if (valueType.kind === 'geometry') {
    parameter.storeValue(loadGeometry(value));
    return parameter.requireAllowed(parameter.value);
  }
  const { data: input } = valueInput.safeParse(value);
  if (input === undefined) throw new KnurlError('bad-file', `Its value is not of type ${valueType.name}.`);
  startWith(parameter, input, DEFAULT_DISPLAY);
  parameter.requireAllowed(parameter.value);
}
