import { describe, expect, test } from 'vitest';
import { at, near, Workshop } from '../../design/fixtures/modelling.ts';
import { Desk, ekl, refusal } from '../fixtures/desk.ts';

const file = 'library.knurl';
const newPart = (desk, name = 'Other') => desk.run('document.create', { kind: 'part', name });
const make = async (desk, template, inputs, more = {}) =>
  (await desk.result('template.instantiate', { file, template, inputs, ...more })).path;
const states = async (desk) => (await desk.result('instance.list')).map(({ status }) => status);

/** The user feature Fit in library.knurl, and a second part with a Bolt. */
async function withFit() {
  const desk = await Desk.withPart({}, 'Library');
  await desk.parameters('Length', { Shank: '8mm', Clearance: '1mm' });
  await desk.derived('Bore', 'Length', 'Shank + Clearance');
  await desk.run('template.create', {
    kind: 'userFeature',
    name: 'Fit',
    nodes: ['Clearance', 'Bore'],
    published: ['Clearance', 'Bore'],
  });
  await desk.run('document.save', { file });
  await newPart(desk);
  await desk.parameters('Length', { Bolt: '10mm', Pin: '4mm' });
  return desk;
}

async function inLibrary(desk, work) {
  await desk.run('document.activate', { name: 'Library' });
  await work();
  await desk.run('document.activate', { name: 'Other' });
}

