import { isHole } from '../../design/feature/feature-type.ts';
import { TypedFeature } from '../../design/feature/feature.ts';
import { Relation } from '../../knowledge/script/relation.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import { DICTIONARY, ERR } from '../basic/library/objects.ts';
import type { ObjectType, VbObject } from '../basic/object.ts';
import { ANY_OBJECT, nodeType } from './any-object.ts';
import { APPLICATION_TYPES } from './application.ts';
import { BODY, BODY_TYPES, SKETCH } from './bodies.ts';
import { DOCUMENT_TYPES, PART, PRODUCT } from './documents.ts';
import { SET_OF_EQUATIONS } from './equations.ts';
import { FIRST_LIMIT, HOLE, OTHER_SHAPE, PAD, POCKET } from './features.ts';
import { LAW } from './law.ts';
import { PARAMETER_TYPES, parameterTypeOf } from './parameter.ts';
import { isLiteral, PARAMETER_SET, PARAMETER_SETS, PARAMETERS } from './parameters.ts';
import { REFERENCE } from './references.ts';
import { CHECK, DESIGN_TABLE, FORMULA, OPTIMIZATION, OTHER_RELATION, RULE } from './relation.ts';
import { OPTIMIZATIONS, RELATIONS } from './relations.ts';
import { CONSTRAINT, CONSTRAINTS } from './sketch-constraints.ts';
import { ELEMENT_TYPES } from './sketch-elements.ts';
import type { Held } from './world.ts';

/** By the node's type in EKL. */
const TYPES = new Map<string, ObjectType>(
  Object.entries({
    PartFeature: PART,
    Product: PRODUCT,
    BodyFeature: BODY,
    Sketch: SKETCH,
    Pad: PAD,
    Pocket: POCKET,
    ParameterSet: PARAMETER_SET,
    Formula: FORMULA,
    Rule: RULE,
    Check: CHECK,
    Law: LAW,
    DesignTable: DESIGN_TABLE,
    SetOfEquations: SET_OF_EQUATIONS,
    Optimization: OPTIMIZATION,
  }),
);

const OTHER = nodeType('AnyObject', ANY_OBJECT);

function typeOf(node: Node): ObjectType {
  if (node instanceof Parameter) return isLiteral(node) ? parameterTypeOf(node) : OTHER;
  const general =
    node instanceof TypedFeature
      ? isHole(node.type)
        ? HOLE
        : OTHER_SHAPE
      : node instanceof Relation
        ? OTHER_RELATION
        : OTHER;
  return TYPES.get(node.typeName) ?? general;
}

/** A product's alias of a part's node gives that node, so that commands run in the part. */
export const objectFor = ({ world, node: { original } }: Held): VbObject =>
  typeOf(original).of({ world, node: original });

/** For the editor and the manual. */
export const OBJECT_TYPES: readonly ObjectType[] = [
  ...new Set<ObjectType>([
    ...APPLICATION_TYPES,
    ...DOCUMENT_TYPES,
    ...[PARAMETERS, PARAMETER_SETS, ...PARAMETER_TYPES, RELATIONS, OTHER_RELATION, OPTIMIZATIONS],
    ...TYPES.values(),
    ...[...BODY_TYPES, HOLE, FIRST_LIMIT, ...ELEMENT_TYPES, CONSTRAINTS, CONSTRAINT, REFERENCE, ERR, DICTIONARY],
  ]),
];
