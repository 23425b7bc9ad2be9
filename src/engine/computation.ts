import type { Postfix } from '../language/run/postfix.ts';
import type { SlottedEntity } from '../language/run/runtime.ts';
import { isAlias } from '../model/alias.ts';
import { Dependent } from '../model/dependent.ts';
import type { Links, Status } from '../model/dependent.ts';
import type { Document } from '../model/document.ts';
import type { Fingerprint } from '../model/fingerprint.ts';
import { NONE } from '../model/node.ts';
import type { Node } from '../model/node.ts';
import type { Parameter } from '../model/parameter.ts';
import type { Host } from './host.ts';
import type { Recorder } from './recorder.ts';
import type { Transaction } from './transaction.ts';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Condition {
  readonly status: Status;
  readonly problems: readonly Problem[];
}

export type Wiring = Omit<Links, 'found'>;

/** A run that is nothing but `target = postfix(operands)`, where the target takes any number. */
export interface Calculation {
  readonly postfix: Postfix;
  readonly operands: readonly SlottedEntity[];
  /** No alias. */
  readonly target: Parameter;
}

let created = 0;

/** All that the engine knows of a relation or a feature: what it reads, what it drives, and that it can run. */
export abstract class Computation extends Dependent {
  /** Greater than the rank of everything upstream. */
  declare rank: number;
  /** Among equal ranks, the older runs first. */
  declare readonly serial: number;
  /** Its place in the last `FlatGraph` that took it in. */
  declare flatIndex: number;
  /** Whether it is the driver of its outputs. */
  declare driving: boolean;
  /** The relation that made it, and whose trouble it shares. */
  declare maker: Computation | undefined;

  constructor(document: Document, name: string) {
    super(document, name);
    this.rank = 0;
    this.serial = created++;
    this.flatIndex = 0;
    this.driving = false;
  }

  /** Its edges as its definition now stands. */
  abstract wiring(): Wiring;

  /** Writes its outputs, or throws a `KnurlError`. Only a check gives `failed`. */
  abstract run(transaction: Transaction): 'ok' | 'failed';

  /**
   * Takes the place of `run` in a relation that creates and deletes nodes. It is called when nothing else is left to
   * run, and acts as a command does. If it throws a `KnurlError`, all that it did is taken back.
   */
  generate?(transaction: Transaction, recorder: Recorder): void;

  /** What `run` does, if that is a calculation and stays one until more than a number changes. */
  calculation?(): Calculation | undefined;

  /** The nodes that `generate` has made and keeps. */
  get made(): readonly Node[] {
    return NONE;
  }

  /** Adds its definition to the digest of a saved file. */
  abstract describe(fingerprint: Fingerprint): void;

  /** Whether `evaluated` counts it. */
  get counted(): boolean {
    return true;
  }

  get mayReadOutputs(): boolean {
    return false;
  }

  /** Whether opening can simply run it again, silently and without the kernel, so that the file need not keep its outputs. */
  get recomputable(): boolean {
    return false;
  }

  /** The parameter that switches it on and off, once something has asked for it. */
  get activityInput(): Node | undefined {
    return undefined;
  }

  /** Whether deleting `node` would take something from it. */
  uses(node: Node): boolean {
    return this.inputs.includes(node) || this.mentions.includes(node) || this.outputs.includes(node);
  }

  /** Nodes outside it that have no purpose without it, and are deleted with it. */
  get companions(): readonly Node[] {
    return [];
  }

  /** Whether it has no purpose once `node` is deleted, and goes with it. */
  goesWith?(node: Node): boolean;

  /** Called after nodes that it uses were deleted by force. */
  lose?(transaction: Transaction): void;

  /** Called before names change. What it returns is called afterwards, to keep its text meaning the same nodes. */
  keepReferences?(transaction: Transaction): () => void;

  /** Whether its text holds this word, so that a new node of that name might change what the text means. */
  spells?(word: string): boolean;

  /** Called after names have changed, if it is in error: what it lacked may now exist. */
  recover?(transaction: Transaction): void;

  /** Called after its children were added, removed or reordered. */
  rearrange?(transaction: Transaction): void;

  /** May throw `Pending`, where the answer needs the kernel. */
  condition(host: Host): Condition;
  condition(): Condition {
    const { status, problem } = this;
    if (!problem) return { status, problems: [] };
    const { message, line, column } = problem;
    const place = line === undefined ? {} : { line, column };
    return { status, problems: [{ severity: status === 'error' ? 'error' : 'warning', message, ...place }] };
  }
}

/** Every dependent is a computation; the model just cannot name the class. */
export const asComputations = (dependents: Iterable<Dependent>) => dependents as readonly Computation[];
export const driverOf = (node: Node) => node.driver as Computation | undefined;

export function conditionOf(node: Node, host: Host): Condition {
  if (node instanceof Computation) return node.condition(host);
  if (isAlias(node)) {
    if (!node.seat.lost) return conditionOf(node.original, host);
    const message = `It is missing${node.valueType ? ', and keeps its last value' : ''}. Relink or replace its component.`;
    return { status: 'error', problems: [{ severity: 'error', message }] };
  }
  const link = node.valueType && node.children.find(({ kind }) => kind === 'external-link');
  if (link) return conditionOf(link, host);
  const { driver, remark } = node;
  const status = driver?.troubled ? 'stale' : remark?.severity === 'error' ? 'error' : 'ok';
  return { status, problems: remark ? [remark] : [] };
}

/** The relations and features that name a node, besides its owner and the formulas that belong to it. */
export function usersOf(node: Node): Computation[] {
  const all = new Set(asComputations([...node.readers, ...node.mentioners]));
  return [...all]
    .filter((user) => !node.isWithin(user) && user.uses(node) && !user.goesWith?.(node))
    .sort((a, b) => a.serial - b.serial);
}
