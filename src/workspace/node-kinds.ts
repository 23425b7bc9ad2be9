import { bodyKind } from '../design/body/commands.ts';
import { featureKind } from '../design/feature/kind.ts';
import { measureKind } from '../design/measure/measure.ts';
import { dimensionKind } from '../design/sketch/dimension.ts';
import { sketchKind } from '../design/sketch/kind.ts';
import type { NodeKind } from '../engine/node-kind.ts';
import { checkKind } from '../knowledge/check/check.ts';
import { formulaKind } from '../knowledge/formula/formula.ts';
import { parameterKind } from '../knowledge/parameter/kind.ts';
import { ruleKind } from '../knowledge/rule/rule.ts';
import { setKinds } from '../knowledge/set/sets.ts';
import { designTableKind } from '../knowledge/table/kind.ts';
import { laterParts } from './later-parts-loader.ts';

/** Those of a plain part. Every other kind is listed in `later-parts.ts`. */
const FIRST_KINDS = [
  parameterKind,
  ...setKinds,
  formulaKind,
  ruleKind,
  checkKind,
  designTableKind,
  bodyKind,
  sketchKind,
  dimensionKind,
  featureKind,
  measureKind,
];

/** Throws `Pending` until the later parts are loaded. */
export const allKinds = (): NodeKind[] => [...FIRST_KINDS, ...laterParts.get().LATER_KINDS];

const BY_NAME = new Map(FIRST_KINDS.map((kind) => [kind.kind, kind]));

export const NODE_KINDS = {
  /** May throw `Pending`. */
  get(name: string): NodeKind | undefined {
    if (!BY_NAME.has(name)) for (const kind of allKinds()) BY_NAME.set(kind.kind, kind);
    return BY_NAME.get(name);
  },
};
