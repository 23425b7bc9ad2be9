import { Shape } from '../../design/shape.ts';
import { relationsOf } from '../../knowledge/node/edit.ts';
import { ScriptRelation } from '../../knowledge/script/script-relation.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { FormatChoice, Link, UpdateMode } from '../../model/settings.ts';
import { differenceUnit, displayUnit, exactText } from '../../units/show.ts';
import type { DisplayOptions } from '../../units/show.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import type { NumberType } from '../../units/number-type.ts';
import { StructureCache } from '../structure-cache.ts';

/** As text for editing, with every digit. Empty where there is none. */
export type Limits = Readonly<Record<'min' | 'max' | 'step' | 'upper' | 'lower', string>>;

export interface AssignedFormat extends FormatChoice {
  readonly type: string;
  /** The name of the node above that it comes from, unless it is the node's own. */
  readonly from?: string;
}

export interface NodeSettings {
  readonly urls: readonly Link[];
  /** Only a number has them. */
  readonly limits?: Limits;
  /** Of a relation, or of those in a set. */
  readonly update?: UpdateMode | 'mixed';
  /** Of a rule, a check or a formula. */
  readonly continueOnError?: boolean;
  /** It is the document, or lies in a shape. */
  readonly hasDimensions: boolean;
  readonly formats: readonly AssignedFormat[];
}

/** A step or a tolerance. On a temperature scale it has no offset. */
export function differenceText(difference: number | undefined, type: NumberType, display: DisplayOptions): string {
  return difference === undefined ? '' : exactText(difference, differenceUnit(type, display));
}

function limitsOf({ valueType: type, settings }: Parameter, display: DisplayOptions): Limits | undefined {
  if (type.kind !== 'number') return undefined;
  const bound = (value?: number) => (value === undefined ? '' : exactText(value, displayUnit(type, display)));
  return {
    min: bound(settings.min),
    max: bound(settings.max),
    step: differenceText(settings.step, type, display),
    upper: differenceText(settings.tolerance?.upper, type, display),
    lower: differenceText(settings.tolerance?.lower, type, display),
  };
}

const isInShape = (node?: Node): boolean => node !== undefined && (node instanceof Shape || isInShape(node.parent));

const updateModes = new StructureCache<UpdateMode[]>();

function formatsOf(node: Node): AssignedFormat[] {
  const byType = new Map<string, AssignedFormat>();
  for (let holder: Node | undefined = node; holder; holder = holder.parent) {
    for (const choice of holder.settings.formats ?? []) {
      const type = typeOfFormat(choice.format).name;
      if (!byType.has(type)) byType.set(type, { ...choice, type, from: holder === node ? undefined : holder.name });
    }
  }
  return [...byType.values()];
}

export function settingsOf(node: Node, display: DisplayOptions): NodeSettings {
  const modes = updateModes.get(node.document, node.id, () => [
    ...new Set(
      relationsOf(node).flatMap(({ settings, deferrable }) => (deferrable ? (settings.update ?? 'auto') : [])),
    ),
  ]);
  return {
    urls: node.settings.urls ?? [],
    limits: node instanceof Parameter ? limitsOf(node, display) : undefined,
    update: modes.length > 1 ? 'mixed' : modes[0],
    continueOnError:
      node instanceof ScriptRelation && node.mayContinueOnError ? node.settings.continueOnError === true : undefined,
    hasDimensions: node === node.document || isInShape(node),
    formats: formatsOf(node),
  };
}
