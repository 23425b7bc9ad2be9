import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

/** The feature editor or measure that has taken the place of the properties. */
export class Tool {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.locator('form.tool');
  }

  get problem() {
    return this.root.getByRole('alert');
  }

  field(name: string) {
    return this.root.getByLabel(name, { exact: true });
  }

  /** What a pick field holds. Its text also has all that it offers. */
  async expectPicked(name: string, text: string) {
    await expect(this.field(name).locator('.clipped', { hasText: text }).first()).toBeVisible();
  }

  async enter(values: Record<string, string>) {
    for (const [name, text] of Object.entries(values)) await this.field(name).fill(text);
  }

  /** The viewport then shows what the editor holds. */
  async settle() {
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
  }

  /** Confirms, and gives how many previews were asked for afterwards. Each would build the feature upon itself. */
  async confirmCountingPreviews() {
    await this.settle();
    const sent = await this.page.evaluateHandle(() => {
      const [messages, { postMessage }] = [[], Worker.prototype];
      Worker.prototype.postMessage = function (...values) {
        messages.push(JSON.stringify(values[0]));
        return postMessage.apply(this, values);
      };
      return messages;
    });
    await this.confirm();
    const messages = await sent.jsonValue();
    expect(messages.join()).toContain('feature.create');
    return messages.filter((message) => message.includes('"featurePreview"')).length;
  }

  async confirm(button = 'OK') {
    await this.root.getByRole('button', { name: button, exact: true }).click();
    await expect(this.root).toHaveCount(0);
  }
}
