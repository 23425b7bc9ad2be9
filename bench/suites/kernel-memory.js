// Rebuilds a part many times through a session, and reports what memory does.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { Session } from '../../dist/lib/workspace/session.js';
import { figure, mb } from '../support/report.js';

const REBUILDS = 1000;
const COLLECT_EVERY = 250;
const showBytes = (bytes) => mb(bytes / 2 ** 20);

const session = new Session();
await session.run({ op: 'document.create', kind: 'part', name: 'Block' });
await session.run([
  { op: 'feature.create', type: 'Box', name: 'Box', attributes: { Width: '40mm', Height: '30mm', Length: '20mm' } },
  { op: 'feature.create', type: 'SimpleHole', attributes: { Diameter: '6mm' }, at: ['10mm', '10mm', '20mm'] },
  { op: 'feature.create', type: 'Fillet', attributes: { Radius: '5mm' }, edges: [{ near: ['40mm', '30mm', '10mm'] }] },
  { op: 'parameter.create', name: 'Volume', type: 'Volume' },
  { op: 'formula.create', target: 'Volume', body: 'smartVolume(PartBody)' },
]);

const seen = new WeakSet();
const heaps = [];
const alive = () => heaps.filter((heap) => heap.deref()).length;

/** In a function of its own, so that no variable of the loop keeps a kernel alive. */
function meshAndNoteHeap() {
  const kernel = session.kernel();
  session.activeDocument.find('PartBody').solid(session).mesh();
  if (!seen.has(kernel)) heaps.push(new WeakRef(kernel.instance.oc.wasmMemory));
  seen.add(kernel);
  return kernel.memoryBytes;
}

async function collect() {
  globalThis.gc();
  await pause(50);
}

let [peak, largest, mostAlive] = [0, 0, 0];
for (let rebuild = 1; rebuild <= REBUILDS; rebuild++) {
  const width = 40 + rebuild / 100;
  await session.run({ op: 'parameter.set', target: 'PartBody\\Box\\Width', value: `${width}mm` });
  const expected = 20 * (30 * width - 9 * Math.PI - 25 * (1 - Math.PI / 4));
  assert.ok(Math.abs((session.activeDocument.find('Volume').value * 1e9) / expected - 1) < 1e-6);
  const bytes = await session.trial([], meshAndNoteHeap);
  // As between two messages to the worker. A weak reference also holds until the event loop turns.
  await pause();
  peak = Math.max(peak, process.memoryUsage.rss());
  largest = Math.max(largest, bytes);
  if (rebuild % COLLECT_EVERY !== 0) continue;
  await collect();
  mostAlive = Math.max(mostAlive, alive());
}
// A kernel that was replaced a moment ago takes more than one collection to go.
for (let tries = 0; tries < 10 && alive() > 1; tries++) await collect();
assert.equal(alive(), 1, 'A kernel that was replaced is still alive.');

figure(`The kernel's heap over ${REBUILDS} rebuilds`, `at most ${showBytes(largest)}`);
figure('Kernels', `${heaps.length} started, at most ${mostAlive} alive after a collection`);
figure('The process', `at most ${showBytes(peak)}`);
