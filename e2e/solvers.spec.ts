import { read, utils } from 'xlsx';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

const parameter = (name, type, value, more = {}) => ({ op: 'parameter.create', name, type, value, ...more });
const derived = (name, type, body) => [parameter(name, type, undefined), { op: 'formula.create', target: name, body }];
const valueOf = async (workbench, expression) => (await workbench.run({ op: 'evaluate', expression })).result.value;

/** A rectangle whose area must be at least 400 mm². */
const PLATE = [
  { op: 'document.create', kind: 'part', name: 'Plate' },
  parameter('a', 'Length', '50mm'),
  parameter('b', 'Length', '30mm'),
  ...derived('Rim', 'Length', '2 * (a + b)'),
  { op: 'check.create', name: 'Large', body: 'a * b >= 400mm2', severity: 'silent' },
];

test.beforeEach(async ({ workbench }) => {
  await workbench.visit();
  await workbench.run(PLATE);
});

test('equations show residuals, swap unknowns and constants, and follow a start value', async ({
  workbench,
  editor,
  solvers,
}) => {
  await workbench.choose('Insert', 'New set of equations');
  await editor.write('a * a + b * b == 2500mm2');
  const residuals = solvers.root.getByRole('list', { name: 'Residuals' });
  await expect(residuals).toContainText('residual 900mm2');
  await expect(solvers.root.getByRole('status', { name: 'Balance' })).toHaveText(/1 equation for 0 unknowns/);
  await solvers.button('Solve for a').click();
  await solvers.button('Solve for b').click();
  await editor.apply();
  await expect(editor.problems).toContainText('Too few equations');

  await solvers.button('Solve for b').click();
  await editor.apply();
  await expect(editor.state).toHaveText('Solved');
  await expect(residuals.getByRole('img', { name: 'Passed' })).toBeVisible();
  expect(await valueOf(workbench, 'a')).toBeCloseTo(0.04, 10);

  await workbench.run({ op: 'parameter.set', target: 'b', value: '14mm' });
  await solvers.fill({ 'Start of a': '-10mm' });
  await editor.apply();
  await expect(solvers.rows.filter({ hasText: 'Unknown' })).toContainText('-48mm');

  await solvers.button('Solve for a').click();
  await solvers.button('Solve for b').click();
  await editor.apply();
  await expect(editor.state).toHaveText('Solved');
  await workbench.run({ op: 'parameter.set', target: 'a', value: '30mm' });
  expect(await valueOf(workbench, 'b')).toBeCloseTo(0.04, 10);
  await workbench.expectAccessible();
});

