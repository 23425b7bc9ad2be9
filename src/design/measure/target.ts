/** What a measure or an extract points at. */
import { z } from 'zod';
import { pathField } from '../../engine/command.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { pointAt } from '../../geometry/exact/figure.ts';
import type { PlacedFigure } from '../../geometry/exact/figure.ts';
import type { Body } from '../../geometry/exact/free-form.ts';
import type { ElementReference, Solid } from '../../geometry/kernel.ts';
import { movedFigure } from '../../knowledge/datum/figure-of.ts';
import { NodeAlias } from '../../model/alias.ts';
import type { Document } from '../../model/document.ts';
import { nodeAt } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { portalsOnTheWay, poseThrough, requireFound } from '../../model/placement.ts';
import { DEFAULT_DISPLAY } from '../../units/show.ts';
import { point3Input, readPoint, typedPoint } from '../coordinates.ts';
import type { Modeller } from '../modeller.ts';
import { kindPicked, pickerOn, pickFields } from '../picks.ts';
import { movedSolid } from '../product/placed.ts';
import { alive, living, referenceAt } from '../references.ts';
import type { Reference } from '../references.ts';
import { requireUpToDate, SolidShape } from '../solid-shape.ts';
import { makersOf } from '../stable-names.ts';
import { elementFigure } from '../wireframe/element-figure.ts';
import { figureAt, freeFormIn, hasFigure } from '../wireframe/geometry-at.ts';

/** `of` is a body, or a feature for the body as it is after that. */
export const elementFields = { of: pathField.nullish(), ...pickFields };

export const targetInput = z.union(
  [pathField.nullable(), z.strictObject({ point: point3Input }), z.strictObject(elementFields)],
  'must be the path of a body, a feature or other geometry, or { point }, or { of?, face | edge | vertex }',
);

export interface ElementTarget {
  readonly node: Reference<SolidShape>;
  readonly element: ElementReference;
}

export type Target =
  | { readonly node: Reference<Node>; readonly element?: undefined }
  | ElementTarget
  /** In a product: a part's solid, where it lies. */
  | { readonly node: NodeAlias; readonly element?: ElementReference }
  | { readonly point: [string, string, string] };

type ElementInput = z.infer<z.ZodObject<typeof elementFields>>;

function elementOn(given: ElementInput, solidIn: (host: Host) => Solid, host?: Host): ElementReference {
  const kind = kindPicked(given);
  const solid = () => {
    if (host) return solidIn(host);
    throw new KnurlError('bad-file', 'A file must give faces, edges and vertices by their names.');
  };
  return { kind, name: pickerOn(solid, host?.options ?? DEFAULT_DISPLAY)(kind, given[kind]!) };
}

/** Without a host it comes from a file, and must not need the kernel. */
export function readElement(document: Document, given: ElementInput, host?: Host): ElementTarget {
  const node = referenceAt(document, given.of === undefined ? 'PartBody' : given.of, SolidShape, 'a body or a feature');
  return { node, element: elementOn(given, (own) => alive(node, 'solid').requireSolid(own), host) };
}

function placedSolid(alias: NodeAlias, host: Host, modeller?: Modeller): Solid {
  const shape = requireFound(alias);
  if (!(shape instanceof SolidShape)) throw new KnurlError('type', `${alias.path} is not a body or a feature.`);
  return movedSolid(
    host.kernel(),
    requireUpToDate(shape).requireSolid(host, modeller),
    poseThrough(portalsOnTheWay(alias)),
  );
}

function readInPart(document: Document, given: z.infer<typeof targetInput>, host?: Host): Target | undefined {
  const fields = typeof given === 'string' ? { of: given } : given && 'of' in given ? given : {};
  const node = fields.of && document.documentKind === 'product' ? nodeAt(document, fields.of) : undefined;
  if (!(node instanceof NodeAlias)) return undefined;
  if (typeof given === 'string') return { node };
  return { node, element: elementOn(fields, (own) => placedSolid(node, own), host) };
}

export function readTarget(document: Document, given: z.infer<typeof targetInput>, host?: Host): Target {
  const inPart = readInPart(document, given, host);
  if (inPart) return inPart;
  if (given === null || typeof given === 'string') {
    const node = given === null ? null : nodeAt(document, given);
    return {
      node:
        node && hasFigure(node)
          ? node
          : referenceAt(document, given, SolidShape, 'a body, a feature or other geometry'),
    };
  }
  if ('point' in given) return { point: typedPoint(given.point, host?.options ?? DEFAULT_DISPLAY) };
  return readElement(document, given, host);
}

type Writer = (node: Reference<Node>) => string | null;

export const writeElement = (
  { node, element }: { node: Reference<Node>; element: ElementReference },
  write: Writer,
) => ({
  of: write(node),
  [element.kind]: element.name,
});

export function writeTarget(target: Target, write: Writer): z.infer<typeof targetInput> {
  if ('point' in target) return { point: [...target.point] };
  return target.element ? writeElement({ ...target, element: target.element }, write) : write(target.node);
}

export const sourcesOf = (targets: readonly Target[]) =>
  living(targets.map((target) => ('node' in target ? target.node : null)));

/** The features that made the faces which name these targets. */
export const makersOfTargets = (document: Document, targets: readonly Target[]) =>
  makersOf(
    document,
    targets.flatMap((target) => ('node' in target && target.element?.name) || []),
  );

export type Located =
  { readonly figure: PlacedFigure } | { readonly solid: Solid; readonly element?: ElementReference };

export function located(target: Target, modeller: Modeller): Located {
  if ('point' in target) return { figure: pointAt(readPoint(target.point)) };
  const node = alive<Node>(target.node, 'geometry');
  if (node instanceof NodeAlias) {
    if (!hasFigure(requireFound(node)))
      return { solid: placedSolid(node, modeller.host, modeller), element: target.element };
    return {
      figure: movedFigure(modeller.host, figureAt(node.original, modeller), poseThrough(portalsOnTheWay(node))),
    };
  }
  if (!(node instanceof SolidShape)) return { figure: figureAt(node, modeller) };
  return { solid: node.requireSolid(modeller.host, modeller), element: target.element };
}

export function bodyOfLocated(host: Host, own: Located): Body {
  if ('figure' in own) return own.figure;
  return own.element ? elementFigure(freeFormIn(host), own.solid, own.element) : { kind: 'solid', solid: own.solid };
}

export function figureOfTarget(target: Target, modeller: Modeller): PlacedFigure {
  const body = bodyOfLocated(modeller.host, located(target, modeller));
  if (body.kind === 'solid') throw new KnurlError('geometry', 'A whole solid is no point, curve or surface.');
  return body;
}
