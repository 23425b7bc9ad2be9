import { strFromU8, unzipSync } from 'fflate';
import { Files } from './panes/files.ts';
import { Parameters } from './panes/parameters.ts';
import { Tree } from './panes/tree.ts';
import { Workbench } from './panes/workbench.ts';
import { HOLE, RADIUS, tubeVolume } from './support/hollow-cylinder.ts';
import { SITE_URL } from './support/site.ts';
import { expect, test } from './support/test.ts';

test.use({ withKernel: false });

const setRadius = (value) => ({ op: 'parameter.set', target: RADIUS, value });
const openDocumentIn = ({ buffer }) => strFromU8(unzipSync(buffer)['open/HollowCylinder.knurl']);

async function anotherTab(context) {
  const page = await context.newPage();
  const tab = { page, workbench: new Workbench(page), tree: new Tree(page), files: new Files(page) };
  await tab.workbench.visit();
  return tab;
}

test('a reload in mid-edit loses neither documents, files, options nor the draft', async ({
  page,
  workbench,
  tree,
  parameters,
  editor,
  files,
}) => {
  await workbench.visit();
  await workbench.run([
    setRadius('2in'),
    { op: 'options.set', units: { Length: 'in' } },
    { op: 'file.write', name: 'notes.txt', data: 'abc' },
  ]);
  await workbench.button('New part').click();
  await parameters.create('Width', 'Length', '3');
  await parameters.addFormula('Width');
  await editor.write('2 * (4in');
  await page.reload();

  await expect(editor.text).toHaveText('2 * (4in');
  await expect(tree.row('Width')).toHaveText('Width = 3in');
  await expect(workbench.documents.getByRole('img', { name: 'not saved' })).toHaveCount(2);
  await editor.write('2 * 4in');
  await editor.apply();
  await expect(tree.row('Width')).toContainText('Width = 8in');
  await page.reload();
  await expect(tree.row('Width')).toContainText('Width = 8in');

  await test.step('a sample opens beside the changed one, and only once', async () => {
    await workbench.visit('?sample=hollow-cylinder');
    await expect(tree.row(RADIUS)).toHaveText('Radius = 1.969in');
    await workbench.visit('?sample=hollow-cylinder');
    await files.show();
    await expect(files.names).toHaveText(['hollow-cylinder (2).knurl', 'hollow-cylinder.knurl', 'notes.txt']);
    await expect(workbench.documents.getByText('HollowCylinder')).toHaveCount(2);
    await workbench.documents.getByText('HollowCylinder').first().click();
    await expect(tree.row(RADIUS)).toHaveText('Radius = 2in');
  });
});

test('a large document survives a reload in the very moment that a change ends', async ({ page, workbench, tree }) => {
  await workbench.visit();
  await workbench.run(
    Array.from({ length: 1000 }, (_, i) => ({ op: 'parameter.create', name: `P${i}`, type: 'Real' })),
  );
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate(
      () => void window.knurl.run({ op: 'parameter.set', target: 'P0', value: 7 }).then(() => location.reload()),
    ),
  ]);
  await expect(tree.row('P0')).toHaveText('P0 = 7');
});

test('a worker that dies is replaced, with the documents and their undo history', async ({
  page,
  workbench,
  tree,
  parameters,
  messages,
}) => {
  await workbench.visit();
  await parameters.enter(RADIUS, '61');
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await page
    .workers()
    .find((worker) => worker.url().includes('/engine-'))
    .evaluate(() => void setTimeout(() => self.close()));
  await messages.show();
  await expect(messages.logged).toContainText(['The engine stopped unexpectedly, and was restarted']);
  expect((await workbench.run({ op: 'evaluate', expression: RADIUS })).result.text).toBe('61mm');
  await workbench.button('Undo').click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
  await page.reload();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 50mm');
});

test.describe(() => {
  test.use({ withKernel: true });

  test('Stop ends the building of a solid, which then waits for the change to be undone', async ({
    workbench,
    tree,
    properties,
    files,
  }) => {
    await workbench.visit();
    const volume = tubeVolume({ radius: 50, bore: 25, length: 40 });
    await properties.expectVolume(volume);
    // Ten thousand holes that all overlap take far longer than this test waits.
    const attributes = { Nb1: 100, Nb2: 100, Step1: '0.1mm', Step2: '0.1mm' };
    await workbench.run({ op: 'feature.create', type: 'Pattern', name: 'Sieve', of: HOLE, attributes });
    await workbench.button('Stop').click();
    await expect(files.notices).toContainText('Building the solid was stopped.');
    await expect(tree.row('PartBody\\Sieve')).toBeAttached();
    await workbench.button('Undo').click();
    await expect(files.notices).toBeEmpty();
    await properties.expectVolume(volume);
  });
});

