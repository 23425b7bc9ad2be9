import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

export class Properties {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('region', { name: 'Properties' });
  }

  get title() {
    return this.root.getByRole('heading', { level: 2 });
  }

  get slider() {
    return this.root.getByRole('slider');
  }

  field(name: string) {
    return this.root.getByRole('textbox', { name, exact: true });
  }

  async enter(name: string, text: string) {
    await this.field(name).click();
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  /** In mm³, to the three decimals that are shown. */
  async expectVolume(expected: number) {
    const volume = this.root.getByRole('status', { name: 'Volume' });
    await expect.poll(async () => Number((await volume.innerText()).replace(/mm3$/, ''))).toBeCloseTo(expected, 2);
  }
}