describe('a user feature', () => {
  test('is independent of other instances, and opens without its template', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A' });
    await make(desk, 'Fit', { Shank: { value: '20mm' } }, { name: 'B', values: { Clearance: '3mm' } });
    expect((await desk.saved()).match(/"definition"/g)).toHaveLength(1);
    const alone = await desk.reopened();
    expect(await alone.saved()).toBe(await desk.saved());
    await alone.set('Bolt', '12mm');
    expect([await alone.text(ekl`A\Bore`), await alone.text(ekl`B\Bore`)]).toEqual(['13mm', '23mm']);
    expect(await states(alone)).toEqual(['unknown', 'unknown']);
    await alone.run('instance.edit', { target: 'B', inputs: { Shank: 'Pin' } });
    expect(await alone.text(ekl`B\Bore`)).toBe('7mm');
    expect((await alone.inspect('B')).children).toEqual(['Activity', 'Clearance', 'Bore', 'Contents']);
  });

  test('is updated from its mended template, and keeps inputs, values and relations', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A', values: { Clearance: '2mm' } });
    await make(desk, 'Fit', { Shank: 'Pin' }, { name: 'B' });
    await desk.formula(ekl`B\Clearance`, 'Pin / 8');
    await desk.derived('Seat', 'Length', ekl`A\Bore * 2`);
    await inLibrary(desk, () => desk.set('Shank', '9mm').then(() => desk.set('Clearance', '3mm')));
    expect(await states(desk)).toEqual(['current', 'current']);
    await inLibrary(desk, () => desk.edit(ekl`Relations\Bore_f`, { body: 'Shank + 2 * Clearance' }));
    await desk.run('instance.update', { target: 'A' });
    expect([await states(desk), await desk.text('Seat')]).toEqual([['current', 'outdated'], '28mm']);
    expect(await desk.result('instance.update')).toEqual({ paths: ['B'] });
    expect(await desk.text(ekl`B\Bore`)).toBe('5mm');
    await desk.run('undo');
    expect([await states(desk), await desk.text(ekl`B\Bore`)]).toEqual([['current', 'outdated'], '4.5mm']);
    await desk.run('redo');
    await desk.set('Pin', '8mm');
    expect(await desk.text(ekl`B\Bore`)).toBe('10mm');
  });

  test('is not updated where that would lose something', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A' });
    await desk.derived('Seat', 'Length', ekl`A\Bore * 2`);
    const target = ekl`Knowledge Templates\Fit`;
    await inLibrary(desk, () => desk.run('template.edit', { target, published: ['Clearance'] }));
    await refusal(desk.run('instance.update'), 'in-use', /no longer publishes Bore.*Seat_f/);
    await inLibrary(desk, () =>
      desk.run('template.edit', { target, published: ['Clearance', 'Bore'], roles: { Shank: 'Screw' } }),
    );
    await refusal(desk.run('instance.update'), 'unknown-name', /needs its input Screw \(a Length\)/);
    await desk.run('instance.update', { inputs: { Screw: 'Pin' } });
    expect(await desk.text('Seat')).toBe('10mm');
  });

  test('tells what an update or another input takes back inside it, and nothing else', async () => {
    const desk = await withFit();
    const target = ekl`Knowledge Templates\Fit`;
    await inLibrary(desk, () => desk.run('template.edit', { target, published: ['Bore'] }));
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A' });
    const said = async (own, op, inputs) =>
      (await own.run(op, { target: 'A', inputs })).messages.map(({ text }) => text);
    await desk.edit('Bolt', { name: 'Screw' });
    expect(await said(desk, 'instance.edit', { Shank: 'Pin' })).toEqual([]);
    await desk.set(ekl`A\Contents\Clearance`, '3mm');
    expect(await said(await desk.reopened(), 'instance.edit', { Shank: 'Screw' })).toEqual([
      expect.stringContaining('inside it: Clearance. Undo'),
    ]);
    await desk.edit(ekl`A\Contents\Bore_f`, { body: 'Pin * 2' });
    await inLibrary(desk, () => desk.set('Clearance', '2mm'));
    expect(await said(desk, 'instance.update')).toEqual([expect.stringMatching(/inside it: Clearance\W.*Bore_f/)]);
    expect(await desk.text(ekl`A\Bore`)).toBe('6mm');
    await desk.run('undo');
    expect(await desk.text(ekl`A\Bore`)).toBe('8mm');
  });

  test('stands still while it is switched off', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A' });
    await desk.formula(ekl`A\Activity`, 'Pin < 5mm');
    await desk.set('Pin', '6mm');
    await desk.set('Bolt', '20mm');
    const again = await desk.reopened();
    expect([(await again.inspect('A')).status, await again.text(ekl`A\Bore`)]).toEqual(['inactive', '11mm']);
    await again.set('Pin', '4mm');
    expect([(await again.inspect('A')).status, await again.text(ekl`A\Bore`)]).toEqual(['ok', '21mm']);
  });

  test('takes no other input where its loop gives one', async () => {
    const desk = await withFit();
    await desk.run('loop.create', {
      name: 'Row',
      to: 1,
      body: `import "${file}"; A isa Fit { Shank = object: Bolt; }`,
    });
    const edit = (own) => own.run('instance.edit', { target: 'A', inputs: { Shank: 'Pin' } });
    await refusal(edit(desk), 'driven', /Row gives A its input Shank/);
    await desk.edit(ekl`Relations\Row`, { active: false });
    await edit(desk);
    expect(await desk.text(ekl`A\Bore`)).toBe('5mm');
  });

  test.each([
    ['loop.create', { context: 'Dots', to: 2, body: 'Point.$i$ isa GSMPoint { X = $i$ * ?Pitch; }' }],
    [
      'knowledgePattern.create',
      {
        lists: ['L'],
        body: 'let i = 1\nlet p (Point)\nfor i while i <= 2 { p = CreateOrModifyDatum("Point", Dots, L, i)\np = point(i * Pitch, 0mm, 0mm) }',
      },
    ],
  ])('holds a relation that makes nodes, with what it has made (%s)', async (op, fields) => {
    const desk = await Desk.withPart();
    await desk.parameters('Length', { Pitch: '5mm', Wide: '8mm' });
    await desk.run('set.create', { kind: 'geometry', name: 'Dots' });
    await desk.run(op, { name: 'Row', ...fields });
    await desk.run('template.create', { kind: 'userFeature', name: 'T', nodes: ['Dots', ekl`Relations\Row`] });
    const path = await make(desk, 'T', {}, { file: undefined });
    const { messages } = await desk.run('instance.edit', { target: path, inputs: { Pitch: 'Wide' } });
    const dots = `${path}\\Contents\\Dots`;
    expect([messages, (await desk.inspect(dots)).children]).toEqual([[], ['Point.1', 'Point.2']]);
    expect(await (await desk.reopened()).text(`\`${dots}\\Point.2\`.coord(1)`)).toBe('16mm');
  });

  test('is the same from its file as from the open document', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' });
    await desk.run('document.close', { name: 'Library' });
    expect(await states(desk)).toEqual(['current']);
  });

  test('follows renaming, is copied whole, and protects its inputs', async () => {
    const desk = await withFit();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { name: 'A' });
    await desk.edit('Bolt', { name: 'Screw' });
    await desk.edit('A', { name: 'Joint' });
    await desk.run('node.paste', await desk.result('node.copy', { targets: ['Joint'] }));
    await desk.set(ekl`Joint.1\Clearance`, '5mm');
    expect([await desk.text(ekl`Joint\Bore`), await desk.text(ekl`Joint.1\Bore`)]).toEqual(['11mm', '15mm']);
    await refusal(desk.edit(ekl`Joint\Bore`, { name: 'Hole' }), 'locked', /belongs to Joint/);
    await refusal(desk.run('node.delete', { target: ekl`Joint\Contents\Bore_f` }), 'locked', /belongs to Joint,/);
    await inLibrary(desk, () => desk.edit(ekl`Knowledge Templates\Fit`, { name: 'Play' }));
    expect(await states(desk)).toEqual(['current', 'current']);
    await refusal(desk.run('node.delete', { target: 'Screw' }), 'in-use', /Joint/);
    await desk.run('node.delete', { target: ['Joint', 'Joint.1', 'Screw'] });
  });

  test('fires its own reaction once, on its own inputs', async () => {
    const desk = await Desk.withPart();
    await desk.parameter('Run', 'Length', '30mm');
    await desk.run('list.create', { name: 'Runs' });
    await desk.run('reaction.create', {
      name: 'Count',
      owner: 'Part1',
      event: 'Instantiation',
      body: 'Runs.AddItem(Run, 0)',
    });
    await desk.run('template.create', {
      kind: 'userFeature',
      name: 'Pipe',
      nodes: ['Run', ekl`Relations\Count`],
      published: ['Run'],
    });
    await desk.run('document.save', { file });
    await newPart(desk);
    await desk.run('list.create', { name: 'All' });
    await desk.derived('Total', 'Length', 'All.Sum()');
    await make(desk, 'Pipe', { Runs: 'All' });
    await make(desk, 'Pipe', { Runs: 'All' }, { values: { Run: '12mm' } });
    expect(await desk.text('Total')).toBe('42mm');
    expect(await (await desk.reopened()).text('Total')).toBe('42mm');
  });

  test('passes for its main result where geometry is wanted', async () => {
    const desk = await Desk.withPart();
    await desk.parameter('Lift', 'Length', '5mm');
    const { path: base } = await desk.result('wireframe.create', { type: 'Point', name: 'Base' });
    const { path: top } = await desk.result('parameter.create', { name: 'Top', type: 'Point' });
    await desk.formula(top, `point(\`${base}\`.coord(1), 0mm, Lift)`);
    await desk.run('template.create', {
      kind: 'userFeature',
      name: 'Raised',
      nodes: ['Lift', top],
      published: ['Lift'],
    });
    const path = await make(desk, 'Raised', { Base: { point: at(12, 0, 0) } }, { file: undefined });
    await desk.derived('Reach', 'Length', `distance(\`${path}\`, \`${base}\`)`);
    expect(await desk.text('Reach')).toBe('13mm');
    await desk.set(`${path}\\Lift`, '16mm');
    expect(await (await desk.reopened()).text('Reach')).toBe('20mm');
  });
});

