import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

export class Viewport {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('region', { name: 'Viewport' });
  }

  get canvas() {
    return this.root.locator('canvas');
  }

  async expectPart() {
    await expect(this.root.getByRole('img', { name: 'The part' })).toHaveAttribute('aria-busy', 'false');
    await expect.poll(async () => (await this.picture()).covered).toBeGreaterThan(0.01);
  }

  /** What is drawn: the shares of the canvas that are part, red and blue, the outline's shape, and its very middle. */
  async picture() {
    const style = `body { visibility: hidden } canvas { visibility: visible; background: #0f0 }`;
    const png = await this.canvas.screenshot({ style });
    return this.page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const isPart = (x: number, y: number) => data[4 * (y * width + x) + 1] - data[4 * (y * width + x) + 2] < 100;
      const [columns, rows] = [new Set(), new Set()];
      let [covered, red, blue] = [0, 0, 0];
      for (let y = 2; y < height - 2; y++) {
        for (let x = 2; x < width - 2; x++) {
          if (!isPart(x, y)) continue;
          const redOverBlue = data[4 * (y * width + x)] - data[4 * (y * width + x) + 2];
          covered++;
          red += Number(redOverBlue > 60);
          blue += Number(redOverBlue < -60);
          columns.add(x);
          rows.add(y);
        }
      }
      return {
        covered: covered / (width * height),
        red: red / covered,
        blue: blue / covered,
        widthOverHeight: columns.size / rows.size,
        solidAtCentre: isPart(width >> 1, height >> 1),
      };
    }, png.toString('base64'));
  }

  async expectPicture(expected: Record<string, unknown>) {
    await expect.poll(() => this.picture()).toMatchObject(expected);
  }

  /** Moves the pointer to a place given from the middle, in heights of the canvas. */
  async pointAt(right: number, down: number) {
    const { x, y, width, height } = (await this.canvas.boundingBox())!;
    await this.page.mouse.move(x + width / 2 + right * height, y + height / 2 + down * height, { steps: 3 });
  }

  async clickAt(right: number, down: number) {
    await this.pointAt(right, down);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }
}
