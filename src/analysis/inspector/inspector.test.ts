import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

const BORE = ekl`PartBody\Hole.1\Diameter`;
const FIRST = ekl`PartBody\Pad.1\FirstLimit\Length`;

let desk;
beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.parameter('Load', 'Force', '3kN');
  await desk.rule(
    'Size',
    `if Load > 10kN ${BORE} = 10mm\nelse if Load > 2kN {\n  ${BORE} = Load / 100N_mm\n  Message("middle")\n}`,
  );
  await desk.derived('V', 'Volume', 'smartVolume(PartBody)');
  await desk.check('Light', 'V < 300cm3', { severity: 'warning' });
});

describe('what if', () => {
  test('follows rules and geometry, and leaves no trace', async () => {
    const [file, step] = [await desk.saved(), desk.session.history.nextUndo];
    const { result, messages } = await desk.run('inspect.whatIf', { changes: { Load: '20kN' } });
    expect(result.parameters.map(({ path, after }) => [path, after])).toEqual([
      ['Load', 20_000],
      [BORE, 0.01],
      ['V', expect.closeTo(Math.PI * (0.05 ** 2 - 0.005 ** 2) * 0.04, 12)],
    ]);
    expect(result.checks).toEqual([{ path: ekl`Relations\Light`, before: 'ok', after: 'failed' }]);
    expect([result.messages.length, messages]).toEqual([1, []]);
    expect([await desk.saved(), desk.session.history.nextUndo === step]).toEqual([file, true]);
  });

  test('tells of a feature that could not be built', async () => {
    const { checks, others } = await desk.result('inspect.whatIf', { changes: { [FIRST]: '-10mm' } });
    expect(others).toContainEqual(expect.objectContaining({ path: ekl`PartBody\Pad.1`, after: 'error' }));
    expect(checks).toMatchObject([{ after: 'stale' }]);
  });

  test('refuses what could not be applied', () => refusal(desk.run('inspect.whatIf', { changes: { V: 1 } }), 'driven'));
});

describe('how to', () => {
  test('ranks inputs by their exponents', async () => {
    await desk.parameters('Length', { b: '20mm', h: '40mm', span: '1m', unused: '1mm' });
    await desk.derived('I', 'Inertia', 'b * h ** 3 / 12');
    await desk.derived('Slender', 'Real', '(span ** 2 * 1m2 / I + 0 * unused / 1m)');
    const { effects } = await desk.result('inspect.howTo', { target: 'Slender' });
    // A step of 1% in x changes x ** n by 1.01 ** n - 1.
    const slope = (n) => expect.closeTo((1.01 ** n - 1) / 0.01, 6);
    expect(effects.map(({ path, trial }) => [path, trial.effect])).toEqual([
      ['h', slope(-3)],
      ['span', slope(2)],
      ['b', slope(-1)],
      ['unused', 0],
    ]);
  });

  test('does not advise the density of a body that takes it from its material', async () => {
    await desk.set('Material', 'Steel');
    await desk.derived('M', 'Mass', 'mass(PartBody)');
    const { effects } = await desk.result('inspect.howTo', { target: 'M' });
    expect(effects.find(({ path }) => path === ekl`PartBody\Density`)).not.toHaveProperty('trial');
  });

  test('finds the threshold of a rule, and goes through the solid', async () => {
    await desk.set('Load', '1.5kN');
    const { inputs, effects } = await desk.result('inspect.howTo', { target: 'V' });
    expect(inputs[0]).toBe(ekl`PartBody\Sketch.1\Radius.3\Radius`);
    expect(inputs).not.toContain(BORE);
    expect(effects.find(({ path }) => path === 'Load').trial.input).toBe('2250N');
  });

  test('gives a margin of temperature as a difference', async () => {
    await desk.run('options.set', { units: { Temperature: 'Cdeg' } });
    await desk.parameter('Oil', 'Temperature', '300Kdeg');
    await desk.check('Cool', 'Oil < 320Kdeg');
    const { effects } = await desk.result('inspect.howTo', { target: ekl`Relations\Cool` });
    expect(effects[0].trial).toMatchObject({ input: '29.85Cdeg', result: 'margin 17Cdeg' });
  });

  test('judges a check by its margin', async () => {
    const { effects } = await desk.result('inspect.howTo', { target: ekl`Relations\Light` });
    expect(effects.find(({ path }) => path === FIRST).trial.effect).toBeLessThan(0);
    expect(effects.find(({ path }) => path === 'Load').trial.effect).toBeGreaterThan(0);
  });
});

describe('why', () => {
  test('shows the branch that ran, without running anything for real', async () => {
    const { result, messages } = await desk.run('inspect.why', { target: BORE });
    expect(result.reasons[0]).toMatchObject({ value: '30mm', relation: { type: 'Rule' }, inputs: ['Load'] });
    expect(result.reasons[0].lines).toEqual([
      { line: 1, text: 'Load (3000N) > 10kN', held: false },
      { line: 2, text: 'Load (3000N) > 2kN', held: true },
      { line: 3, text: `${BORE} = Load (3000N) / 100N_mm` },
    ]);
    expect([result.reasons[1].path, result.complete, messages]).toEqual(['Load', true, []]);
  });

  test('says when no branch assigned the value', async () => {
    await desk.set('Load', '1kN');
    const [reason] = (await desk.result('inspect.why', { target: BORE })).reasons;
    expect([reason.lines.map(({ held }) => held), reason.note]).toEqual([
      [false, false],
      expect.stringMatching(/earlier value/),
    ]);
  });

  test('goes back through formulas and features', async () => {
    const { reasons } = await desk.result('inspect.why', { target: 'V' });
    expect(reasons[0].lines[0].text).toMatch(/^smartVolume\(PartBody\) \(2\.859e-4m3\)$/);
    expect(reasons.map(({ path }) => path)).toEqual(expect.arrayContaining([ekl`PartBody\Hole.1`, FIRST, 'Load']));
  });
});

describe('the dependency graph', () => {
  test('runs both ways from a node', async () => {
    const { nodes, edges } = await desk.result('inspect.dependencies', { target: BORE, downstream: 9 });
    expect(nodes.toSorted((a, b) => a.distance - b.distance).map(({ path }) => path.split('\\').at(-1))).toEqual([
      ...['Load', 'Size', 'Diameter', 'Hole.1', 'PartBody', 'V_f', 'V', 'Light'],
    ]);
    expect(edges).toHaveLength(7);
  });

  test('stays small around a parameter with 10,000 readers, and counts what it leaves out', async () => {
    await desk.session.run(
      Array.from({ length: 10_000 }, (_, i) => ({ op: 'check.create', name: `C${i}`, body: `Load > ${i}N` })),
    );
    const { nodes } = await desk.result('inspect.dependencies', { target: 'Load', downstream: 1, limit: 40 });
    expect(nodes.length - 1 + nodes[0].hiddenDownstream).toBe(10_001);
    expect(nodes.length).toBeLessThanOrEqual(40);
  });
});
