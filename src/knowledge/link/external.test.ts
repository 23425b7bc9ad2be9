import { expect, test } from 'vitest';
import { Assembly } from '../../design/product/fixtures/assembly.ts';
import { ekl, refusal } from '../../workspace/fixtures/desk.ts';

const LINK = ekl`External Parameters\Side`;

async function screwAndNut() {
  const desk = new Assembly();
  await desk.plainPart('Screw', 10);
  await desk.run('document.create', { kind: 'part', name: 'Nut' });
  await desk.run('external.create', { file: 'Screw.knurl', publication: 'Side' });
  await desk.derived('Bore', 'Length', `\`${LINK}\` + 1mm`);
  desk.inScrew = (...commands) =>
    desk.session.run([
      { op: 'document.activate', name: 'Screw' },
      ...commands,
      { op: 'document.activate', name: 'Nut' },
    ]);
  desk.resize = (value) => desk.inScrew({ op: 'parameter.set', target: 'Size', value });
  return desk;
}

test('a deactivated external parameter keeps its value, which nothing can change', async () => {
  const desk = await screwAndNut();
  await desk.resize('12mm');
  await desk.edit(LINK, { active: false });
  await desk.resize('15mm');
  expect([await desk.text('Bore'), await desk.statuses(LINK)]).toEqual(['13mm', ['inactive']]);
  await refusal(desk.set(LINK, '1mm'), 'driven');
  await refusal(desk.run('external.sync', { target: LINK }), 'locked', /Activate it first/);
  expect(await (await desk.elsewhere('Screw')).text('Bore')).toBe('13mm');
  await desk.edit(LINK, { active: true });
  expect(await desk.text('Bore')).toBe('16mm');
});

test('one that is updated by hand waits to be synchronised, and an isolated one is free', async () => {
  const desk = await screwAndNut();
  await desk.edit(LINK, { update: 'manual' });
  await desk.resize('12mm');
  expect(await desk.result('link.list')).toMatchObject([{ path: LINK, source: 'Side', status: 'stale' }]);
  await desk.run('external.sync', { target: LINK });
  await desk.run('external.isolate', { target: LINK });
  await desk.resize('15mm');
  expect([await desk.text('Bore'), await desk.result('link.list')]).toEqual(['13mm', []]);
  await desk.set(LINK, '2mm');
  expect(await desk.text('Bore')).toBe('3mm');
});

test('without its source it is marked, the design goes on, and it can be relinked', async () => {
  const next = await (await screwAndNut()).elsewhere();
  expect([await next.text('Bore'), await next.status('Bore_f')]).toEqual(['11mm', 'ok']);
  expect(await next.problem(LINK)).toBe('Screw.knurl is missing. Side keeps its last value.');
  await next.plainPart('Stud', 20);
  await next.parameter('Turn', 'Angle');
  await next.activate('Nut');
  await refusal(
    next.run('external.relink', { target: LINK, file: 'Stud.knurl', publication: 'Sid' }),
    'unknown-name',
    /Side/,
  );
  await refusal(next.run('external.relink', { target: LINK, file: 'Stud.knurl', path: 'Turn' }), 'type', /an Angle/);
  await next.run('external.relink', { target: LINK, file: 'Stud.knurl' });
  expect([await next.text('Bore'), await next.statuses(LINK)]).toEqual(['21mm', ['ok']]);
});

test('it stays with a publication that is renamed, and is marked when that is deleted', async () => {
  const desk = await screwAndNut();
  await desk.inScrew({ op: 'node.edit', target: ekl`Publications\Side`, name: 'Thread' });
  await desk.inScrew({ op: 'node.delete', target: ekl`Publications\Thread` });
  expect(await desk.problem(LINK)).toMatch(/^Screw.knurl has no publication Thread/);
  await desk.run('undo');
  await desk.resize('12mm');
  expect(await desk.text('Bore')).toBe('13mm');
});

test('it goes over to the part that replaces its source in a product', async () => {
  const desk = await screwAndNut();
  await desk.run('document.save');
  await desk.plainPart('Stud', 20, 'Thread');
  await desk.product();
  for (const [part, name] of [
    ['Screw', 'A'],
    ['Screw', 'B'],
    ['Nut', 'N'],
  ])
    await desk.insert(part, name);
  await desk.replace('A', 'Stud');
  expect(await desk.text(ekl`N\Bore`)).toBe('11mm');
  await desk.replace('B', 'Stud');
  expect(await desk.text(ekl`N\Bore`)).toBe('21mm');
  await desk.run('undo');
  expect(await desk.text(ekl`N\Bore`)).toBe('11mm');
});

test('two parts may follow each other, but not in a circle', async () => {
  const desk = await screwAndNut();
  await desk.run('document.save');
  await desk.activate('Screw');
  await desk.run('external.create', { file: 'Nut.knurl', path: 'Bore' });
  await refusal(desk.formula('Size', ekl`${'`'}External Parameters\Bore${'`'}`), 'cycle');
  const next = await desk.elsewhere('Nut');
  await next.set('Size', '30mm');
  expect(await next.text('`External Parameters\\Bore`')).toBe('31mm');
});

test('pasting as a link follows the publication, or else the path, of a document that it saves if need be', async () => {
  const desk = new Assembly();
  await desk.run('document.create', { kind: 'part', name: 'Plan' });
  await desk.parameters('Length', { Span: '5mm', Rise: '2mm' });
  await desk.run('publication.create', { name: 'Width', target: 'Span' });
  const { clipboard } = await desk.result('node.copy', { targets: ['Span', 'Rise'] });
  await refusal(desk.run('node.paste', { clipboard, link: true }), 'cycle', /is this document/);
  await desk.run('document.create', { kind: 'part', name: 'Beam' });
  await desk.run('node.paste', { clipboard, link: true });
  expect((await desk.result('link.list')).map(({ file, source }) => `${file} ${source}`)).toEqual([
    'Plan.knurl Width',
    'Plan.knurl Rise',
  ]);
});
