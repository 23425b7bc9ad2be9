import { KnurlError } from '../errors/knurl-error.ts';
import { quoted } from '../errors/suggestion.ts';
import { writeConverted } from '../language/run/attributes.ts';
import { describeValue, supports } from '../language/run/values.ts';
import { Node } from '../model/node.ts';
import { Parameter } from '../model/parameter.ts';
import type { Entity, Value } from '../units/value.ts';
import { HOLE } from './family.ts';
import type { KnurlFamily } from './family.ts';
import { wantedType } from './lists.ts';
import { below } from './named-attributes.ts';
import { parameterAttributes } from './parameter-attributes.ts';

class Pointer implements Entity {
  target: Value = null;

  constructor(readonly typeName: string) {}

  get name(): string {
    return this.target instanceof Node ? this.target.name : this.typeName;
  }

  get path(): string {
    return this.target instanceof Node ? this.target.path : this.typeName;
  }

  get parameter(): Parameter {
    if (this.target instanceof Parameter) return this.target;
    throw new KnurlError('runtime', 'This pointer does not point at a parameter. Call ValuatePointer first.');
  }
}

const POINT_AT_BORE = `let p(ValuePointer)\np.ValuatePointer(${HOLE}, "Diameter", "Length")\n`;

export const pointers: KnurlFamily = {
  name: 'Pointers',
  types: [
    {
      name: 'Pointer',
      help: 'A variable that is aimed at an object or a value.',
      create: () => new Pointer('Pointer'),
    },
    {
      name: 'ValuePointer',
      parents: ['Pointer'],
      help: 'A pointer to a parameter, which reaches its range and its other settings.',
      create: () => new Pointer('ValuePointer'),
    },
  ],
  attributes: [
    {
      signature: 'Pointer.Value: UndefinedType',
      help: 'What the pointer is aimed at, or NULL.',
      example: { script: `${POINT_AT_BORE}Message("#", p.Value)`, prints: '25mm' },
      get: (_, pointer: Pointer) => pointer.target,
    },
    ...parameterAttributes('ValuePointer', (pointer: Pointer) => pointer.parameter, {
      setUp: 'let p(ValuePointer)\np.ValuatePointer(Width, "", "Length")\n',
      name: 'p',
    }),
  ],
  functions: [
    {
      signature: 'Pointer.ValuatePointer(start: ObjectType, path: String, type: String)',
      help: 'Aims the pointer at what lies at a path from an object, or with an empty path at the object itself.',
      example: { script: `${POINT_AT_BORE}Message("#", p.Value)`, prints: '25mm' },
      run(run, pointer: Pointer, start: Value, path: string, typeName: string) {
        const target = path === '' ? start : start instanceof Node ? below(run, start, path) : undefined;
        const type = wantedType(run, typeName);
        if (target === undefined)
          throw new KnurlError(
            'runtime',
            `There is nothing at ${quoted(path)} from ${describeValue(run.dictionary, start)}.`,
          );
        if (!supports(run.dictionary, target, type)) {
          throw new KnurlError(
            'runtime',
            `This is ${describeValue(run.dictionary, target)}, not of type ${type.name}.`,
          );
        }
        pointer.target = target;
      },
    },
    {
      signature: 'ValuePointer.SetValue(value: Literal)',
      help: 'Sets the parameter that the pointer is aimed at.',
      example: { script: `${POINT_AT_BORE}p.SetValue(30mm)\nMessage("#", ${HOLE}\\Diameter)`, prints: '30mm' },
      changes: 'document',
      run: (run, pointer: Pointer, value: Value) => writeConverted(run, pointer.parameter, value),
    },
  ],
};