test('a second tab is a workspace of its own, which can be reached after it is closed', async ({
  page,
  context,
  workbench,
  tree,
  files,
}) => {
  await workbench.visit();
  await workbench.run(setRadius('61mm'));
  const second = await anotherTab(context);
  await expect(second.files.notices).toContainText('This tab is workspace 2.');
  await new Parameters(second.page).enter(RADIUS, '72');
  await expect(second.tree.row(RADIUS)).toHaveText('Radius = 72mm');
  await second.page.close();
  await expect
    .poll(() =>
      page.evaluate(async () => (await navigator.locks.query()).held.some(({ name }) => name === 'knurl.workspace.2')),
    )
    .toBe(false);

  await page.reload();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
  await expect(files.notices).toContainText('Workspace 2 has unsaved work.');
  await files.button('Switch to it').click();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 72mm');
  await files.show();
  await files.button('Delete workspace 1').click();
  await workbench.answer('Delete workspace 1?', 'Delete');
  await expect(files.notices).toBeEmpty();
});

test('without locks, the tab that comes too late is told and overwrites nothing', async ({
  context,
  workbench,
  files,
}) => {
  await context.addInitScript(() => delete Navigator.prototype.locks);
  await context.route('**/engine-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `delete WorkerNavigator.prototype.locks;${await response.text()}` });
  });
  await workbench.visit();
  const second = await anotherTab(context);
  await second.workbench.run(setRadius('72mm'));
  await workbench.run(setRadius('61mm'));
  await expect(files.notices.getByRole('alert')).toContainText('Another tab has changed this workspace');
  expect(openDocumentIn(await files.download('Download your work'))).toContain('"61mm"');
  await second.page.reload();
  await expect(second.tree.row(RADIUS)).toHaveText('Radius = 72mm');
});

test('a full store is announced, offers a download, and catches up when there is room', async ({
  page,
  context,
  workbench,
  tree,
  files,
}) => {
  const browser = await context.newCDPSession(page);
  const limit = (quotaSize?: number) =>
    browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(SITE_URL).origin, quotaSize });
  await limit(1);
  await workbench.visit();
  await workbench.run(setRadius('61mm'));
  await expect(files.notices.getByRole('alert')).toContainText('The browser’s storage is full.');
  expect(openDocumentIn(await files.download('Download your work'))).toContain('"61mm"');
  await limit();
  await files.button('Try again').click();
  await expect(files.notices).toBeEmpty();
  await page.reload();
  await expect(tree.row(RADIUS)).toHaveText('Radius = 61mm');
});

test('with a blocked store the workbench works, and warns before it is left', async ({ page, workbench, files }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await workbench.visit();
  await workbench.run(setRadius('61mm'));
  await expect(files.notices.getByRole('alert')).toContainText('does not let this site store anything');
  expect(openDocumentIn(await files.download('Download your work'))).toContain('"61mm"');
  const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe('beforeunload');
  await warning.accept();
});

// These records stand for what users have in their browsers. They must open in every release, so never edit them.
test('records of format 1 open, and those of a newer Knurl are left alone', async ({
  page,
  workbench,
  tree,
  messages,
  editor,
}) => {
  await page.goto('./knurl.svg');
  await page.evaluate(async () => {
    const opening = indexedDB.open('knurl', 1);
    const stores = ['workspaces', 'documents', 'files', 'changes', 'handles'];
    opening.onupgradeneeded = () => stores.forEach((name) => opening.result.createObjectStore(name));
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(stores, 'readwrite');
    const put = (store, key, record) => transaction.objectStore(store).put({ format: 1, ...record }, key);
    const text = `{"format":1,"kind":"part","name":"Old","children":[{"name":"Parameters","children":[
      {"kind":"parameter","name":"Width","type":"Length","value":"1mm"}]}]}`;
    const documents = [{ id: 5, name: 'Old', modified: true }];
    const outline = {
      documents,
      active: 5,
      lastDocumentId: 6,
      files: ['a.txt'],
      options: { units: { Length: 'cm' } },
      valueFormats: [],
    };
    put('workspaces', 1, { format: 99, number: 1 });
    put('workspaces', 2, { number: 2, writes: 3, written: 0, outline });
    put('documents', [2, 5], { data: new TextEncoder().encode(text) });
    put('files', [2, 'a.txt'], { data: new Uint8Array([65]) });
    put('changes', [2, 0], {
      commands: { op: 'parameter.set', target: 'Width', value: '3' },
      options: {},
      answers: [],
    });
    const tab = { kind: 'check', title: 'New check', document: 5, dirty: true };
    localStorage.setItem('knurl.drafts.v1.2', JSON.stringify([{ tab, edits: { body: 'Width > 1cm' }, current: true }]));
    localStorage.setItem('knurl.theme', 'dark');
    localStorage.setItem('knurl.preferences', '{"withValues":true,"withFormulas":false,"without":["relations"]}');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await workbench.visit('');
  await expect(tree.row('Width')).toHaveText('Width = 3cm');
  await expect(editor.text).toHaveText('Width > 1cm');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(tree.row('Relations')).toHaveCount(0);
  await expect(messages.errors).toHaveText(
    /Workspace 1 cannot be opened, and is left as it is. It comes from a newer Knurl/,
  );
  expect((await workbench.run({ op: 'file.list' })).result).toEqual([{ name: 'a.txt', size: 1 }]);
});
