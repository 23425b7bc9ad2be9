/** What the feature editor starts from, and what it may be given. */
import { bodiesOf, Body } from '../../design/body/body.ts';
import { describeFeature, describeType } from '../../design/feature/descriptions.ts';
import { Feature, TypedFeature } from '../../design/feature/feature.ts';
import { featureTypeNamed } from '../../design/feature/types/all-types.ts';
import { Sketch } from '../../design/sketch/sketch.ts';
import { numberedName } from '../../model/names.ts';
import type { Parameter } from '../../model/parameter.ts';
import { LENGTH } from '../../units/number-type.ts';
import { displayUnit } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { likelyAxis } from '../sketcher/axes.ts';
import { referenceTo } from '../summaries/node-reference.ts';
import { summariseValue } from '../summaries/value-summary.ts';
import { geometryOffers } from '../wireframe/offers.ts';

function sketchChoice(sketch: Sketch) {
  return {
    ...referenceTo(sketch),
    body: sketch.parent!.id,
    used: sketch.readers.some((reader) => reader instanceof Feature),
    lines: sketch.drawing.elements.flatMap(({ kind, id }) => (kind === 'line' ? id : [])),
    axis: likelyAxis(sketch),
  };
}

/** For the feature `node`, or for a new one of a `type` in a `body`, which is by default the first. */
export function featureForm(session: Session, args: { type: string; node?: string; body?: string }) {
  const { activeDocument: document, options } = session;
  const [edited, chosen] = [nodeOf(session, args.node), nodeOf(session, args.body)];
  if (!document || (args.node !== undefined && !(edited instanceof TypedFeature))) return null;
  const bodies = bodiesOf(document);
  const body = edited?.parent ?? (chosen instanceof Body ? chosen : bodies[0]!);
  const type = featureTypeNamed(args.type);
  const name = edited?.name ?? numberedName(body, type.stem ?? type.name);
  const feature = edited instanceof TypedFeature ? edited : new TypedFeature(document, name, type);
  const above = edited ? body.children.slice(0, body.children.indexOf(edited)) : body.children;
  const offered = edited ? above : bodies.flatMap(({ children }) => children);
  const foreign = edited ? bodies.flatMap((other) => (other === body ? [] : other.children)) : [];
  // What the feature drives itself is freed by editing it.
  const valueOf = (parameter: Parameter) => ({
    ...summariseValue(parameter, options),
    ...(parameter.driver === feature && { driver: undefined }),
  });
  return {
    type: describeType(type, options),
    name,
    path: `${body.path}\\${name}`,
    isNew: !edited,
    body: referenceTo(body),
    placement: edited ? describeFeature(feature, options).placement : {},
    values: Object.fromEntries(type.attributes.map(({ path }) => [path, valueOf(feature.parameter(path))])),
    lengthUnit: displayUnit(LENGTH, options).symbol,
    bodies: bodies.map(referenceTo),
    geometry: geometryOffers(document),
    sketches: [...offered, ...foreign].filter((node) => node instanceof Sketch).map(sketchChoice),
    features: offered
      .filter((node) => node instanceof Feature)
      .map((own) => ({ ...referenceTo(own), body: own.parent!.id })),
  };
}

export type FeatureForm = NonNullable<ReturnType<typeof featureForm>>;
