/** What a script's feature stands on, in the form that `feature.create` takes. */
import { isHole, POSITION_PATHS } from '../../../design/feature/feature-type.ts';
import type { FeatureType, Input } from '../../../design/feature/feature-type.ts';
import type { PlacementInput } from '../../../design/feature/read-placement.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import type { ElementReference } from '../../../geometry/kernel.ts';
import { withArticle } from '../../../units/number-type.ts';
import type { Given, Meaning, Order } from '../order.ts';

export const attributeOfInput = ({ field }: Input) => field[0]!.toUpperCase() + field.slice(1);
export const inputsOf = ({ inputs }: FeatureType) => inputs.filter(({ field }) => field !== 'at');
export const hasPosition = (order: Order) => order.has(...POSITION_PATHS);

const TYPES_PICKED: Readonly<Record<string, readonly string[]>> = {
  sketch: ['Sketch'],
  point: ['Point', 'ExtractedVertex'],
  plane: ['Plane'],
  surface: ['Surface', 'ExtractedFace'],
  line: ['Line', 'ExtractedEdge'],
  body: ['BodyFeature'],
};

/** The input that a value in the brackets is for: the first that can take it, and is still free. */
function inputFor(order: Order, type: FeatureType, given: Given, meaning: Meaning, filled: object): Input {
  const free = inputsOf(type).filter(({ field, many }) => many ?? !(field in filled));
  const isChoice = (input: Input) => 'word' in meaning && input.choices?.includes(meaning.word);
  const takes = ({ picks }: Input) => {
    if ('element' in meaning) return (picks as readonly string[]).includes(meaning.element.kind);
    const { typeName } = order.nodeOf(given, meaning, order.body);
    return picks.some((pick) => TYPES_PICKED[pick]?.includes(typeName));
  };
  const input = free.find(isChoice) ?? free.find(takes) ?? free[0];
  if (input) return input;
  throw new KnurlError('type', `${type.name} takes nothing more in its brackets.`);
}

function written(order: Order, input: Input, given: Given, meaning: Meaning, count: number): unknown {
  const { field, picks, choices } = input;
  const isElementField = ['face', 'faces', 'edges'].includes(field);
  if ('word' in meaning && (choices?.includes(meaning.word) || picks.includes('sketch line'))) return meaning.word;
  const element = 'element' in meaning ? meaning.element : order.elementOf(meaning);
  if (element && (picks as readonly string[]).includes(element.kind))
    return isElementField ? element.name : { [element.kind]: element.name };
  if (isElementField) {
    const what = element?.kind ?? withArticle(order.nodeOf(given, meaning, order.body, count).typeName);
    throw new KnurlError(
      'type',
      `It must be ${picks[0] === 'edge' ? 'an edge' : 'a face'}, not ${element ? `this ${what}` : what}.`,
    );
  }
  return order.nodeOf(given, meaning, order.body, count).path;
}

/** `anchor` is the face or edge that a hole was put on. */
export function takePlacement(order: Order, type: FeatureType, check: (given: PlacementInput) => void) {
  const placement: Record<string, unknown> = {};
  let anchor: ElementReference | undefined;
  const put = (given: Given, choose: (meaning: Meaning) => Input) =>
    order.use(given, (meaning) => {
      const element = 'element' in meaning ? meaning.element : order.elementOf(meaning);
      if (isHole(type) && element && element.kind !== 'vertex') anchor = element;
      if (isHole(type) && element?.kind === 'edge') return;
      const input = choose(element ? { element } : meaning);
      const earlier = (placement[input.field] ?? []) as unknown[];
      const value = written(order, input, given, meaning, input.many ? earlier.length : 0);
      check({ [input.field]: input.many ? [value] : value });
      if (!input.many && input.field in placement) throw new KnurlError('type', 'It takes one value.');
      placement[input.field] = input.many ? [...earlier, value] : value;
    });
  for (const input of inputsOf(type)) {
    const originals = input.field === 'of' ? order.takeFromHead('originals') : [];
    for (const given of [...originals, ...order.take(attributeOfInput(input))]) put(given, () => input);
  }
  for (const given of order.takeFromHead('given'))
    put(given, (meaning) => inputFor(order, type, given, meaning, placement));
  return { placement: placement as PlacementInput, anchor };
}
