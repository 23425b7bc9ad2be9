import { expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

test("a product cannot give a part's parameter what the part itself refuses", async () => {
  const desk = await Desk.withPart();
  await desk.write('rows.csv', 'T\n10\n20\n');
  await desk.run('table.create', { name: 'Rows', file: 'rows.csv' });
  await desk.run('document.save', { file: 'part.knurl' });
  await desk.run('document.create', { kind: 'product', name: 'Outer' });
  await desk.run('component.insert', { file: 'part.knurl', name: 'In' });
  await refusal(desk.set(ekl`In\Relations\Rows\Configuration`, 3), 'out-of-range', /from 1 to 2/);
  await refusal(desk.set(ekl`In\PartBody\Color`, 'plaid'), 'out-of-range', /not a colour/);
  await desk.parameter('Row', 'Integer', 2);
  await desk.formula(ekl`In\Relations\Rows\Configuration`, 'Row', 'Choose');
  await desk.set('Row', 3);
  expect([await desk.status('Choose'), await desk.value(ekl`In\Relations\Rows\Configuration`)]).toEqual(['error', 2]);
});
