import { driverOf } from '../engine/computation.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import { makeConstant, nearestAllowed, readBounds } from '../knowledge/parameter/values.ts';
import type { Bounds } from '../knowledge/parameter/values.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import { convertValue } from '../language/run/values.ts';
import type { Parameter } from '../model/parameter.ts';
import { boxed, showValue } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import type { KnurlAttribute, KnurlFamily } from './family.ts';
import { watched } from './objects.ts';

/** A script that narrows a choice must not fail on the old one, so a free value moves to the nearest allowed, aloud. */
function setBounds(run: ScriptRun, parameter: Parameter, bounds: Bounds): void {
  const { transaction, host } = run;
  const before = parameter.settings;
  transaction.requireUnlocked(parameter);
  transaction.tree.configure(parameter, readBounds(parameter, bounds, host.options));
  if (parameter.settings === before) return;
  const [driver, value] = [driverOf(parameter), nearestAllowed(parameter)];
  if (driver) transaction.scheduler.wakeWatcher(driver);
  if (value === parameter.value) return;
  const was = showValue(parameter.boxedValue, host.options);
  transaction.overwrite(parameter, value);
  if (driver) return;
  transaction.say(
    'warning',
    `${parameter.path} can no longer be ${was}, and is now ${showValue(parameter.boxedValue, host.options)}.`,
  );
}

const WIDTH = [{ op: 'parameter.create', name: 'Width', type: 'Length', value: '20mm', min: '5mm', max: '80mm' }];

/** The attributes of a parameter, for a type whose objects lead to one. */
export function parameterAttributes(
  owner: string,
  parameterOf: (object: never) => Parameter,
  subject: { setUp: string; name: string },
): KnurlAttribute[] {
  const example = (attribute: string, prints: string, value?: string) => ({
    given: WIDTH,
    script: `${subject.setUp}${value ? `${subject.name}.${attribute} = ${value}\n` : ''}Message("#", ${subject.name}.${attribute})`,
    prints,
  });
  const settingsOf = (run: ScriptRun, object: never) => watched(run, parameterOf(object)).settings;
  const range = (attribute: string, key: 'min' | 'max', noun: string, prints: string): KnurlAttribute => ({
    signature: `${owner}.${attribute}: Literal`,
    help: `The ${noun} that the parameter may take. It is an error to read one that is not set.`,
    example: example(attribute, prints),
    typedLikeOwner: true,
    get(run, object) {
      const [parameter, bound] = [parameterOf(object), settingsOf(run, object)[key]];
      if (bound === undefined) throw new KnurlError('runtime', `${parameter.path} has no ${noun}.`);
      return boxed(bound, parameter.valueType);
    },
    set(run, object, given: Value) {
      const parameter = parameterOf(object);
      const bound = convertValue(run, given, parameter.valueType) as number;
      const { min = -Infinity, max = Infinity } = parameter.settings;
      // The bounds are set one at a time, so the first pushes the other along.
      setBounds(
        run,
        parameter,
        (key === 'min' ? bound > max : bound < min) ? { min: bound, max: bound } : { [key]: bound },
      );
    },
  });
  return [
    range('InferiorRange', 'min', 'least value', '5mm'),
    range('SuperiorRange', 'max', 'greatest value', '80mm'),
    {
      signature: `${owner}.AuthorizedValues: List`,
      help: 'The values that the parameter may take. An empty list allows any.',
      example: example('AuthorizedValues', '(20mm, 40mm)', 'List(20mm, 40mm)'),
      get: (run, object) =>
        Object.freeze(
          (settingsOf(run, object).values ?? []).map((value) => boxed(value, parameterOf(object).valueType)),
        ) as Value[],
      set(run, object, items: Value[]) {
        const parameter = parameterOf(object);
        setBounds(run, parameter, {
          values: items.map((item) => convertValue(run, item, parameter.valueType) as number | string),
        });
      },
    },
    {
      signature: `${owner}.Constant: Boolean`,
      help: 'Whether nothing may change the parameter.',
      example: example('Constant', 'true', 'true'),
      get: (run, object) => settingsOf(run, object).constant === true,
      set: ({ transaction }, object, constant: boolean) =>
        constant
          ? makeConstant(transaction, parameterOf(object))
          : transaction.tree.configure(parameterOf(object), { constant: undefined }),
    },
    {
      signature: `${owner}.Show: Boolean`,
      help: 'Whether the tree shows the parameter.',
      example: example('Show', 'false', 'false'),
      get: (run, object) => settingsOf(run, object).hidden !== true,
      set: ({ transaction }, object, shown: boolean) =>
        transaction.tree.configure(parameterOf(object), { hidden: !shown || undefined }),
    },
  ];
}

export const parameters: KnurlFamily = {
  name: 'Parameters',
  attributes: parameterAttributes('Parameter', (parameter: Parameter) => parameter, { setUp: '', name: 'Width' }),
};
