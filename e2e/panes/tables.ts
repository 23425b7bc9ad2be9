import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

/** The Tables pane, and the dialogs that import and export files. */
export class Tables {
  constructor(private readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get grid() {
    return this.page.getByRole('grid');
  }

  get notices() {
    return this.page.getByRole('group', { name: 'Notices' });
  }

  get matrix() {
    return this.page.getByRole('table', { name: /^Matrix/ });
  }

  button(name: string | RegExp) {
    return this.page.getByRole('region', { name: 'Dock' }).getByRole('button', { name, exact: true });
  }

  cell(text: string) {
    return this.grid.getByRole('gridcell', { name: text, exact: true });
  }

  async show(view: 'Rows' | 'Associations' | 'Matrix') {
    await this.page.getByRole('radio', { name: view }).click();
  }

  async confirm(button: string) {
    await this.dialog.getByRole('button', { name: button, exact: true }).click();
  }

  async chooseFromSourceMenu(item: string) {
    await this.button(/^Source:/).click();
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  /** Answers the picker that `open` brings up, as a browser does that cannot watch files. */
  async upload(name: string, buffer: Buffer, open: () => Promise<unknown>) {
    await this.page.evaluate(() => Object.assign(window, { showOpenFilePicker: undefined }));
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
  }

  /** Writes a file to the browser's private disk, and has the picker give its handle: no test can work the real one. */
  async saveOnDisk(name: string, buffer: Buffer) {
    await this.page.evaluate(
      async ({ name, bytes }) => {
        const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
        const stream = await handle.createWritable();
        await stream.write(new Uint8Array(bytes));
        await stream.close();
        Object.assign(window, { showOpenFilePicker: async () => [handle] });
      },
      { name, bytes: [...buffer] },
    );
  }

  textOnDisk(name: string) {
    return this.page.evaluate(async (name) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(name);
      // A file cannot be read while it is being replaced.
      return handle
        .getFile()
        .then((file) => file.text())
        .catch(() => undefined);
    }, name);
  }

  async exportAs(format: string) {
    await this.dialog.getByLabel('Format').selectOption(format);
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.confirm('Export')]);
    return readFile(await download.path(), 'utf8');
  }
}
