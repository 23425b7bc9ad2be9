import type { Condition } from '../engine/computation.ts';
import type { Host } from '../engine/host.ts';
import { UPSTREAM } from '../engine/scheduler.ts';
import { KnurlError } from '../errors/knurl-error.ts';
import type { Node } from '../model/node.ts';
import { inCurrentNames } from './stable-names.ts';

/** A sketch or feature that cannot be built. It leaves whatever else needs it stale. */
export class Unbuildable extends KnurlError {
  constructor(
    readonly culprit: Node,
    readonly why: string,
  ) {
    super('geometry', `${culprit.path} cannot be built. ${why}`, { reason: UPSTREAM });
  }
}

/** One pass over the geometry at its present values, in which each node is worked out once. */
export class Modeller {
  private readonly outcomes = new Map<Node, unknown>();

  constructor(readonly host: Host) {}

  /** What a node gives, which is always the same kind of thing. A refusal is blamed on it, unless it lies upstream. */
  once<T extends object>(node: Node, make: () => T): T {
    if (!this.outcomes.has(node)) {
      // Only a file that was edited by hand can come back here before this is replaced.
      this.outcomes.set(node, new Unbuildable(node, 'It depends on itself.'));
      try {
        this.outcomes.set(node, make());
      } catch (error) {
        if (!(error instanceof KnurlError)) throw error;
        const blamed = error instanceof Unbuildable;
        this.outcomes.set(node, blamed ? error : new Unbuildable(node, inCurrentNames(node.document, error.message)));
      }
    }
    const outcome = this.outcomes.get(node);
    if (outcome instanceof Unbuildable) throw outcome;
    return outcome as T;
  }
}

export function conditionAfter(node: Node, build: () => unknown): Condition {
  try {
    build();
    return { status: 'ok', problems: [] };
  } catch (error) {
    if (!(error instanceof Unbuildable)) throw error;
    return error.culprit === node
      ? { status: 'error', problems: [{ severity: 'error', message: error.why }] }
      : { status: 'stale', problems: [{ severity: 'warning', message: error.message }] };
  }
}
