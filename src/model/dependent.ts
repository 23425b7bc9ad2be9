import type { ErrorData } from '../errors/knurl-error.ts';
import { packed, shareDefaults, unpacked } from './compact.ts';
import type { Packed } from './compact.ts';
import type { Document } from './document.ts';
import { Node, NONE } from './node.ts';

export type Status = 'ok' | 'failed' | 'error' | 'stale' | 'inactive';

/** A question about the tree that a relation asked when it ran. */
export interface Watch {
  readonly node: Node;
  /** `self`: its name, place and settings. `children`: their names. `below`: which nodes of `type` lie under it. */
  readonly aspect: 'self' | 'children' | 'below';
  readonly type?: string;
}

/** What a relation turned out to use when it last ran, besides what its text names. */
export interface Findings {
  readonly reads: readonly Node[];
  readonly writes: readonly Node[];
  readonly watches: readonly Watch[];
  readonly files: readonly string[];
}

export interface Links {
  /** Parameters whose values it reads, and nodes whose results it reads. */
  readonly inputs: readonly Node[];
  /** What it drives while it is active. */
  readonly outputs: readonly Node[];
  /** Other nodes that it names. */
  readonly mentions: readonly Node[];
  readonly found: Findings | undefined;
}

/** A node that has edges in the dependency graph. The engine maintains them. */
export abstract class Dependent extends Node implements Links {
  declare inputs: readonly Node[];
  declare mentions: readonly Node[];
  declare found: Findings | undefined;
  declare status: Status;
  /** Why it is in error, or why its last run could not finish. */
  declare problem: ErrorData | undefined;
  declare private packedOutputs: Packed<Node>;

  static {
    shareDefaults(this.prototype, { mentions: NONE, status: 'ok' });
  }

  constructor(document: Document, name: string) {
    super(document, name);
    this.inputs = NONE;
    this.packedOutputs = NONE;
  }

  get outputs(): readonly Node[] {
    return unpacked(this.packedOutputs);
  }

  set outputs(outputs: readonly Node[]) {
    this.packedOutputs = packed(outputs);
  }

  get active(): boolean {
    return true;
  }

  /** Whether people are kept from setting what it drives. */
  get holdsOutputs(): boolean {
    return this.active;
  }

  /** Whether what it drives is out of date. */
  get troubled(): boolean {
    return this.status === 'error' || this.status === 'stale';
  }
}
