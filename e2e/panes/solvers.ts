import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

/** The editor of an optimisation or a sweep, or the goal seek, that is on show. */
export class Solvers {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('tabpanel');
  }

  get verdict() {
    return this.root.getByRole('status', { name: 'Verdict' });
  }

  get plot() {
    return this.root.getByRole('figure');
  }

  get rows() {
    return this.root.getByRole('rowgroup').getByRole('row');
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  async view(name: string) {
    await this.root.getByRole('radio', { name }).click();
  }

  async fill(fields: Record<string, string>) {
    for (const [name, text] of Object.entries(fields)) await this.root.getByLabel(name, { exact: true }).fill(text);
  }

  async export(format: string) {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.button(`Export as ${format}`).click(),
    ]);
    return readFile(await download.path());
  }
}
