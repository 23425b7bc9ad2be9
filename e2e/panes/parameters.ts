import type { Page } from '@playwright/test';

/** The f(x) table. */
export class Parameters {
  constructor(private readonly page: Page) {}

  get form() {
    return this.page.getByRole('form', { name: 'New parameter' });
  }

  get rows() {
    return this.page.getByRole('table', { name: 'Parameters' }).getByRole('rowgroup').getByRole('row');
  }

  async show() {
    await this.page.getByRole('tab', { name: 'f(x)' }).click();
  }

  row(path: string) {
    return this.rows.and(this.page.locator(`[data-path=${JSON.stringify(path)}]`));
  }

  value(path: string) {
    return this.row(path).getByRole('textbox', { name: 'Value of' });
  }

  async create(name: string, type: string, value = '') {
    await this.page.getByRole('toolbar').getByRole('button', { name: 'Parameter' }).click();
    await this.form.getByLabel('Name').fill(name);
    await this.form.getByLabel('Type').selectOption(type);
    await this.form.getByLabel('Value').fill(value);
    await this.form.getByRole('button', { name: 'Create' }).click();
  }

  async enter(path: string, text: string) {
    await this.value(path).click();
    await this.value(path).fill(text);
    await this.value(path).press('Enter');
  }

  paths() {
    return this.rows.evaluateAll((rows) => rows.map((row) => row.dataset.path));
  }

  /** As a spreadsheet's cells arrive, in the value of a row. */
  async paste(path: string, text: string) {
    await this.value(path).click();
    await this.value(path).evaluate((field, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async addFormula(path: string) {
    await this.row(path).getByRole('button', { name: 'Add formula' }).click();
  }
}
