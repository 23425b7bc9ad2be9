import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

export class Console {
  constructor(private readonly page: Page) {}

  get entries() {
    return this.page.getByRole('log', { name: 'Console' }).getByRole('listitem');
  }

  async show() {
    await this.page.getByRole('tab', { name: 'Console' }).click();
    await expect(this.page.getByRole('textbox', { name: 'Entry' })).toBeFocused();
  }

  async enter(body: string) {
    await this.page.keyboard.type(body);
    await this.page.keyboard.press('Enter');
  }
}
