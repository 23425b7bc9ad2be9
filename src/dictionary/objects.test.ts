import { beforeEach, describe, expect, test } from 'vitest';
import { Desk, ekl, refusal } from '../workspace/fixtures/desk.ts';

let desk;
beforeEach(async () => {
  desk = await Desk.withSample('hollow-cylinder');
});

const addHole = (name, Diameter) =>
  desk.run('feature.create', { type: 'SimpleHole', name, attributes: { Diameter }, at: ['30mm', '0mm', '30mm'] });

describe('a relation that queries', () => {
  beforeEach(() => desk.derived('Wide', 'Integer', 'PartBody.Query("Hole", "x.Diameter > 8mm").Size()'));

  test('follows features that come, change and go', async () => {
    await addHole('Small', '5mm');
    expect(await desk.value('Wide')).toBe(1);
    await desk.set(ekl`PartBody\Small\Diameter`, '9mm');
    expect(await desk.value('Wide')).toBe(2);
    await desk.run('node.delete', { target: ekl`PartBody\Small` });
    expect(await desk.value('Wide')).toBe(1);
  });

  test('still follows after reopening, and ignores what it did not ask about', async () => {
    const reopened = await desk.reopened();
    expect(reopened.opening.evaluated).toBe(0);
    expect((await reopened.parameter('Other', 'Real')).evaluated).toBe(0);
    await reopened.set(ekl`PartBody\Hole.1\Diameter`, '2mm');
    expect(await reopened.value('Wide')).toBe(0);
  });

  test('waits for a value that a later formula drives', async () => {
    await desk.parameter('Bore', 'Length', '20mm');
    await desk.formula(ekl`PartBody\Hole.1\Diameter`, 'Bore / 2');
    expect((await desk.set('Bore', '10mm')).evaluated).toBe(2);
    expect(await desk.value('Wide')).toBe(0);
  });

  test('is refused where it would feed what it finds', async () => {
    await refusal(desk.formula(ekl`PartBody\Hole.1\Diameter`, 'Wide * 10mm'), 'cycle');
  });
});

test('a name inside a string follows a rename', async () => {
  await desk.parameter('Limit', 'Length', '8mm');
  await desk.derived('Wide', 'Integer', 'PartBody.Query("Hole", "x.Diameter > Limit").Size()');
  await desk.edit('Limit', { name: 'Least bore' });
  await desk.set('Least bore', '30mm');
  expect([await desk.body('Wide_f'), await desk.value('Wide')]).toEqual([
    'PartBody.Query("Hole", "x.Diameter > `Least bore`").Size()',
    0,
  ]);
});

test('a rule drives what it reaches through objects', async () => {
  await desk.parameter('Bore', 'Length', '12mm');
  await desk.rule('All', 'let h(Hole)\nfor h inside PartBody.Query("Hole", "") { h.Diameter = Bore }');
  await addHole('Second', '5mm');
  expect(await desk.text(ekl`PartBody\Second\Diameter`)).toBe('12mm');
  await refusal((await desk.reopened()).set(ekl`PartBody\Second\Diameter`, '1mm'), 'driven', /All/);
});

test('a formula follows names, comments and attributes that appear', async () => {
  await desk.derived('Label', 'String', ekl`PartBody\Pad.1.Name + (PartBody\Pad.1.HasAttribute("Finish") ? "!" ; "")`);
  await desk.edit(ekl`PartBody\Pad.1`, { name: 'Disc' });
  await desk.prints(ekl`PartBody\Disc.SetAttributeString("Finish", "ground")`);
  expect(await desk.value('Label')).toBe('Disc!');
});

test('Find goes up, and takes its texts in either order', async () => {
  expect(await desk.value(ekl`PartBody\Hole.1.Find("BodyFeature", "", false)`)).toBe('PartBody');
  expect(await desk.value('PartBody.Find("x.Height > 20mm", "Pad", true)')).toBe(ekl`PartBody\Pad.1`);
  expect(await desk.value('PartBody.Find("Pad", "x.Height > 1m", true)')).toBe(null);
});

test('an object attribute survives reopening and holds its object', async () => {
  await desk.prints(ekl`PartBody.SetAttributeObject("Main", PartBody\Hole.1)`);
  const reopened = await desk.reopened();
  expect(await reopened.value('PartBody.GetAttributeObject("Main")')).toBe(ekl`PartBody\Hole.1`);
  await refusal(reopened.run('node.delete', { target: ekl`PartBody\Hole.1` }), 'in-use', /Main/);
});

test('a rule that narrows a choice moves the value, and says so', async () => {
  await desk.parameter('Size', 'Length', '8mm');
  await desk.parameter('Heavy', 'Boolean', false);
  await desk.rule(
    'Sizes',
    'if Heavy Size.AuthorizedValues = List(12mm, 16mm) else Size.AuthorizedValues = List(6mm, 8mm)',
  );
  const { messages } = await desk.set('Heavy', true);
  expect(messages).toEqual([{ kind: 'warning', text: 'Size can no longer be 8mm, and is now 12mm.' }]);
  await desk.set('Size', '16mm');
  await refusal(desk.set('Size', '8mm'), 'out-of-range');
});

test('a message follows its catalog', async () => {
  await desk.derived('Text', 'String', 'BuildMessageNLS("Shop", "Hint.Long", 2)');
  await desk.write(
    'fr/Shop.CATNls',
    '// Hint.Long = "no";\nHint = "x";\nHint.Long = "Tourner " /* c */ "\\"/p1\\" fois";',
  );
  expect(await desk.value('Text')).toBe('Tourner "2" fois');
});

test.each([
  ['PartBody.GetAttributeReal("Nope")', /has no attribute "Nope"/],
  ['Material.InferiorRange', /has no least value/],
  ['(PartBody.Find("Pad", "false", true):Pad).Name', /NULL/],
])('%s is an error, not a made-up value', (expression, message) => refusal(desk.value(expression), 'runtime', message));

test('a colour must be one', () => refusal(desk.prints('PartBody.Color = "300,0,0"'), 'out-of-range', /not a colour/));

test.each(['Children', 'Owner', 'Show', 'Layer = "a"', 'UserInfoComment = "a"', 'Update()', 'GetAttributeReal("X")'])(
  'a computed point refuses %s, which needs the tree',
  (member) => {
    const statement = /=|Update/.test(member) ? `p.${member}` : `Message("#", p.${member})`;
    return refusal(desk.prints(`let p = centerofgravity(PartBody)\n${statement}`), 'runtime', /Point is computed/);
  },
);

test('a computed point can be asked what it is', async () => {
  const body = 'let p = centerofgravity(PartBody)\nMessage("# #", p.IsSupporting("Point"), p.HasAttribute("Show"))';
  expect(await desk.prints(body)).toEqual(['true false']);
});
