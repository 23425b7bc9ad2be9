import type { Page } from '@playwright/test';

export class Inspector {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('tabpanel', { name: 'Inspector' });
  }

  get flips() {
    return this.root.getByRole('list', { name: 'Changes of status' });
  }

  get graph() {
    return this.root.getByRole('region', { name: 'Dependency graph' });
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  async mode(name: string) {
    await this.root.getByRole('radio', { name }).click();
  }

  input(path: string) {
    return this.root.getByLabel(`New value of ${path}`, { exact: true });
  }

  async suppose(path: string, value: string) {
    await this.input(path).fill(value);
    await this.input(path).press('Enter');
  }

  rows(table: string) {
    return this.root.getByRole('table', { name: table }).locator('tbody tr');
  }

  /** The initial value, the old one from the second step on, and the new one. */
  values(name: string) {
    const row = this.rows('Values').filter({ has: this.page.getByRole('rowheader', { name, exact: true }) });
    return row.locator('td:nth-last-of-type(n+3)');
  }
}