describe('inputs', () => {
  test('of the wrong type, unknown or missing are refused by name', async () => {
    const desk = await withFit();
    await desk.parameter('Turn', 'Angle', '5deg');
    const before = await desk.saved();
    await refusal(
      make(desk, 'Fit', { Shank: 'Turn' }),
      'type',
      /input Shank of Fit must be a Length, but Turn is an Angle/,
    );
    await refusal(make(desk, 'Fit', { Shank: 'PartBody' }), 'type', /Shank/);
    await refusal(make(desk, 'Fit', { Shnk: 'Bolt' }), 'unknown-name', /Did you mean Shank/);
    await refusal(make(desk, 'Fit', {}), 'unknown-name', /needs its input Shank/);
    await refusal(make(desk, 'Fat', {}), 'unknown-name', /no template "Fat"/);
    expect(await desk.saved()).toBe(before);
  });

  test('are matched by name unless that is switched off', async () => {
    const desk = await withFit();
    await desk.parameter('Shank', 'Length', '30mm');
    await refusal(make(desk, 'Fit', {}, { byName: false }), 'unknown-name');
    expect(await desk.text(`${await make(desk, 'Fit', {})}\\Bore`)).toBe('31mm');
  });
});

test('a power copy brings its table, its function and its rule', async () => {
  const desk = await Desk.withPart();
  await desk.parameters('Length', { Bore: '1mm', Wall: '1mm', Outside: '1mm' });
  await desk.write('sizes.csv', 'Bore (mm)\n10\n20\n');
  await desk.run('table.create', { name: 'Sizes', file: 'sizes.csv' });
  await desk.run('function.create', { name: 'twice', inputs: 'x: Length', returns: 'Length', body: '2 * x' });
  await desk.rule('Grow', 'let t (Length)\nt = twice(Wall)\nOutside = Bore + t');
  const nodes = ['Bore', ekl`Relations\Sizes`, ekl`Relations\Grow`];
  expect((await desk.result('template.create', { kind: 'powerCopy', name: 'Tube', nodes })).inputs).toEqual([
    'Wall',
    'Outside',
  ]);
  await desk.parameters('Length', { t: '3mm', D: '0mm' });
  await make(desk, 'Tube', { Wall: 't', Outside: 'D' }, { file: undefined });
  await desk.set(ekl`Relations\Sizes.1\Configuration`, 2);
  expect([await desk.text('D'), await desk.text('Outside')]).toEqual(['26mm', '3mm']);
  await refusal(make(desk, 'Tube', { Wall: 't', Outside: 'D' }, { file: undefined }), 'driven', /D is driven/);
});

