import { TypedFeature } from '../../design/feature/feature.ts';
import { Modeller } from '../../design/modeller.ts';
import { Shape } from '../../design/shape.ts';
import { Sketch } from '../../design/sketch/sketch.ts';
import type { Point3 } from '../../geometry/recipe.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { formatOf } from '../../knowledge/parameter/formats.ts';
import type { Node } from '../../model/node.ts';
import type { Parameter } from '../../model/parameter.ts';
import type { FormatChoice, Settings } from '../../model/settings.ts';
import type { Session } from '../../workspace/session.ts';
import { nodeOf } from '../lookup.ts';
import { unlessRefused } from '../refusal.ts';
import { onceKernelIsLoaded } from '../solids.ts';
import { parameterRow } from '../views/parameters.ts';
import type { ParameterRow } from '../views/parameters.ts';
import type { Anchor } from './anchor.ts';
import { featureAnchors } from './feature-anchors.ts';
import { drawSketch } from './sketch-anchors.ts';

export interface DimensionLabel extends ParameterRow {
  /** What it is called where no line says what it measures. */
  readonly caption: string;
  /** In SI, as is the tolerance. */
  readonly amount: number;
  readonly tolerance?: Settings['tolerance'];
  readonly format?: FormatChoice;
  readonly anchor?: Anchor;
}

export interface Dimensions {
  /** The id and name of the feature or sketch. */
  readonly shape: string;
  readonly name: string;
  readonly labels: readonly DimensionLabel[];
  /** How many more it has than can be read at once. */
  readonly omitted: number;
  /** The curves of its sketch, which the lines refer to. */
  readonly outlines: readonly (readonly Point3[])[];
}

interface Measured {
  readonly parameter: Parameter;
  readonly caption: string;
  readonly anchor?: Anchor;
}

const MOST_LABELS = 30;

const shapeHolding = (node?: Node): Shape | undefined =>
  !node || node instanceof Shape ? node : shapeHolding(node.parent);

/** What cannot be built has no anchors, and its labels are then needed most. */
function ofSketch(sketch: Sketch, modeller: Modeller) {
  const drawn = unlessRefused(() => {
    const solved = sketch.solved(modeller.host);
    return solved.failure ? undefined : drawSketch(solved.sketch, sketch.plane(modeller));
  });
  const measured = sketch.dimensions.map(({ parameter, name, constraint }): Measured => ({
    parameter,
    caption: name,
    anchor: drawn?.anchorOf(constraint),
  }));
  return { measured, outlines: drawn?.outlines ?? [] };
}

/** `FirstLimit\Length` reads as First limit, and `Position\X` as Position X. */
const captionOf = (path: string) =>
  path
    .replace(/\\Length$/, '')
    .replace(/(?<=[a-z])[A-Z\d]/g, (start) => ` ${start.toLowerCase()}`)
    .replace('\\', ' ');

function ofFeature(feature: TypedFeature, modeller: Modeller): Measured[] {
  const anchors = unlessRefused(() => featureAnchors(feature, modeller));
  return feature.type.attributes
    .filter(({ type, cosmetic }) => type.kind === 'number' && !cosmetic)
    .filter((attribute) => !feature.modeAgainst(attribute))
    .map(({ path }) => ({ parameter: feature.parameter(path), caption: captionOf(path), anchor: anchors?.[path] }));
}

/** Of the selected sketch, or feature with its sketch. A parameter, or its formula, stands for the shape that holds it. */
export function dimensions(session: Session, { selected }: { selected?: string }): Dimensions | undefined {
  const node = nodeOf(session, selected);
  const subject = node instanceof Formula ? node.target : node;
  const shape = shapeHolding(subject);
  if (!(shape instanceof Sketch || shape instanceof TypedFeature)) return undefined;
  return onceKernelIsLoaded(session, () => {
    const modeller = new Modeller(session);
    const sketch = shape instanceof Sketch ? shape : shape.placement.sketch;
    const drawn = sketch ? ofSketch(sketch, modeller) : undefined;
    const all = [...(shape instanceof TypedFeature ? ofFeature(shape, modeller) : []), ...(drawn?.measured ?? [])];
    const isChosen = ({ parameter }: Measured) => parameter === subject || parameter.parent === subject;
    const shown = all.filter((own) => !own.parameter.settings.hidden || isChosen(own));
    const labels = shown
      .filter((own, index) => index < MOST_LABELS || (subject !== shape && isChosen(own)))
      .map(({ parameter, ...place }) => ({
        ...parameterRow(session, parameter),
        ...place,
        amount: parameter.value as number,
        tolerance: parameter.settings.tolerance,
        format: formatOf(parameter),
      }));
    return {
      shape: shape.id,
      name: shape.name,
      labels,
      omitted: shown.length - labels.length,
      outlines: drawn?.outlines ?? [],
    };
  });
}
