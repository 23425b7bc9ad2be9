import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

/** Works the page as someone without a pointer must: nothing here clicks, or sets the focus. */
export class Keys {
  constructor(private readonly page: Page) {}

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Into a field, once the workbench has brought the focus there. */
  async type(field: Locator, text: string) {
    await expect(field).toBeFocused();
    await this.page.keyboard.type(text);
  }

  /** Presses a key until the focus is on something or inside it. */
  async goTo(target: Locator, key = 'Tab', most = 12) {
    const isThere = () => target.evaluate((element) => element.contains(document.activeElement));
    for (let presses = 0; presses < most && !(await isThere()); presses++) await this.press(key);
    expect(await isThere(), `${most} presses of ${key} reach it`).toBe(true);
  }

  async command(name: string) {
    await this.press('ControlOrMeta+K');
    await this.type(this.page.getByRole('combobox', { name: 'Command' }), name);
    await expect(this.page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(name);
    await this.press('Enter');
  }
}