test('the reaction in a power copy fires for its own instantiation alone', async () => {
  const desk = await Desk.withPart();
  await desk.parameter('Run', 'Length', '1mm');
  await desk.run('reaction.create', {
    name: 'Tell',
    owner: 'Part1',
    event: 'Instantiation',
    body: 'Message("#", Run)',
  });
  await desk.run('template.create', { kind: 'powerCopy', name: 'Pipe', nodes: [ekl`Relations\Tell`] });
  await desk.run('document.save', { file });
  await newPart(desk);
  const said = async (value) =>
    (await desk.run('template.instantiate', { file, template: 'Pipe', inputs: { Run: { value } } })).messages;
  expect([await said('2mm'), await said('3mm')]).toMatchObject([[{ text: '2mm' }], [{ text: '3mm' }]]);
  const again = await desk.reopened();
  await again.edit(ekl`Relations\Tell`, { body: 'Message("Made")' });
  expect(await again.status('Tell')).toBe('ok');
  await again.run('node.delete', { target: ekl`Relations\Tell` });
});

describe('a solid user feature', () => {
  const disc = (diameter) => (Math.PI * diameter ** 2) / 4;
  /** What a chamfer of this size takes from the rim of a hole, by Pappus. */
  const rim = (diameter, size) => (size ** 2 / 2) * 2 * Math.PI * (diameter / 2 + size / 3);

  async function withSeats() {
    const shop = await Workshop.withPart({}, 'Library');
    await shop.box(40, 40, 10);
    const hole = await shop.feature('Hole', 'Hole', { Diameter: '6mm' }, { at: at(20, 20, 10) });
    const chamfer = await shop.feature('Chamfer', 'Lead', { Length1: '1mm' }, { edges: [near(23, 20, 10)] });
    const published = [`${hole}\\Diameter`, `${hole}\\Position\\X`];
    const made = await shop.result('template.create', {
      kind: 'userFeature',
      name: 'Seat',
      nodes: [chamfer, hole],
      published,
    });
    expect(made.inputs).toEqual(['Face']);
    await shop.run('document.save', { file });
    await newPart(shop);
    await shop.feature('Box', 'Plate', { Width: '100mm', Height: '40mm', Length: '5mm' });
    await make(shop, 'Seat', { Face: near(50, 20, 5) });
    await make(shop, 'Seat', { Face: near(50, 20, 0) }, { values: { X: '60mm', Diameter: '10mm' } });
    return shop;
  }
  const seat = (diameter, size = 1) => disc(diameter) * 5 + rim(diameter, size);

  test('takes its place in the history, and can be switched off, repeated and built on', async () => {
    const shop = await withSeats();
    await shop.expectVolume(20000 - seat(6), ekl`PartBody\Seat.1`);
    await shop.feature('Chamfer', 'Exit', { Length1: '0.5mm' }, { edges: [near(65, 20, 5)] });
    await shop.edit(ekl`PartBody\Seat.1`, { active: false });
    await shop.expectVolume(20000 - seat(10) - rim(10, 0.5));
    await shop.run('undo');
    await inLibrary(shop, () => shop.set(ekl`PartBody\Lead\Length1`, '2mm'));
    await shop.run('instance.update');
    await shop.expectVolume(20000 - seat(6, 2) - seat(10, 2) - rim(10, 0.5));
    await refusal(shop.run('node.delete', { target: ekl`PartBody\Seat.2` }), 'in-use', /Exit/);
    await (await shop.reopened()).expectVolume(20000 - seat(6, 2) - seat(10, 2) - rim(10, 0.5));
  });

  test('may lie inside another, whose update keeps its faces', async () => {
    const shop = await withSeats();
    const nodes = [ekl`PartBody\Seat.1`, ekl`PartBody\Seat.2`];
    await shop.run('template.create', {
      kind: 'userFeature',
      name: 'Pair',
      nodes,
      published: [`${nodes[0]}\\Diameter`],
    });
    await shop.run('document.save', { file: 'pair.knurl' });
    await newPart(shop, 'Third');
    await shop.box(100, 40, 5);
    await make(
      shop,
      'Pair',
      { Face: near(50, 20, 5), Face2: near(50, 20, 0) },
      { file: 'pair.knurl', values: { Diameter: '8mm' } },
    );
    await shop.feature('Chamfer', 'Exit', { Length1: '0.5mm' }, { edges: [near(65, 20, 5)] });
    await shop.run('document.activate', { name: 'Other' });
    await shop.set(`${nodes[1]}\\Diameter`, '12mm');
    await shop.run('document.activate', { name: 'Third' });
    await shop.run('instance.update');
    await (await shop.reopened()).expectVolume(20000 - seat(8) - seat(12) - rim(12, 0.5));
  });

  test('answers for a feature inside it that cannot be built', async () => {
    const shop = await withSeats();
    await shop.set(ekl`PartBody\Seat.1\Diameter`, '-1mm');
    expect(await shop.statuses(ekl`PartBody\Seat.1`, ekl`PartBody\Seat.2`)).toEqual(['error', 'stale']);
  });

  test('puts a sketch of a plane on a face, and is repeated by a pattern', async () => {
    const shop = await Workshop.withPart();
    const sketch = await shop.sketch('Round', 'xy plane', [{ circle: { center: at(10, 10), radius: '4mm' } }]);
    const pad = await shop.feature('Pad', 'Boss', { 'FirstLimit\\Length': '3mm' }, { sketch });
    await shop.run('template.create', {
      kind: 'userFeature',
      name: 'Boss',
      nodes: [sketch, pad],
      roles: { 'xy plane': 'Floor' },
    });
    await shop.run('document.save', { file });
    await newPart(shop);
    await shop.box(100, 40, 5);
    const path = await make(shop, 'Boss', { Floor: near(50, 20, 5) });
    await shop.feature('Pattern', 'Row', { Nb1: 3, Step1: '20mm' }, { of: path });
    await shop.expectVolume(20000 + 3 * disc(8) * 3);
  });
});

