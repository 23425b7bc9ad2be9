import { parseXml } from '@rgrove/parse-xml';
import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../../workspace/fixtures/desk.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
  await desk.derived('PadLength', 'Length', ekl`PartBody\Pad.1\FirstLimit\Length / 2`);
  await desk.parameter('Load', 'Force', '3kN');
});

const analysed = async (name) => (await desk.result('checks.analyze', { target: `Relations\\${name}` })).checks[0];
const addHole = (name, Diameter, x = '30mm') =>
  desk.run('feature.create', { type: 'SimpleHole', name, attributes: { Diameter }, at: [x, '0mm', '30mm'] });

test.each([
  ['PadLength > 20mm', 'PadLength (15mm) > 20mm', '-5mm'],
  ['2 * PadLength <= /* stock */\n 40mm', '2 * PadLength (15mm) <= 40mm', '10mm'],
  ['Load < 1kN and PadLength > 16mm', 'Load (3000N) < 1kN and PadLength (15mm) > 16mm', '-2000N'],
  ['Load < 1kN or PadLength > 16mm', 'Load (3000N) < 1kN or PadLength (15mm) > 16mm', '-1mm'],
  ['Load > 1kN => PadLength == 18mm', 'Load (3000N) > 1kN => PadLength (15mm) == 18mm', '-3mm'],
  ['let least = sqrt(400mm2)\nmax(PadLength, 1mm) >= least', 'max(PadLength (15mm), 1mm) >= least (20mm)', '-5mm'],
  ['Material == "Steel" and Load > 0', 'Material ("None") == "Steel" and Load (3000N) > 0', undefined],
  ['PadLength / 3 * 3 >= 15mm', 'PadLength (15mm) / 3 * 3 >= 15mm', '0mm'],
])('%s is explained', async (body, text, margin) => {
  await desk.check('C', body);
  const [condition] = (await analysed('C')).items[0].conditions;
  expect([condition.text, condition.margin?.text]).toEqual([text, margin]);
});

test('a failed check points at the geometry behind it', async () => {
  await desk.check('C', 'PadLength > 20mm');
  expect(await analysed('C')).toMatchObject({
    failures: [],
    features: [ekl`PartBody\Pad.1`],
    items: [{ conditions: [{ margin: { relative: expect.closeTo(-0.25) } }] }],
  });
});

describe('a for-all check in a rule base', () => {
  beforeEach(async () => {
    await addHole('Small', '4mm');
    await addHole('Tiny', '2mm', '-30mm');
    await desk.run('set.create', { kind: 'ruleBase', name: 'Company' });
    await desk.run('set.create', { kind: 'ruleSet', name: 'Drilling', under: 'Company' });
    await desk.check('Wide', 'H.Diameter >= 5mm', {
      forAll: 'H: Hole',
      correction: 'H.Diameter = 5mm',
      under: ekl`Relations\Company\Drilling`,
    });
  });

  test('names its failures, also after reopening, and forgets deleted ones', async () => {
    desk = await desk.reopened();
    expect((await analysed('Company')).failures).toEqual([ekl`PartBody\Small`, ekl`PartBody\Tiny`]);
    await desk.run('node.delete', { target: ekl`PartBody\Tiny` });
    expect((await analysed('Company')).items.map(({ conditions }) => conditions[0].text)).toEqual([
      'H.Diameter (25mm) >= 5mm',
      'H.Diameter (4mm) >= 5mm',
    ]);
  });

  test('is corrected for one object or all, as one undo step', async () => {
    expect((await desk.result('checks.correct', { objects: [ekl`PartBody\Tiny`] })).checks[0].failures).toEqual([
      ekl`PartBody\Small`,
    ]);
    await desk.run('undo');
    expect(await desk.result('checks.correct')).toMatchObject({ corrections: 2, checks: [{ status: 'ok' }] });
    await desk.run('undo');
    expect((await analysed('Company')).failures).toHaveLength(2);
  });

  test('changes nothing when a correction cannot be made', async () => {
    await desk.formula(ekl`PartBody\Tiny\Diameter`, '2mm');
    await refusal(desk.run('checks.correct'), 'driven', /correction of Wide for Tiny/);
    expect(await desk.text(ekl`PartBody\Small\Diameter`)).toBe('4mm');
  });

  test('is reported with its share of failures, and what the options ask for', async () => {
    const { text } = await desk.result('checks.report', { format: 'xml', passedObjects: false, stylesheet: 'a&b.xsl' });
    expect(text).toContain('<?xml-stylesheet type="text/xsl" href="a&amp;b.xsl"?>');
    expect(text).toContain('items="3" failedItems="2" failedPercent="66.7"');
    expect(text).toContain('<attribute name="Diameter" value="4mm">');
    expect(text).not.toContain('Hole.1');
    expect((await desk.result('checks.report', { format: 'html', forAllChecks: false })).text).not.toContain('Wide');
  });
});

