import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

/** The script editor that is on show. */
export class Editor {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('tabpanel');
  }

  get text() {
    return this.root.locator('.view-lines');
  }

  get input() {
    return this.root.getByRole('textbox', { name: 'Script' });
  }

  get problems() {
    return this.root.getByRole('list', { name: 'Problems in the script' }).getByRole('listitem');
  }

  get state() {
    return this.root.getByRole('status', { name: 'State of the editor' });
  }

  get suggestions() {
    return this.root.locator('.suggest-widget.visible .monaco-list-row');
  }

  get lineValues() {
    return this.root.locator('.line-value');
  }

  word(text: string) {
    return this.text.getByText(text, { exact: true });
  }

  /** Opens a side panel from the strip. */
  async open(title: string) {
    await this.root.getByRole('button', { name: title, exact: true }).click();
    return this.panel(title);
  }

  panel(title: string) {
    return this.root.getByRole('region', { name: title });
  }

  field(name: string) {
    return this.root.getByLabel(name, { exact: true });
  }

  /** Replaces the script. Only pasting puts several lines in exactly as they are. */
  async write(script: string) {
    await this.input.focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), script);
    await this.page.keyboard.press('ControlOrMeta+V');
    await expect(this.text).toContainText(script.split('\n').at(-1)!);
  }

  async apply() {
    await this.root.getByRole('button', { name: 'Apply' }).click();
  }

  async close() {
    await this.root.getByRole('button', { name: 'Close', exact: true }).click();
  }

  async applyAndClose() {
    await this.apply();
    await expect(this.state).toHaveText(/Applied|Passed|Failed/);
    await this.close();
  }
}
