import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

/** The files pane, and the ways that files enter and leave the page. */
export class Files {
  constructor(private readonly page: Page) {}

  get names() {
    return this.page.getByRole('table', { name: 'Files' }).getByRole('rowheader');
  }

  get notices() {
    return this.page.getByRole('region', { name: 'Notices' });
  }

  async show() {
    await this.page.getByRole('tab', { name: 'Files' }).click();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  async drop(files: Record<string, string | Uint8Array>) {
    const dataTransfer = await this.page.evaluateHandle((dropped) => {
      const transfer = new DataTransfer();
      for (const [name, data] of Object.entries(dropped)) transfer.items.add(new File([data], name));
      return transfer;
    }, files);
    await this.page.dispatchEvent('main', 'dragenter', { dataTransfer });
    await this.page.getByText('Drop to add to the workspace').waitFor();
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }
}
