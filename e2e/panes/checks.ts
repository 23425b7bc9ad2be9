import type { Page } from '@playwright/test';

export class Checks {
  constructor(private readonly page: Page) {}

  get light() {
    return this.page.getByRole('status', { name: 'Checks light' });
  }

  async show() {
    await this.light.getByRole('button').click();
  }

  row(name: string) {
    return this.page.getByRole('table', { name: 'Checks' }).getByRole('row').filter({ hasText: name });
  }
}
