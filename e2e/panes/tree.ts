import type { Page } from '@playwright/test';

export class Tree {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('tree');
  }

  get rows() {
    return this.root.getByRole('treeitem');
  }

  get selected() {
    return this.root.getByRole('treeitem', { selected: true });
  }

  get search() {
    return this.page.getByRole('searchbox', { name: 'Search the tree' });
  }

  row(path: string) {
    return this.root.locator(`[data-path=${JSON.stringify(path)}]`);
  }

  mark(path: string, status: string) {
    return this.row(path).getByRole('img', { name: status });
  }

  async chooseFromMenu(path: string, item: string) {
    await this.row(path).click({ button: 'right' });
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }
}
