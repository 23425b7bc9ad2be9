import { TypedFeature } from '../../design/feature/feature.ts';
import type { Modeller } from '../../design/modeller.ts';
import { featureBefore, solidToStandOn } from '../../design/solid-shape.ts';
import type {
  CircularPatternStep,
  HoleStep,
  PadStep,
  PocketStep,
  Point3,
  PrimitiveStep,
  Profile,
  RevolutionStep,
  SketchPlane,
} from '../../geometry/recipe.ts';
import {
  across,
  cross,
  dot,
  minus,
  norm,
  normalOf,
  ORIGIN,
  plus,
  pointOn,
  times,
  unit,
  X,
  Y,
} from '../../geometry/vector.ts';
import { arcPoints } from './anchor.ts';
import type { Anchor } from './anchor.ts';
import { middleOf, pointsAlong } from './sketch-anchors.ts';

/** By the path of an attribute from its feature. */
type Anchors = Readonly<Record<string, Anchor | undefined>>;

const ON_FACES: Anchor = { kind: 'faces' };

const span = (starts: readonly Point3[], direction: Point3, length: number | 'through' = 0): Anchor | undefined =>
  length === 'through' || length === 0 ? undefined : { kind: 'span', starts, vector: times(direction, length) };

const circle = (kind: 'radius' | 'diameter', plane: SketchPlane, radius: number): Anchor => ({
  kind,
  centre: plane.origin,
  rim: arcPoints(plane, radius),
});

const outlineOf = ({ elements, plane }: Profile) => elements.flatMap((element) => pointsAlong(element, plane));

function extrusion({ kind, profile, firstLimit, secondLimit }: PadStep | PocketStep): Anchors {
  const forward = times(normalOf(profile.plane), kind === 'pad' ? 1 : -1);
  const starts = outlineOf(profile);
  return {
    'FirstLimit\\Length': span(starts, forward, firstLimit),
    'SecondLimit\\Length': span(starts, times(forward, -1), secondLimit),
  };
}

/** The turn that carries a point round an axis. */
function turnOf(point: Point3, pivot: Point3, axis: Point3, sweep: number): Anchor | undefined {
  const arm = across(minus(point, pivot), axis);
  if (norm(arm) < 1e-9 || sweep === 0) return undefined;
  const h = unit(arm);
  return { kind: 'angle', plane: { origin: minus(point, arm), h, v: cross(axis, h) }, sweep, radius: norm(arm) };
}

function revolution({ profile, axis, startAngle, endAngle }: RevolutionStep): Anchors {
  const { plane } = profile;
  const pivot = typeof axis === 'string' ? plane.origin : pointOn(plane, axis.from);
  const along =
    typeof axis !== 'string' ? unit(minus(pointOn(plane, axis.to), pivot)) : axis === 'H' ? plane.h : plane.v;
  const reach = (point: Point3) => norm(across(minus(point, pivot), along));
  const outermost = outlineOf(profile).reduce((a, b) => (reach(b) > reach(a) ? b : a), pivot);
  return {
    StartAngle: turnOf(outermost, pivot, along, startAngle),
    EndAngle: turnOf(outermost, pivot, along, endAngle),
  };
}

function primitive(step: PrimitiveStep): Anchors {
  const plane = step.placement ?? { origin: ORIGIN, h: X, v: Y };
  const { origin, h, v } = plane;
  const up = normalOf(plane);
  if (step.kind === 'box') {
    const [width, height, length] = [times(h, step.width), times(v, step.height), times(up, step.length)];
    const corners = (a: Point3, b: Point3) => [origin, plus(origin, a), plus(origin, b), plus(origin, plus(a, b))];
    return {
      Width: span(corners(height, length), h, step.width),
      Height: span(corners(width, length), v, step.height),
      Length: span(corners(width, height), up, step.length),
    };
  }
  if (step.kind === 'sphere') return { Radius: circle('radius', plane, step.radius) };
  if (step.kind === 'torus') {
    const section = { origin: pointOn(plane, [step.innerRadius + step.sectionRadius, 0]), h, v: up };
    return {
      InnerRadius: circle('radius', plane, step.innerRadius),
      SectionRadius: circle('radius', section, step.sectionRadius),
    };
  }
  return { Radius: circle('radius', plane, step.radius), Length: span(arcPoints(plane, step.radius), up, step.length) };
}

