import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

type Point = readonly [x: number, y: number, z: number];

/** How much of the viewport a fitted part fills. */
const FILL = 0.72;

/** To the right and downward in the isometric view. */
const isometric = ([x, y, z]: Point) => [(x + y) / Math.SQRT2, (x - y - 2 * z) / Math.sqrt(6)];

/** Run in the page, it lets `picture` read the canvas, at a fraction of what a screenshot costs. */
export function keepWhatIsDrawn() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, { ...options, preserveDrawingBuffer: true });
  };
}

export class Viewport {
  private fitted?: { centre: Point; height: number };

  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('region', { name: 'Viewport' });
  }

  get canvas() {
    return this.root.locator('canvas');
  }

  async expectPart() {
    await expect(this.root.getByRole('img', { name: /^The (part|product)$/ })).toHaveAttribute('aria-busy', 'false');
    await expect.poll(async () => (await this.picture()).covered).toBeGreaterThan(0.01);
  }

  /** What is drawn: the shares of the canvas that are part, red, blue and hatched, the outline's shape, and its very middle. */
  async picture() {
    await expect(this.canvas).toBeVisible();
    return this.canvas.evaluate(async (canvas: HTMLCanvasElement) => {
      // A change is drawn in the frame after it.
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      const { width, height } = canvas;
      const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
      context.fillStyle = '#0f0';
      context.fillRect(0, 0, width, height);
      context.drawImage(canvas, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const isPart = (x: number, y: number) => data[4 * (y * width + x) + 1] - data[4 * (y * width + x) + 2] < 100;
      const [columns, rows] = [new Set(), new Set()];
      let [covered, red, blue, speckle] = [0, 0, 0, 0];
      for (let y = 2; y < height - 2; y++) {
        for (let x = 2; x < width - 2; x++) {
          if (!isPart(x, y)) continue;
          const redOverBlue = data[4 * (y * width + x)] - data[4 * (y * width + x) + 2];
          covered++;
          red += Number(redOverBlue > 60);
          blue += Number(redOverBlue < -60);
          speckle += Number(Math.abs(data[4 * (y * width + x)] - data[4 * (y * width + x + 1)]) > 30);
          columns.add(x);
          rows.add(y);
        }
      }
      return {
        covered: covered / (width * height),
        red: red / covered,
        blue: blue / covered,
        speckle: speckle / covered,
        widthOverHeight: columns.size / rows.size,
        solidAtCentre: isPart(width >> 1, height >> 1),
      };
    });
  }

  async expectPicture(expected: Record<string, unknown>) {
    await expect.poll(() => this.picture()).toMatchObject(expected);
  }

  /** Moves the pointer to a place given from the middle, in heights of the canvas. */
  async pointAt(right: number, down: number) {
    const { x, y, width, height } = (await this.canvas.boundingBox())!;
    await this.page.mouse.move(x + width / 2 + right * height, y + height / 2 + down * height, { steps: 3 });
  }

  /** Fits the part, which spans this box in mm, into the isometric view, so that its points can be clicked. */
  async lookAt(min: Point, max: Point) {
    await expect(this.root.getByRole('img', { name: /^The (part|product)$/ })).toHaveAttribute('aria-busy', 'false');
    await this.root.getByRole('button', { name: 'Isometric view' }).click();
    const { width, height } = (await this.canvas.boundingBox())!;
    const [x, y, z] = min.map((low, i) => max[i] - low);
    const [across, down] = [isometric([x, y, 0])[0], isometric([x, -y, -z])[1]];
    const centre = min.map((low, i) => (low + max[i]) / 2) as unknown as Point;
    this.fitted = { centre, height: Math.max(down, (across * height) / width) / FILL };
  }

  async pointOn(...point: Point) {
    const { centre, height } = this.fitted!;
    const [right, down] = isometric([point[0] - centre[0], point[1] - centre[1], point[2] - centre[2]]);
    await this.pointAt(right / height, down / height);
  }

  async clickOn(...point: Point) {
    await this.pointOn(...point);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async clickAt(right: number, down: number) {
    await this.pointAt(right, down);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }
}