test('a for-all rule covers every pair, and features added later', async () => {
  await desk.rule('Thin', 'H.Diameter = P.Height / 10', { forAll: 'H: Hole; P: Pad' });
  await addHole('New', '9mm');
  expect(await desk.text(ekl`List(PartBody\Hole.1\Diameter, PartBody\New\Diameter)`)).toBe('(3mm, 3mm)');
});

test('problems are listed with their causes and lines, the gravest first', async () => {
  await desk.derived('Loose', 'Length', 'PadLength + 2');
  await desk.derived('Stress', 'Real', '\n1kN / Load');
  await desk.check('Low', 'Stress < 1');
  await desk.set('Load', 0);
  expect((await desk.result('problems.list')).problems.map(({ path, line, message }) => [path, line, message])).toEqual(
    [
      [ekl`Relations\Stress_f`, 2, 'Division by zero.'],
      [ekl`Relations\Low`, undefined, ekl`It depends on Relations\Stress_f, which is in error.`],
      [ekl`Relations\Loose_f`, 1, expect.stringMatching(/no unit/)],
    ],
  );
});

describe.each(['html', 'xml', 'junit'])('a report as %s', (format) => {
  test('keeps text as text', async () => {
    const nasty = '</pre><script>alert("x")</script> ]]> & \u0007';
    await desk.check('<i>', `PadLength > 1m // ${nasty}`, { message: nasty });
    await desk.edit(ekl`Relations\<i>`, { comment: nasty, urls: [{ name: nasty, url: 'javascript:alert(1)' }] });
    const { text } = await desk.result('checks.report', { format });
    expect(text).not.toMatch(/<script|<i>|href="javascript/);
    expect(text).toContain('&lt;script&gt;');
    if (format !== 'html') expect(() => parseXml(text)).not.toThrow();
  });

  test('of all configurations never passes a check that could not run, and leaves the document alone', async () => {
    await desk.write('loads.csv', 'Case,Load (kN)\nLight,1\nNone,0\nHeavy,9\n');
    await desk.run('table.create', { name: 'Cases', file: 'loads.csv' });
    await desk.derived('Safety', 'Real', '5kN / Load');
    await desk.check('Safe', 'Safety > 1');
    const before = await desk.saved();
    const { text, passed } = await desk.result('checks.report', { format, configurations: 'all', checks: 'failed' });
    const expected = {
      html: /Light.*1 passed, 0 failed[^]*None.*0 passed, 0 failed, 1 could not run[^]*Heavy.*0 passed, 1 failed/,
      xml: /"Light" passed="1" failed="0"[^]*"None" passed="0" failed="0" notRun="1"[^]*"Heavy" passed="0" failed="1"/,
      junit: /<testsuites name="HollowCylinder" tests="3" failures="1" errors="2"/,
    };
    expect(text).toMatch(expected[format]);
    expect([passed, await desk.saved()]).toEqual([false, before]);
  });
});

test('a report fills in comments, names what drives a parameter, and owns up to the checks it leaves out', async () => {
  await desk.check('Long', 'PadLength > 20mm');
  await desk.edit(ekl`Relations\Long`, { comment: ekl`It has \V.` });
  const reported = async (options) => (await desk.result('checks.report', { format: 'html', ...options })).text;
  expect(await reported()).toMatch(/It has failed\.[^]*15mm<\/td><td>Relations\\PadLength_f/);
  expect(await reported({ plainChecks: false })).toContain('1 left out of this report');
});

test('a report of no checks says so, and not that they passed', async () => {
  await desk.result('document.create', { kind: 'part', name: 'Bare' });
  const empty = await desk.result('checks.report', { format: 'html' });
  expect(empty).toMatchObject({ passed: true, checkCount: 0, text: expect.stringContaining('No checks') });
  expect(empty.text).not.toMatch(/passed/i);

  await desk.check('Sure', '2 > 1');
  const full = await desk.result('checks.report', { format: 'html', checks: 'failed' });
  expect(full).toMatchObject({ passed: true, checkCount: 1, text: expect.stringContaining('Passed') });
  expect((await desk.result('checks.report', { format: 'html', plainChecks: false })).text).toContain('No checks');
});
