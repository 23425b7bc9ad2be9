import type { Loop } from '../../automation/generative/loop/loop.ts';
import type { Joint } from '../../design/mechanism/joint.ts';
import type { Mechanism } from '../../design/mechanism/mechanism.ts';
import { Component } from '../../design/product/component.ts';
import { Shape } from '../../design/shape.ts';
import { SolidShape } from '../../design/solid-shape.ts';
import { instanceAround, isUserFeature, troubleInside } from '../../design/template/user-feature.ts';
import { conditionOf } from '../../engine/computation.ts';
import type { Condition, Problem } from '../../engine/computation.ts';
import { Check } from '../../knowledge/check/check.ts';
import { Formula } from '../../knowledge/formula/formula.ts';
import { linkOf } from '../../knowledge/link/external-link.ts';
import { isPublishable, Publication } from '../../knowledge/link/publication.ts';
import { Reaction } from '../../knowledge/reaction/reaction.ts';
import { Relation } from '../../knowledge/script/relation.ts';
import { isAlias } from '../../model/alias.ts';
import type { Status } from '../../model/dependent.ts';
import type { Node } from '../../model/node.ts';
import { Parameter } from '../../model/parameter.ts';
import type { Settings } from '../../model/settings.ts';
import type { Session } from '../../workspace/session.ts';
import { faultOfLastBuild } from '../solids.ts';
import { hasLook, ownLookOf } from '../../design/wireframe/look.ts';
import { shownComment } from './comment.ts';
import { referenceTo } from './node-reference.ts';
import type { NodeReference } from './node-reference.ts';
import { oneLine, withoutComments } from './one-line.ts';
import { summariseValue } from './value-summary.ts';
import type { ValueSummary } from './value-summary.ts';

export type { NodeReference };

/** What a row shows of a node. */
export interface NodeSummary extends NodeReference {
  readonly status: Status;
  /** The first of its problems. */
  readonly problem?: Problem;
  /** Only a parameter has one. */
  readonly value?: ValueSummary;
  /** Its formula or condition, on one line. */
  readonly definition?: string;
  /** Its comment, with its value in place of `\V`. */
  readonly hint?: string;
  readonly hidden?: true;
  readonly hasUrls?: true;
  /** Of a relation that does not run by itself. */
  readonly update?: Settings['update'];
  readonly renamable: boolean;
  readonly publishable: boolean;
  /** An external parameter, or its link. */
  readonly external?: true;
  /** An instance whose template has changed. */
  readonly outdated?: true;
  /** Absent for what cannot be switched on and off. */
  readonly active?: boolean;
  /** Only what is drawn has one, and a geometrical set. */
  readonly appearance?: { readonly shown: boolean; readonly colour?: string };
}

function activityOf(node: Node): boolean | undefined {
  if (node instanceof Component) return node.activated;
  if (linkOf(node)) return linkOf(node)!.following;
  if (node instanceof Relation) return node.automatic ? node.active : undefined;
  const activity = node instanceof Shape ? node.child('Activity') : undefined;
  return activity instanceof Parameter && activity.builtIn ? activity.value === true : undefined;
}

/** As `conditionOf`, but it never builds a solid. */
export function quickCondition(session: Session, given: Node): Condition {
  const node = given.original;
  if (isAlias(given) || linkOf(given))
    return node instanceof Shape ? quickCondition(session, node) : conditionOf(given, session);
  if (!(node instanceof Shape) || node.troubled) return conditionOf(node, session);
  if (activityOf(node) === false) return { status: 'inactive', problems: [] };
  return (
    faultOfLastBuild(node) ?? (isUserFeature(node) ? troubleInside(node) : undefined) ?? { status: 'ok', problems: [] }
  );
}

/** With the feature or component that owns it, or many formulas would read `Length = …`. */
const shortTargetOf = ({ target }: Formula) =>
  target.path
    .split('\\')
    .filter((name, index) => index > 0 || target.document.find(name)?.kind !== 'body')
    .join('\\');

// By kind, since the first screen does without the code of these classes.
const isJoint = (node: Node): node is Joint => node.kind === 'joint';
const isLoop = (node: Node): node is Loop => node.kind === 'loop';
const isMechanism = (node: Node): node is Mechanism => node.kind === 'mechanism';

/** A line break with an operand on either side. */
const BETWEEN_STATEMENTS = /(?<=[\w)`"])(?<!\b(?:and|or|not))[ \t]*\r?\n\s*(?!(?:and|or)\b)(?=[\w(`"])/gi;

function definitionOf(node: Node): string | undefined {
  if (node instanceof Component) return node.linked && `(${node.linked.properties.text('Part Number')})`;
  if (isJoint(node)) return `${node.type}: ${node.components.map(({ name }) => name).join(', ')}`;
  if (isMechanism(node)) return node.fixed?.attached ? `${node.fixed.name} is fixed` : undefined;
  if (node instanceof Publication) return node.referent && `→ ${node.referent.path}`;
  if (node instanceof Formula) return oneLine(`${shortTargetOf(node)} = ${withoutComments(node.script.source)}`);
  if (isLoop(node)) return `i = ${node.from.value as number} to ${node.to.value as number}`;
  if (node instanceof Reaction) return oneLine(`${node.event} of ${node.sources.map(({ name }) => name).join(', ')}`);
  if (node instanceof Check) return oneLine(withoutComments(node.script.source).replace(BETWEEN_STATEMENTS, '; '));
  return node.driver instanceof Formula ? oneLine(`= ${withoutComments(node.driver.script.source)}`) : undefined;
}

export function summarise(session: Session, node: Node): NodeSummary {
  const { status, problems } = quickCondition(session, node);
  const { original } = node;
  return {
    ...referenceTo(node),
    status,
    problem: problems[0],
    value: node instanceof Parameter ? summariseValue(node, session.options) : undefined,
    definition: definitionOf(original),
    hint: shownComment(node, session.options),
    hidden: node.settings.hidden,
    hasUrls: node.settings.urls && true,
    update: node.settings.update,
    renamable: !node.builtIn,
    publishable: isPublishable(node),
    external: linkOf(original) && true,
    outdated:
      (isUserFeature(node) &&
        !instanceAround(node) &&
        session.templates.freshness(undefined, node).status === 'outdated') ||
      undefined,
    active: activityOf(original),
    appearance:
      original instanceof SolidShape || original instanceof Component
        ? { shown: original.shown, colour: original.colour }
        : hasLook(original)
          ? ownLookOf(original)
          : undefined,
  };
}

/** What an editor shows of the node that it edits. */
export interface EditedNode extends NodeSummary {
  readonly problems: readonly Problem[];
}

export const summariseEdited = (session: Session, node: Node): EditedNode => ({
  ...summarise(session, node),
  problems: quickCondition(session, node).problems,
});
