import type { Page } from '@playwright/test';

export class Checks {
  constructor(private readonly page: Page) {}

  get light() {
    return this.page.getByRole('status', { name: 'Checks light' });
  }

  get details() {
    return this.page.getByRole('region', { name: 'Details of the check' });
  }

  /** Shows `By failure` or `Problems`, and gives the rows of its table. */
  async view(title: string, table: string) {
    await this.page.getByRole('radio', { name: title }).click();
    return this.page.getByRole('table', { name: table }).getByRole('rowgroup').getByRole('row');
  }

  async show() {
    await this.light.getByRole('button').click();
  }

  row(name: string) {
    return this.page.getByRole('table', { name: 'Checks' }).getByRole('row').filter({ hasText: name });
  }
}
