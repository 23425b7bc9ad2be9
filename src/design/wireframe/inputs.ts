/** What a wireframe feature stands on, as commands and files give it. */
import { z } from 'zod';
import { allOutputs } from '../../engine/graph.ts';
import type { Host } from '../../engine/host.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { listed } from '../../errors/suggestion.ts';
import { Dependent } from '../../model/dependent.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Body } from '../body/body.ts';
import { readTarget, targetInput, writeTarget } from '../measure/target.ts';
import type { Target } from '../measure/target.ts';
import type { Reference } from '../references.ts';
import { PART_AXES } from './axis.ts';
import type { Definition, WireframeInput } from './definitions.ts';
import { requireRole } from './geometry-at.ts';

/** A word is `X`, `Y` or `Z`. */
export type Source = Target | string;
export type Sources = Readonly<Record<string, readonly Source[]>>;

export const inputsField = z.record(z.string(), z.union([targetInput, z.array(targetInput)]));
export type WrittenInputs = z.infer<typeof inputsField>;

const ELEMENTS_FOR = { point: ['vertex'], line: ['edge', 'face'], curve: ['edge'], plane: ['face'] } as const;

function readSource(
  document: Document,
  { role, field }: WireframeInput,
  given: z.infer<typeof targetInput>,
  host?: Host,
) {
  if (role === 'line' && typeof given === 'string' && PART_AXES.has(given)) return given;
  const target = readTarget(document, given, host);
  const kind = 'point' in target ? 'vertex' : target.element?.kind;
  if (kind && !(ELEMENTS_FOR[role] as readonly string[]).includes(kind))
    throw new KnurlError('type', `"${field}" must be a ${role}.`);
  if (!kind && 'node' in target && target.node) requireRole(target.node, role);
  return target;
}

/** What is not given stays as in `before`, and an empty list takes an input away. Without a host it is from a file. */
export function readSources(
  document: Document,
  definition: Definition,
  given: WrittenInputs,
  before: Sources,
  host?: Host,
) {
  const { inputs, type, name } = definition;
  const stranger = Object.keys(given).find((field) => !inputs.some((own) => own.field === field));
  if (stranger !== undefined) {
    const takes = listed(inputs.map(({ field }) => `"${field}"`));
    throw new KnurlError('bad-command', `"${stranger}" is no input of the ${type} ${name}, which takes ${takes}.`);
  }
  const entries = inputs.map((input) => {
    const { field, many, optional } = input;
    const written = given[field];
    const sources =
      written === undefined
        ? (before[field] ?? [])
        : [written].flat().map((own) => readSource(document, input, own, host));
    if (sources.length < (optional ? 0 : (many ?? 1)) || (!many && sources.length > 1))
      throw new KnurlError('bad-command', `The ${type} ${name} needs ${many ? `at least ${many}` : 'one'} "${field}".`);
    return [field, sources] as const;
  });
  return Object.fromEntries(entries) as Sources;
}

function downstreamOf(start: Node): Set<Node> {
  const reached = new Set([start]);
  for (const node of reached)
    for (const next of [...node.readers, ...(node instanceof Dependent ? allOutputs(node) : [])]) reached.add(next);
  return reached;
}

/**
 * What is picked on a body is taken after its last feature so far, or the last that does not follow from `feature`.
 * The body can then go on to build on what is made from it.
 */
export function pinned(sources: Sources, feature: Node): Sources {
  const following = downstreamOf(feature);
  const pin = (source: Source): Source => {
    if (typeof source === 'string' || 'point' in source || !source.element) return source;
    const { node, element } = source;
    const last = node instanceof Body ? node.features.findLast((own) => !following.has(own)) : undefined;
    return last ? { node: last, element } : source;
  };
  return Object.fromEntries(Object.entries(sources).map(([field, own]) => [field, own.map(pin)]));
}

export function writeSources(
  { inputs }: Definition,
  sources: Sources,
  write: (node: Reference<Node>) => string | null,
) {
  const entries = inputs.flatMap(({ field, many }) => {
    const written = (sources[field] ?? []).map((own) => (typeof own === 'string' ? own : writeTarget(own, write)));
    return written.length === 0 ? [] : [[field, many ? written : written[0]!] as const];
  });
  return Object.fromEntries(entries) as WrittenInputs;
}

export const targetsIn = (sources: Sources): Target[] =>
  Object.values(sources)
    .flat()
    .filter((source) => typeof source !== 'string');
