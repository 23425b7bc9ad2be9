import type { Node } from '../../model/node.ts';
import type { Parameter } from '../../model/parameter.ts';
import type { FormatChoice } from '../../model/settings.ts';
import { typeOfFormat } from '../../units/format/value-format.ts';
import type { ValueFormat } from '../../units/format/value-format.ts';

/** The value formats in use in and below a node, by name. */
export function embeddedFormats(root: Node): ValueFormat[] {
  const used = root.subtree().flatMap(({ settings }) => settings.formats ?? []);
  const byName = new Map(used.map(({ format }) => [format.NDName, format]));
  return [...byName.keys()].sort().map((name) => byName.get(name)!);
}

/** Its own format, or that of the nearest node above it that has one for its type. */
export function formatOf(parameter: Parameter): FormatChoice | undefined {
  for (let node: Node | undefined = parameter; node; node = node.parent) {
    const choice = node.settings.formats?.find(({ format }) => typeOfFormat(format) === parameter.valueType);
    if (choice) return choice;
  }
  return undefined;
}
