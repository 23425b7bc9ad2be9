// The worker's view of the tree, without a browser around it.
import assert from 'node:assert/strict';
import { medians, megabytesInUse, timed } from '../support/measure.js';
import { mb, ms, target } from '../support/report.js';
import { importSource } from './source.js';

const { session, tree } = await importSource('tree', {
  session: 'src/workspace/session.ts',
  tree: 'src/worker/views/tree.ts',
});

const SIZES = { small: 10_000, large: 100_000 };
const SCREEN = { search: '', start: 0, count: 72 };

async function treeOf(size) {
  const before = megabytesInUse();
  const own = new session.Session();
  const names = Array.from({ length: size }, (_, i) => `P${i}`);
  await own.run({ op: 'document.create', kind: 'part', name: 'Design' });
  await own.run(names.map((name) => ({ op: 'parameter.create', name, type: 'Length', value: 0.01 })));
  const view = (args) => tree.tree(own, { ...SCREEN, ...args });
  const { total } = view();
  assert.ok(total > size);
  return { size, own, view, total, megabytes: megabytesInUse() - before };
}

// No step may find its answer kept from an earlier turn.
const STEPS = {
  async open({ own, view, total }, turn) {
    await own.run({ op: 'node.edit', target: 'P1', comment: `${turn}` });
    return timed(() => assert.equal(view().total, total));
  },
  expand: ({ view, total, size }, turn) =>
    timed(() => {
      assert.equal(view({ toggled: { Parameters: false, [turn]: true } }).total, total - size);
      assert.equal(view({ toggled: { Parameters: true, [turn]: true } }).total, total);
    }),
  scroll({ view, size }, turn) {
    const first = view().rows.findIndex(({ name }) => name === 'P0');
    const row = size - 100 - turn;
    return timed(() => assert.equal(view({ start: first + row, selected: `P${row}` }).rows[0].name, `P${row}`));
  },
  search: ({ view }, turn) =>
    timed(() => assert.equal(view({ search: `p${100 + turn}` }).rows[2].name, `P${100 + turn}`)),
};

export async function treeGrowth() {
  const [small, large] = [await treeOf(SIZES.small), await treeOf(SIZES.large)];
  for (const [name, step] of Object.entries(STEPS)) {
    const times = await medians(
      { small: (turn) => step(small, turn), large: (turn) => step(large, turn) },
      { turns: 31, warmUp: 10 },
    );
    const from = `${ms(times.small)} and ${ms(times.large)}`;
    target(`Ten times the tree nodes, ${name}`, times.large / times.small, { atMost: 12, from });
  }
  const from = `${mb(small.megabytes)} and ${mb(large.megabytes)}`;
  target('Ten times the tree nodes, memory', large.megabytes / small.megabytes, { atMost: 12, from });
}
