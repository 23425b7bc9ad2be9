// A product of 500 components, with a formula on their total mass.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createWorkspace } from '../../dist/lib/workspace/index.js';
import { medians, timed } from '../support/measure.js';
import { figure, ms } from '../support/report.js';

const COUNT = 500;
const PARTS = ['screw-m10.knurl', 'screw-m16.knurl', 'nut.knurl'];
const files = PARTS.map((name) => ({
  op: 'file.write',
  name,
  data: readFileSync(new URL(`../../public/samples/${name}`, import.meta.url)),
}));

async function report(label, work, turns = 1) {
  const { time } = await medians({ time: (turn) => timed(() => work(turn)) }, { turns });
  figure(label, ms(time));
}

const { run } = await createWorkspace();
const valueOf = async (expression) => (await run({ op: 'evaluate', expression })).result.value;
await run([...files, { op: 'document.create', kind: 'product', name: 'Tray' }]);

await report(`Insert ${COUNT} components`, () =>
  run(
    Array.from({ length: COUNT }, (_, i) => ({
      op: 'component.insert',
      file: i % 2 ? 'nut.knurl' : 'screw-m10.knurl',
      name: `C${i}`,
      at: [0.03 * (i % 25), 0.03 * Math.floor(i / 25), 0],
    })),
  ),
);
await run([
  { op: 'parameter.create', name: 'TrayMass', type: 'Mass' },
  { op: 'formula.create', target: 'TrayMass', body: 'mass(Tray)' },
]);

await report('Move one', (turn) => run({ op: 'component.move', target: 'C7', at: [0, 0, turn / 100] }), 21);
await report(
  'Deactivate one, with the total mass',
  (turn) => run({ op: 'node.edit', target: 'C7', active: turn % 2 === 1 }),
  20,
);
await report(
  'Resize the screw, so that both parts rebuild and the mass follows',
  (turn) => run({ op: 'parameter.set', target: String.raw`C0\Diameter`, value: `${11 + turn}mm` }),
  9,
);
await report('Replace all the screws', () =>
  run({ op: 'component.replace', target: 'C0', file: 'screw-m16.knurl', all: true }),
);
await report('List the bill of materials', () => run({ op: 'bom.list' }), 9);
await report('Save', () => run({ op: 'document.save' }), 9);
await report('Open', () => run({ op: 'document.open', file: 'Tray.knurl' }), 9);
await report('Export as STEP', () => run({ op: 'geometry.export', file: 'tray.step' }));

const pair = await valueOf('mass(C0) + mass(C1)');
assert.ok(Math.abs((await valueOf('TrayMass')) / pair - COUNT / 2) < 1e-6);
assert.equal(await valueOf('C1.PartNumber'), 'N-M16');