describe('a document template', () => {
  async function withPin() {
    const desk = await Desk.withPart({}, 'Pin');
    await desk.parameter('Diameter', 'Length', '4mm');
    await desk.derived('Head', 'Length', '1.5 * Diameter');
    const { path } = await desk.result('template.create', { kind: 'document', name: 'AnyPin', nodes: ['Diameter'] });
    await desk.run('reaction.create', {
      name: 'Greet',
      sources: [path],
      event: 'Instantiation',
      body: 'Message("Head #", Head)',
    });
    await desk.run('document.save', { file });
    return desk;
  }

  test('opens as a new part with the values that it is given', async () => {
    const desk = await withPin();
    const { messages } = await desk.run('template.instantiate', {
      template: 'AnyPin',
      name: 'Big',
      inputs: { Diameter: { value: '10mm' } },
    });
    expect([desk.session.activeDocument.name, messages.map(({ text }) => text)]).toEqual(['Big', ['Head 15mm']]);
  });

  test('becomes a component that follows its product, and a product brings its own parts', async () => {
    const desk = await withPin();
    await desk.run('document.create', { kind: 'product', name: 'Hinge' });
    await desk.parameter('Bore', 'Length', '6mm');
    await make(desk, 'AnyPin', { Diameter: 'Bore' }, { name: 'Axle' });
    await desk.set('Bore', '8mm');
    expect(await desk.text(ekl`Axle\Head`)).toBe('12mm');
    await desk.run('template.create', { kind: 'document', name: 'AnyHinge', nodes: ['Bore'] });
    await desk.run('document.save', { file: 'hinge.knurl' });
    await newPart(desk);
    await make(desk, 'AnyHinge', { Bore: { value: '20mm' } }, { file: 'hinge.knurl', name: 'Gate' });
    expect(await desk.text(ekl`Axle\Head`)).toBe('30mm');
    await desk.run('document.activate', { name: 'Hinge' });
    expect(await desk.text(ekl`Axle\Head`)).toBe('12mm');
  });
});

