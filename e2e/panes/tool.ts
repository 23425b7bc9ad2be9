import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

/** The feature editor or measure that has taken the place of the properties. */
export class Tool {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.locator('form.tool');
  }

  get problem() {
    return this.root.getByRole('alert');
  }

  field(name: string) {
    return this.root.getByLabel(name, { exact: true });
  }

  async enter(values: Record<string, string>) {
    for (const [name, text] of Object.entries(values)) await this.field(name).fill(text);
  }

  /** The viewport then shows what the editor holds. */
  async settle() {
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
  }

  async confirm(button = 'OK') {
    await this.root.getByRole('button', { name: button, exact: true }).click();
    await expect(this.root).toHaveCount(0);
  }
}