const baseOf = (feature: TypedFeature, modeller: Modeller) => solidToStandOn(featureBefore(feature), modeller);

/** The plane of a hole's face, centred on the hole. */
function mouthOf(feature: TypedFeature, { face, at }: HoleStep, modeller: Modeller): SketchPlane {
  const plane = baseOf(feature, modeller).facePlane(face);
  const normal = normalOf(plane);
  return { ...plane, origin: minus(at, times(normal, dot(minus(at, plane.origin), normal))) };
}

function hole({ diameter, depth, form }: HoleStep, mouth: SketchPlane): Anchors {
  const inward = times(normalOf(mouth), -1);
  const wall = {
    Diameter: circle('diameter', mouth, diameter / 2),
    Depth: span(arcPoints(mouth, diameter / 2), inward, depth),
  };
  if (!form || form.kind === 'tapered') return wall;
  const head = { counterbored: 'Counterbore', counterdrilled: 'Counterdrill', countersunk: 'Countersink' }[form.kind];
  const radius = form.kind === 'countersunk' ? diameter / 2 + form.depth * Math.tan(form.angle / 2) : form.diameter / 2;
  return {
    ...wall,
    [`${head}Diameter`]: circle('diameter', mouth, radius),
    [`${head}Depth`]: span(arcPoints(mouth, radius), inward, form.depth),
  };
}

/** A point of what a pattern repeats. */
function originalOf(pattern: TypedFeature, modeller: Modeller): Point3 {
  const [original] = pattern.placement.of ?? [];
  if (original instanceof TypedFeature) {
    const step = original.step(modeller);
    if (step.kind === 'hole') return mouthOf(original, step, modeller).origin;
    if ('profile' in step) return middleOf(outlineOf(step.profile));
    if ('placement' in step && step.placement) return step.placement.origin;
  }
  const { min, max } = baseOf(pattern, modeller).bounds();
  return middleOf([min, max]);
}

const spacing = ({ origin, axis, angle }: CircularPatternStep, point: Point3) =>
  turnOf(point, origin, unit(axis), angle);

/** May throw `Pending`, or a refusal where the feature has nothing to stand on. */
export function featureAnchors(feature: TypedFeature, modeller: Modeller): Anchors {
  const step = feature.step(modeller);
  switch (step.kind) {
    case 'pad':
    case 'pocket':
      return extrusion(step);
    case 'shaft':
    case 'groove':
      return revolution(step);
    case 'box':
    case 'cylinder':
    case 'cone':
    case 'sphere':
    case 'torus':
      return primitive(step);
    case 'hole':
      return hole(step, mouthOf(feature, step, modeller));
    case 'fillet':
      return { Radius: { kind: 'faces', prefix: 'R' } };
    case 'chamfer':
      return { Length1: ON_FACES, Length2: ON_FACES, Angle: ON_FACES };
    case 'draft':
      return { Angle: ON_FACES };
    case 'shell':
      return { DefaultInsideThickness: ON_FACES };
    case 'thickness':
      return { DefaultThickness: ON_FACES };
    case 'rectangularPattern': {
      const starts = [originalOf(feature, modeller)];
      const [Step1, Step2] = [step.first, step.second].map((row) =>
        row && row.count > 1 ? span(starts, unit(row.direction), row.spacing) : undefined,
      );
      return { Step1, Step2 };
    }
    case 'circularPattern':
      return { AngularSpacing: spacing(step, originalOf(feature, modeller)) };
    default:
      return {};
  }
}