describe('a catalog', () => {
  async function withCatalog() {
    const desk = await withFit();
    await desk.run('catalog.create', { file: 'company' });
    await inLibrary(desk, async () => {
      await desk.check('Thick', 'Shank >= 3mm');
      await desk.run('catalog.add', {
        file: 'company',
        target: ekl`Knowledge Templates\Fit`,
        family: 'Joints',
        keywords: ['bolt'],
      });
      await desk.run('catalog.add', { file: 'company', target: ekl`Relations\Thick`, description: 'No thin bolts.' });
    });
    return desk;
  }
  const found = async (desk, query) => (await desk.result('catalog.search', { query })).map(({ name }) => name);

  test('is searched by name, family, keyword and description', async () => {
    const desk = await withCatalog();
    expect([await found(desk, 'BOLT'), await found(desk, 'bolt joints'), await found(desk, 'nut')]).toEqual([
      ['Fit', 'Thick'],
      ['Fit'],
      [],
    ]);
    await desk.run('catalog.remove', { file: 'company', name: 'Fit' });
    expect(await found(desk, '')).toEqual(['Thick']);
  });

  test('outdates its instances when an entry is filed again', async () => {
    const desk = await withCatalog();
    await make(desk, 'Fit', { Shank: 'Bolt' }, { file: 'company.catalog' });
    await inLibrary(desk, () => desk.edit(ekl`Relations\Bore_f`, { body: 'Shank' }));
    expect(await states(desk)).toEqual(['current']);
    await inLibrary(desk, () => desk.run('catalog.add', { file: 'company', target: ekl`Knowledge Templates\Fit` }));
    expect(await states(desk)).toEqual(['outdated']);
    expect((await desk.result('catalog.search', { query: 'Fit' }))[0]).toMatchObject({
      family: 'Joints',
      keywords: ['bolt'],
    });
  });

  test.each([
    [(text) => text.slice(0, 200), /cut short/],
    [(text) => text.replace('"knurlCatalog": 1', '"knurlCatalog": 2'), /newer Knurl/],
    [(text) => text.replace('"name": "Thick"', '"name": "Fit"'), /Two entries/],
    [(text) => text.replace('"userFeature"', '"other"'), /kind/],
  ])('that is damaged is refused clearly (%#)', async (damage, message) => {
    const desk = await withCatalog();
    await desk.write('company.catalog', damage(String(await desk.read('company.catalog'))));
    await refusal(desk.run('catalog.search'), 'bad-file', message);
  });
});
