import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';
import { DEMO } from '../demo/settings.ts';

/** The frame around the panes: menus, toolbar, documents and dialogs. */
export class Workbench {
  private hasVisited = false;

  constructor(private readonly page: Page) {}

  get documents() {
    return this.page.getByRole('navigation', { name: 'Documents' });
  }

  get activeDocument() {
    return this.documents.locator('[aria-current=true]');
  }

  /** A page's first visit asks for the plainest sample. */
  async visit(query = this.hasVisited ? '' : '?sample=hollow-cylinder') {
    this.hasVisited = true;
    await this.page.goto(`./${query}`);
    await expect(this.page.getByRole('treeitem').first()).toBeVisible();
  }

  button(name: string) {
    return this.page.getByRole('banner').getByRole('button', { name, exact: true });
  }

  async choose(menu: string, item: string) {
    await this.page.getByRole('menubar').getByRole('menuitem', { name: menu }).click();
    await this.page.getByRole('menu').getByRole('menuitem', { name: item, exact: true }).click();
  }

  async chooseBelow(menu: string, submenu: string, item: string) {
    await this.choose(menu, submenu);
    await this.page.getByRole('menu', { name: submenu }).getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** From a menu of the toolbar. */
  async insert(family: string, item: string) {
    await this.button(family).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  async showPane(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async answer(dialog: string, button: string) {
    await this.page.getByRole('dialog', { name: dialog }).getByRole('button', { name: button, exact: true }).click();
  }

  async save() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button('Save').click()]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  async open(file: { name: string; buffer: Buffer }) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Open…').click()]);
    await chooser.setFiles({ ...file, mimeType: 'application/octet-stream' });
  }

  /** Through `window.knurl`, to set a scene that is not what the test is about. */
  run(commands: object) {
    return this.page.evaluate((sent) => window.knurl.run(sent), commands);
  }

  async expectAccessible() {
    // A viewer would see only a page that freezes.
    if (DEMO) return;
    const { violations } = await new AxeBuilder({ page: this.page })
      // The page has no frames, and the usual mode opens a second page to gather their results.
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
}