test('an optimisation is set up, run, exported and undone, and says when it fails', async ({
  workbench,
  editor,
  solvers,
}) => {
  await workbench.run(parameter('Finish', 'String', '=1+1', { values: ['=1+1'] }));
  await workbench.choose('Insert', 'New optimisation');
  await solvers.button('Run').click();
  await expect(solvers.verdict).toHaveText('Not applied. Choose the objective.');
  await solvers.fill({ Objective: 'Rim', 'Free parameter 1': 'a', 'Least of parameter 1': '1mm' });
  await solvers.fill({ 'Free parameter 2': 'b', 'Least of parameter 2': '1', 'Free parameter 3': 'Finish' });
  await solvers.button('Run').click();
  // Of all rectangles of an area, the square has the shortest rim.
  await expect(solvers.verdict).toHaveText(/^Converged\. Rim = 80mm/);
  await expect(solvers.plot).toBeVisible();
  await workbench.expectAccessible();

  const sheet = Object.values(read(await solvers.export('Excel')).Sheets)[0];
  expect(utils.sheet_to_json(sheet, { header: 1 }).slice(0, 2)).toEqual([
    ['Trial', 'Rim (mm)', 'a (mm)', 'b (mm)', 'Finish', 'Outcome'],
    [1, 160, 50, 30, '=1+1', 'Best so far'],
  ]);
  expect(sheet.E2.f).toBeUndefined();
  expect(String(await solvers.export('CSV'))).toMatch(/^1,160,50,30,"?'=1\+1/m);

  await workbench.run({ op: 'undo' });
  await expect(solvers.verdict).toContainText('The design has changed since');
  expect(await valueOf(workbench, 'Rim')).toBeCloseTo(0.16, 12);

  await solvers.view('Problem');
  await editor.write('Rim <= 70mm');
  await solvers.button('Run').click();
  await expect(solvers.verdict).toHaveText(/^No feasible design found\..* Nothing was changed\..*(Rim|Large)/);
  expect(await valueOf(workbench, 'Rim')).toBeCloseTo(0.16, 12);

  await solvers.view('Problem');
  await editor.write('a <= 1m');
  await editor.field('Goal').selectOption('target');
  await solvers.fill({ 'Target value': '60mm' });
  await solvers.button('Run').click();
  await expect(solvers.verdict).toHaveText(/^Target missed\..* 60mm was kept: Rim = 80mm/);
});

test('either Stop keeps the best so far, which a reload brings back', async ({ page, workbench, tree, solvers }) => {
  // Its 48,000 trials, each with a long loop, outlast any test.
  const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
  const free = names.map((name) => ({ parameter: name, min: -5, max: 5 }));
  const squares = names.map((name) => `${name} ** 2`).join(' + ');
  const method = { algorithm: 'annealing', maxUpdates: 1e6, maxMinutes: 600 };
  await workbench.run([
    ...[...names, 'Cost'].map((name) => parameter(name, 'Real', 5)),
    { op: 'rule.create', name: 'Slow', body: `let i = 0\nfor i while i < 5000 { Cost = ${squares} }` },
    { op: 'optimization.create', name: 'Long', goal: 'minimize', objective: 'Cost', free, ...method },
  ]);
  await tree.search.fill('Long');
  await tree.chooseFromMenu('Relations\\Long', 'Run optimisation');
  await expect(solvers.verdict).toHaveText(/^Running\. [\d,]+ trials\. The best Cost so far is (?!1500)/);
  await expect(solvers.plot).toBeVisible();
  await solvers.button('Stop').click();
  await expect(solvers.verdict).toHaveText(/^Ended early\. It was stopped/);
  const first = await valueOf(workbench, 'Cost');
  expect(first).toBeLessThan(1500);
  await expect(solvers.verdict).toContainText(`Cost = ${Number(first.toPrecision(6))}.`);

  await solvers.button('Run').click();
  await expect(solvers.verdict).toHaveText(/^Running\. [1-9]/);
  await page.locator('.engine-work').getByRole('button', { name: 'Stop' }).click();
  await expect(solvers.verdict).toHaveText(/^Ended early\. It was stopped/);
  const second = await valueOf(workbench, 'Cost');
  expect(second).toBeLessThanOrEqual(first);

  await workbench.choose('Tools', 'Sweep parameters');
  await solvers.fill({ Plot: 'Cost', 'Parameter 1': 'x0', 'Parameter 1 points': '10000' });
  await solvers.button('Run').click();
  await expect(solvers.plot).toBeVisible();
  await solvers.button('Stop').click();
  await expect(solvers.verdict).toHaveText(/^Stopped at [\d,]+ of 10,000 points/);

  await workbench.visit();
  expect(await valueOf(workbench, 'Cost')).toBe(second);
});

test('a sweep says where checks fail, and goal seek applies what it finds', async ({
  workbench,
  tree,
  inspector,
  solvers,
}) => {
  await tree.row('Rim').click();
  await workbench.choose('Tools', 'Sweep parameters');
  await solvers.fill({ 'Parameter 1': 'a', 'Parameter 1 from': '5', 'Parameter 1 to': '25mm' });
  await solvers.button('Run').click();
  // 400 / 30 is 13.3.
  await expect(solvers.verdict).toHaveText('Swept 21 points. Large fails from 5mm to 13mm.');
  await expect(solvers.plot.getByRole('img')).toHaveAccessibleName(/Rim \(mm\) from 70 to 110/);

  await solvers.button('Add a second parameter').click();
  await solvers.fill({ 'Parameter 1 points': '3', 'Parameter 2': 'b', 'Parameter 2 points': '3' });
  await solvers.button('Run').click();
  // Of 5, 15 and 25 by 15, 30 and 45, these are too small: all with 5, 15 by 15, and 25 by 15.
  await expect(solvers.verdict).toHaveText('Swept 9 points. Large fails at 5 points.');
  await expect(solvers.plot.getByRole('img')).toHaveAccessibleName(/Map of Rim \(mm\) from 40 to 140/);

  await tree.chooseFromMenu('Rim', 'How to change it');
  await solvers.fill({ Goal: '100mm', Least: '30mm' });
  await inspector.button('Seek').click();
  await expect(solvers.verdict).toContainText('The nearest is 120mm, at 30mm');
  await solvers.fill({ Least: '' });
  await inspector.button('Seek').click();
  await expect(solvers.verdict).toHaveText('Found. a = 20mm brings Rim to 100mm.');
  expect(await valueOf(workbench, 'a')).toBe(0.05);
  await inspector.button('Apply').click();
  await expect(tree.row('Rim')).toContainText('100mm');
});
