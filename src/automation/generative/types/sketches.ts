import { Modeller } from '../../../design/modeller.ts';
import { idOf } from '../../../design/references.ts';
import type { Reference } from '../../../design/references.ts';
import { SketchDimension } from '../../../design/sketch/dimension.ts';
import { readDraft } from '../../../design/sketch/draft.ts';
import { Sketch, supportOnFace } from '../../../design/sketch/sketch.ts';
import type { Support } from '../../../design/sketch/sketch.ts';
import { featureAbove, solidToStandOn } from '../../../design/solid-shape.ts';
import { requireRole } from '../../../design/wireframe/geometry-at.ts';
import { KnurlError } from '../../../errors/knurl-error.ts';
import { Fingerprint } from '../../../model/fingerprint.ts';
import type { Node } from '../../../model/node.ts';
import { DEFAULT_DISPLAY } from '../../../units/show.ts';
import type { Order } from '../order.ts';
import type { Request } from '../production.ts';
import type { ScriptType } from './script-type.ts';

type Wanted = { readonly plane: Reference<Node> } | { readonly face: string };
type Outline = Pick<Sketch, 'drawing' | 'dimensions'>;

const SIDE = '100mm';

/** What a pad without a sketch extrudes. */
function square(): Outline {
  const polygon = [
    [0, 0],
    [SIDE, 0],
    [SIDE, SIDE],
    [0, SIDE],
  ] as [string | number, string | number][];
  const { drawing } = readDraft({ elements: [{ polygon }], constraints: [] }, DEFAULT_DISPLAY);
  return { drawing, dimensions: [] };
}

function supportOf(order: Order, wanted: Wanted, position: number): Support {
  if ('plane' in wanted) return wanted;
  const solid = solidToStandOn(featureAbove(order.body, position), new Modeller(order.generation.transaction.host));
  return supportOnFace(solid, wanted.face);
}

function obtainSketch(order: Order, request: Omit<Request, 'form'>, { drawing, dimensions }: Outline, wanted: Wanted) {
  const { transaction, production, valuation } = order.generation;
  const { body } = order;
  const shape = JSON.stringify([drawing, dimensions.map(({ name, type, gauge }) => [name, type, gauge])]);
  const form = `Sketch ${new Fingerprint().text(shape).toString()}`;
  const fits = (node: object) => node instanceof Sketch && JSON.stringify(node.drawing) === JSON.stringify(drawing);
  const sketch = production.obtain({ ...request, form, fits }, () => {
    const copy = new Sketch(body.document, request.name);
    copy.drawing = drawing;
    copy.support = supportOf(order, wanted, production.positionIn(body));
    for (const { name, type, gauge, labelOffset, parameter } of dimensions) {
      const dimension = new SketchDimension(body.document, name, type, gauge, labelOffset);
      dimension.parameter.storeValue(parameter.value);
      dimension.parameter.unit = parameter.unit;
      copy.addChild(dimension, copy.children.length);
    }
    return copy;
  });
  sketch.dimensions.forEach(({ parameter }, i) =>
    valuation.defaults.set(parameter, dimensions[i]?.parameter.value ?? 0),
  );
  const place = (support: Wanted) => ('plane' in support ? idOf(support.plane) : support.face);
  if (place(sketch.support) !== place(wanted)) {
    transaction.journal.set(sketch, 'support', supportOf(order, wanted, body.children.indexOf(sketch)));
    transaction.rewire(sketch);
  }
  return sketch;
}

/** The plane of the same path, or else the xy plane. */
function usualSupport({ body: { document } }: Order, original?: Sketch): Wanted {
  const path = original && 'plane' in original.support ? original.support.plane?.path : undefined;
  const same = path === undefined ? undefined : document.find(path);
  return { plane: same?.typeName === 'Plane' ? same : document.child('xy plane')! };
}

/** The sketch of a feature that was not given one: a copy of `original`, or a square. */
export function ownSketch(order: Order, original?: Sketch): Sketch {
  const request = { key: `${order.frame.key}\`Sketch`, name: `${order.name} Sketch`, parent: order.body };
  return obtainSketch(order, request, original ?? square(), usualSupport(order, original));
}

export const sketchType = (original: Sketch): ScriptType => ({
  name: original.name,
  package: 'Part Design',
  help: 'A copy of a sketch, with its dimensions.',
  attributes: original.dimensions.map(({ name, parameter }) => ({
    name: `${name}\\${parameter.name}`,
    type: parameter.valueType.name,
    help: 'A dimension of the sketch.',
  })),
  attributeAliases: Object.fromEntries(
    original.dimensions.map(({ name, parameter }) => [name, `${name}\\${parameter.name}`]),
  ),
  make(order) {
    const [given, extra] = [...order.takeFromHead('given'), ...order.take('Support')];
    if (extra) order.generation.places.fail(extra, 'type', 'A sketch has one support.');
    const wanted =
      given &&
      order.use(given, (meaning): Wanted => {
        if (!('element' in meaning)) return { plane: requireRole(order.nodeOf(given, meaning, order.body), 'plane') };
        if (meaning.element.kind === 'face') return { face: meaning.element.name };
        throw new KnurlError('type', 'A sketch lies on a face or a plane.');
      });
    const request = { key: order.frame.key, name: order.name, parent: order.body };
    return obtainSketch(order, request, original, wanted ?? usualSupport(order, original));
  },
});
