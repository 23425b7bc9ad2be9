import { bodyKind } from '../design/body/body.ts';
import { featureKind } from '../design/feature/commands.ts';
import { sketchKind } from '../design/sketch/sketch.ts';
import type { NodeKind } from '../engine/node-kind.ts';
import { actionKind } from '../knowledge/action/action.ts';
import { checkKind } from '../knowledge/check/check.ts';
import { equivalenceKind } from '../knowledge/equivalence/equivalence.ts';
import { formulaKind } from '../knowledge/formula/formula.ts';
import { functionKind } from '../knowledge/function/user-function.ts';
import { lawKind } from '../knowledge/law/law.ts';
import { parameterKind } from '../knowledge/parameter/kind.ts';
import { ruleKind } from '../knowledge/rule/rule.ts';
import { setKinds } from '../knowledge/set/sets.ts';
import { designTableKind } from '../knowledge/table/kind.ts';

const KINDS = [
  parameterKind,
  ...setKinds,
  formulaKind,
  ruleKind,
  checkKind,
  actionKind,
  lawKind,
  functionKind,
  equivalenceKind,
  designTableKind,
  bodyKind,
  sketchKind,
  featureKind,
];

export const NODE_KINDS: ReadonlyMap<string, NodeKind> = new Map(KINDS.map((kind) => [kind.kind, kind]));
