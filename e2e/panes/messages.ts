import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

export class Messages {
  constructor(private readonly page: Page) {}

  get toasts() {
    return this.page.getByRole('log', { name: 'Notifications' });
  }

  /** Errors stay until they are dismissed. Other toasts fade, so look for those in `logged`. */
  get errors() {
    return this.toasts.getByRole('alert');
  }

  /** Newest first. */
  get logged() {
    return this.page.getByRole('list', { name: 'Messages' }).getByRole('listitem');
  }

  /** Sends away the toasts that have not faded yet. One may fade meanwhile, so no pointer goes for it. */
  async dismissAll() {
    const buttons = this.toasts.getByRole('button', { name: 'Dismiss' });
    await buttons.evaluateAll((all: HTMLElement[]) => all.forEach((button) => button.click()));
    await expect(this.toasts).toBeEmpty();
  }

  async show() {
    await this.page.getByRole('tab', { name: 'Messages' }).click();
  }
}
