import { KnurlError } from '../errors/knurl-error.ts';
import type { ErrorData } from '../errors/knurl-error.ts';
import { isAlias } from '../model/alias.ts';
import type { Alias } from '../model/alias.ts';
import type { Dependent, Links, Status } from '../model/dependent.ts';
import type { Journal } from '../model/journal.ts';
import { NONE } from '../model/node.ts';
import type { Node } from '../model/node.ts';
import { driverOf } from './computation.ts';
import type { Computation } from './computation.ts';
import { placeInOrder } from './order.ts';

/** The reversible changes to the edges of the dependency graph. */

interface Connection extends Links {
  readonly driving: boolean;
}

const DISCONNECTED: Connection = { inputs: NONE, outputs: NONE, mentions: NONE, found: undefined, driving: false };

/** Short arrays are copied, because a push would reserve room for 16 more. */
function including(dependents: readonly Dependent[], added: Dependent): readonly Dependent[] {
  if (dependents.length === 0) return [added];
  if (dependents.length < 8) return dependents.toSpliced(dependents.length, 0, added);
  (dependents as Dependent[]).push(added);
  return dependents;
}

function excluding(dependents: readonly Dependent[], removed: Dependent): readonly Dependent[] {
  (dependents as Dependent[]).splice(dependents.lastIndexOf(removed), 1);
  return dependents;
}

export function allOutputs({ outputs, found }: Links): readonly Node[] {
  return found ? [...outputs, ...found.writes] : outputs;
}

function editEdges(computation: Computation, edit: typeof including): void {
  const { inputs, mentions, found } = computation;
  for (const node of found ? [...inputs, ...found.reads] : inputs) node.readers = edit(node.readers, computation);
  for (const node of mentions) node.mentioners = edit(node.mentioners, computation);
  for (const node of allOutputs(computation)) {
    node.mentioners = edit(node.mentioners, computation);
    if (computation.driving) node.driver = edit === including ? computation : undefined;
  }
}

function aliasesIn({ document }: Computation, links: Links): readonly Alias[] {
  if (document.documentKind !== 'product') return NONE;
  return [...links.inputs, ...(links.found?.reads ?? []), ...links.mentions, ...allOutputs(links)].filter(isAlias);
}

/** Keeps the edges of computations that drive nothing with their aliases, while `change` leads those elsewhere. */
export function moveEdges(computations: readonly Computation[], change: () => void): void {
  for (const computation of computations) editEdges(computation, excluding);
  change();
  for (const computation of computations) editEdges(computation, including);
  computations.forEach(placeInOrder);
}

/** Gives the connection that it had. */
function exchange(computation: Computation, next: Connection): Connection {
  const { inputs, outputs, mentions, found, driving } = computation;
  const released = aliasesIn(computation, computation);
  for (const { seat } of aliasesIn(computation, next)) seat.hold(computation);
  editEdges(computation, excluding);
  computation.inputs = next.inputs;
  computation.outputs = next.outputs;
  // Left unset, these take no room.
  if (next.mentions !== mentions) computation.mentions = next.mentions;
  if (next.found !== found) computation.found = next.found;
  computation.driving = next.driving;
  editEdges(computation, including);
  for (const { seat } of released) seat.release(computation);
  if (next.found) computation.document.watchers.add(computation);
  else if (found) computation.document.watchers.delete(computation);
  return { inputs, outputs, mentions, found, driving };
}

export function drivenError(node: Node, driver: Dependent): KnurlError {
  const where = driver.document === node.document ? '' : ` of ${driver.document.name}`;
  return new KnurlError(
    'driven',
    `${node.path} is driven by ${driver.path}${where}. Edit or deactivate that relation first.`,
  );
}

/** Changes some of a computation's edges. Throws `driven` or `cycle`, and then leaves them as they were. */
export function connect(journal: Journal, computation: Computation, changes: Partial<Connection>): void {
  const { inputs = computation.inputs, outputs = computation.outputs, mentions = computation.mentions } = changes;
  const { found } = 'found' in changes ? changes : computation;
  let other: Connection = { inputs, outputs, mentions, found, driving: changes.driving ?? computation.driving };
  for (const output of other.driving ? allOutputs(other) : NONE) {
    const rival = driverOf(output);
    if (!rival || rival === computation) continue;
    if (rival.active) throw drivenError(output, rival);
    // Its Activity has just gone false, and its own turn has not come yet.
    connect(journal, rival, { driving: false });
  }
  journal.apply(computation.document, () => {
    const previous = exchange(computation, other);
    try {
      placeInOrder(computation);
    } catch (error) {
      exchange(computation, previous);
      throw error;
    }
    other = previous;
  });
}

export function disconnect(journal: Journal, computation: Computation): void {
  connect(journal, computation, DISCONNECTED);
}

export function setStatus(journal: Journal, computation: Computation, status: Status, problem?: ErrorData): void {
  if (computation.status === status && JSON.stringify(computation.problem) === JSON.stringify(problem)) return;
  const { document } = computation;
  journal.apply(document, () => {
    [computation.status, status] = [status, computation.status];
    [computation.problem, problem] = [problem, computation.problem];
    if (computation.troubled) document.troubledNodes.add(computation);
    else document.troubledNodes.delete(computation);
  });
}
