/** The points, curves and surfaces that sketches, features and measures stand on. */
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { PlacedFigure } from '../../geometry/exact/figure.ts';
import type { FreeForm } from '../../geometry/exact/free-form.ts';
import { asPlaced, asPlane } from '../../geometry/exact/kinds.ts';
import type { SketchPlane } from '../../geometry/recipe.ts';
import { freeForm } from '../../geometry/wireframe/free-form.ts';
import { Datum } from '../../knowledge/datum/datum.ts';
import { figureHeld, isGeometric } from '../../knowledge/datum/figure-of.ts';
import type { Document } from '../../model/document.ts';
import { nodeAt } from '../../model/names.ts';
import type { Node } from '../../model/node.ts';
import { withArticle } from '../../units/number-type.ts';
import type { Modeller } from '../modeller.ts';
import { alive } from '../references.ts';
import type { Reference } from '../references.ts';

/** The types of node that can serve in each role. */
const ROLES = {
  point: ['Point', 'ExtractedVertex'],
  line: ['Line', 'Circle', 'Curve', 'ExtractedEdge', 'Plane'],
  curve: ['Line', 'Circle', 'Curve', 'ExtractedEdge', 'Sketch'],
  plane: ['Plane'],
  surface: ['Plane', 'Surface', 'ExtractedFace'],
  'bounded surface': ['Surface', 'ExtractedFace'],
} as const satisfies Record<string, readonly string[]>;

/** A `line` is whatever gives an axis or a direction. */
export type Role = keyof typeof ROLES;

export const hasFigure = (node: Node): boolean => node instanceof Datum || isGeometric(node);

const servesAs = (node: Node, role: Role): boolean =>
  hasFigure(node) && (ROLES[role] as readonly string[]).includes(node.typeName.replace(/UserFeature$/, ''));

export const rolesOf = (node: Node): Role[] => (Object.keys(ROLES) as Role[]).filter((role) => servesAs(node, role));

export function requireRole(node: Node, ...roles: readonly Role[]): Node {
  if (roles.some((role) => servesAs(node, role))) return node;
  const type = withArticle(node.valueType?.name ?? node.typeName);
  throw new KnurlError('type', `${node.path} is ${type}, not ${roles.map((role) => `a ${role}`).join(' or ')}.`);
}

export function geometryAt(document: Document, path: string | null, role: Role): Reference<Node> {
  return path === null ? null : requireRole(nodeAt(document, path), role);
}

export const freeFormIn = (host: Host): FreeForm => freeForm(() => host.kernel());

/** At the present values. May throw `Pending`. */
export function figureAt(node: Node, modeller: Modeller): PlacedFigure {
  if (node instanceof Datum) return asPlaced(figureHeld(node, node.value), node.path);
  if (isGeometric(node)) return asPlaced(node.figureIn(modeller.host, modeller), node.path);
  throw new KnurlError('geometry', `${node.path} is no point, curve or surface.`);
}

export function planeAt(reference: Reference<Node> | undefined, modeller: Modeller): SketchPlane {
  const node = alive(reference, 'plane');
  return asPlane(figureAt(node, modeller), node.path);
}
