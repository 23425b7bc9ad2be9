import { giveInput } from '../design/template/pending-inputs.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { parameterHolder } from '../knowledge/parameter/holder.ts';
import { valueTypeNamed } from '../knowledge/parameter/values.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import { readAttribute, writeAttribute, writeConverted } from '../language/run/attributes.ts';
import { convertValue, typeOfValue } from '../language/run/values.ts';
import { Node } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import { INTEGER, REAL } from '../units/number-type.ts';
import { BOOLEAN, boxed, isEntity, LIST, STRING } from '../units/value.ts';
import type { Entity, Value, ValueType } from '../units/value.ts';
import { HOLE, PAD, showing } from './family.ts';
import type { KnurlFamily, KnurlFunction } from './family.ts';

/** The node at a path from another. The script runs again if that path comes to mean something else. */
export function below(run: ScriptRun, from: Node, path: string): Node | undefined {
  let node: Node | undefined = from;
  for (const name of path.replaceAll('`', '').split('\\')) {
    run.watch(node, 'children');
    node = node.document.step(node, name);
    if (!node) return undefined;
  }
  return node;
}

const isDeclared = ({ dictionary }: ScriptRun, node: Node, name: string) => {
  const { entry } = dictionary.attributeOf(dictionary.typeOf(node), name) ?? {};
  return entry !== undefined && (!entry.child || entry.child(node as never) !== undefined);
};

/** A child of that name, or else the value of an attribute of its type. */
function attributeOf(run: ScriptRun, node: Node, name: string): Value {
  const child = below(run, node, name);
  if (child) return child.settings.reference ? ((run.read(child as Parameter) as Value[])[0] ?? null) : child;
  if (isDeclared(run, node, name)) return readAttribute(run, node, name);
  throw new KnurlError('runtime', `${node.path} has no attribute ${quoted(name)}. Ask HasAttribute first.`);
}

/** An attribute that does not exist is created as a parameter of `type`. */
function setAttribute(run: ScriptRun, node: Node, name: string, value: Value, type: ValueType): void {
  if (giveInput(run.transaction, node, name, value)) return;
  let child = below(run, node, name);
  if (!child && isDeclared(run, node, name)) return writeAttribute(run, node, name, value);
  if (!child) {
    child = new Parameter(node.document, name, type);
    if (type === LIST) child.settings = { reference: true };
    run.transaction.tree.insert(child, parameterHolder(node));
  }
  if (!(child instanceof Parameter)) throw new KnurlError('runtime', `${child.path} is not a parameter.`);
  writeConverted(run, child, child.settings.reference ? [value] : value);
}

function accessors(type: ValueType, [literal, prints]: [string, string], remark = ''): KnurlFunction[] {
  const declared = type === REAL ? 'Number' : type.name;
  const example = {
    script: `${PAD}.SetAttribute${type.name}("Note", ${literal})\nMessage("#", ${PAD}.GetAttribute${type.name}("Note"))`,
    prints,
  };
  return [
    {
      signature: `Feature.GetAttribute${type.name}(name: String): ${declared}`,
      help: `The value of an attribute, or of a parameter below the object.${remark}`,
      example,
      run: (run, node: Node, name: string) => convertValue(run, attributeOf(run, node, name), type),
    },
    {
      signature: `Feature.SetAttribute${type.name}(name: String, value: ${declared})`,
      help: `Sets an attribute, or a parameter below the object, which is created if need be.${remark}`,
      example,
      changes: 'document',
      run: (run, node: Node, name: string, value: Value) => setAttribute(run, node, name, boxed(value, type), type),
    },
  ];
}

const OBJECT_EXAMPLE = {
  script: `${HOLE}.SetAttributeObject("Wall", ${PAD})\nMessage("#", ${HOLE}.GetAttributeObject("Wall"))`,
  prints: 'Pad.1',
};

export const namedAttributes: KnurlFamily = {
  name: 'Attributes by name',
  functions: [
    {
      signature: 'Feature.HasAttribute(name: String): Boolean',
      help: 'Whether the object has an attribute, or something below it, of this name.',
      example: showing(`${HOLE}.HasAttribute("Diameter")`, 'true'),
      run: (run, object: Entity, name: string) =>
        object instanceof Node && (below(run, object, name) !== undefined || isDeclared(run, object, name)),
    },
    {
      signature: 'Feature.AttributeType(name: String): String',
      help: 'The name of the type of an attribute.',
      example: showing(`${HOLE}.AttributeType("Diameter")`, 'Length'),
      run(run, node: Node, name: string) {
        const value = attributeOf(run, node, name);
        return ((isEntity(value) && value.valueType) || typeOfValue(run.dictionary, value)).name;
      },
    },
    ...accessors(BOOLEAN, ['true', 'true']),
    ...accessors(INTEGER, ['4', '4']),
    ...accessors(REAL, ['1.5', '1.5'], ' A quantity counts in SI.'),
    ...accessors(STRING, ['"Deburr"', 'Deburr']),
    {
      signature: 'Feature.SetAttributeDimension(name: String, value: Number, type: String)',
      help: 'Sets a parameter below the object, which is created with this type if need be. A bare number is SI.',
      example: {
        script: `${PAD}.SetAttributeDimension("Stock", 2mm, "Length")\nMessage("#", ${PAD}.GetAttributeObject("Stock"))`,
        prints: '2mm',
      },
      changes: 'document',
      run(run, node: Node, name: string, value: number, typeName: string) {
        const type = valueTypeNamed(typeName);
        if (type.kind !== 'number') throw new KnurlError('runtime', `${type.name} is not a type of number.`);
        setAttribute(run, node, name, boxed(value, type), type);
      },
    },
    {
      signature: 'Feature.GetAttributeObject(name: String): UndefinedType',
      help: 'The object that an attribute holds, or the one of that name below the object.',
      example: OBJECT_EXAMPLE,
      run: attributeOf,
    },
    {
      signature: 'Feature.SetAttributeObject(name: String, value: ObjectType)',
      help: 'Makes an attribute refer to an object. It is created if need be, and shows in the tree as a list of one item.',
      example: OBJECT_EXAMPLE,
      changes: 'document',
      run: (run, node: Node, name: string, value: Value) => setAttribute(run, node, name, value, LIST),
    },
  ],
};
