import { Computation, driverOf, usersOf } from '../../engine/computation.ts';
import type { Host } from '../../engine/host.ts';
import { embeddedFormats } from '../../knowledge/parameter/formats.ts';
import type { Document } from '../../model/document.ts';
import type { Node } from '../../model/node.ts';
import { Intrinsic, Parameter } from '../../model/parameter.ts';
import { NODE_KINDS } from '../node-kinds.ts';
import type { SavedNode } from './format.ts';
import { Digests, saveLastRun } from './last-run.ts';
import { layOut } from './lay-out.ts';
import { saveSettings } from './saved-settings.ts';
import { saveValue } from './saved-values.ts';
import { gatherGeometry } from './shared-geometry.ts';

/** The relations that are saved although a parameter that they use is not. */
export function usersOfVolatile(document: Document): Computation[] {
  const users = new Set(document.subtree().flatMap((node) => (node.settings.volatile ? usersOf(node) : [])));
  return [...users].filter(
    (user) => !user.outputs.some((output) => output.settings.volatile && user.goesWith?.(output)),
  );
}

/** An intrinsic that was only looked at must not show in the file. */
export function isAsNew(intrinsic: Node): boolean {
  const untouched = intrinsic instanceof Intrinsic && intrinsic.value === intrinsic.initial;
  return untouched && Object.keys(intrinsic.settings).length === 0 && intrinsic.children.length === 0;
}

class Saver {
  private readonly digests: Digests;
  private readonly written = new Set<string>();
  /** Nothing can be recomputed downstream of a volatile parameter, or of a part that is missing or not loaded. */
  private readonly keepsAllValues: boolean;

  constructor(host: Host, document: Document) {
    this.digests = new Digests(host);
    this.keepsAllValues = document.kind === 'product' || usersOfVolatile(document).length > 0;
  }

  save(node: Node): SavedNode | undefined {
    const isOwn = node.parent && !node.builtIn;
    const fields = isOwn ? (NODE_KINDS.get(node.kind)!.save(node, this.written) as object | undefined) : {};
    if (!fields) return undefined;
    const intrinsics = node.intrinsics.filter((intrinsic) => !isAsNew(intrinsic));
    const children = [...intrinsics, ...node.children].flatMap((child) => this.save(child) ?? []);
    const saved = {
      kind: node.builtIn ? undefined : node.kind,
      name: node.name,
      id: isOwn && node.id !== node.name ? node.id : undefined,
      ...fields,
      ...(node instanceof Parameter && saveValue(node, this.keepsValue(node))),
      ...saveSettings(node),
      lastRun: node instanceof Computation && !this.runsOnOpening(node) ? saveLastRun(node, this.digests) : undefined,
      children: children.length > 0 ? children : undefined,
    };
    const saysNothing = node.builtIn && Object.values(saved).filter((value) => value !== undefined).length === 1;
    return saysNothing ? undefined : saved;
  }

  private runsOnOpening({ recomputable, counted, status, settings, found }: Computation): boolean {
    return recomputable && (!counted || (status === 'ok' && !settings.update && !found));
  }

  private keepsValue(parameter: Parameter): boolean {
    const driver = driverOf(parameter);
    // Activities decide who drives what, which must be known before anything runs.
    return (
      driver?.document !== parameter.document ||
      this.keepsAllValues ||
      !this.runsOnOpening(driver) ||
      parameter.name === 'Activity'
    );
  }
}

export function saveDocument(host: Host, document: Document): string {
  const valueFormats = embeddedFormats(document);
  const root = new Saver(host, document).save(document)!;
  return layOut({ ...root, geometry: gatherGeometry(root), ...(valueFormats.length > 0 && { valueFormats }) });
}

export const bytesOf = (host: Host, document: Document) => new TextEncoder().encode(saveDocument(host, document));
