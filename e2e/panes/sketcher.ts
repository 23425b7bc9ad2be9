import { expect } from '@playwright/test';
import type { Page } from '@playwright/test';

/** In millimetres along H and V. */
type Place = readonly [h: number, v: number];

/** Draws by mouse. A place must be on screen, and lands within a pixel or two unless it snaps: dimension what must be exact. */
export class Sketcher {
  constructor(private readonly page: Page) {}

  get root() {
    return this.page.getByRole('region', { name: 'Sketcher' });
  }

  get surface() {
    return this.root.getByRole('application', { name: 'Drawing' });
  }

  get chooser() {
    return this.page.getByRole('region', { name: 'Sketch plane' });
  }

  get freedom() {
    return this.root.getByRole('status', { name: 'Freedom' });
  }

  get prompt() {
    return this.root.getByRole('status', { name: 'Next step' });
  }

  get field() {
    return this.surface.getByRole('textbox');
  }

  /** A glyph or a dimension's label, by its name, such as `Horizontal: Line.1` or `Length.1: 40mm`. */
  mark(name: string | RegExp) {
    return this.surface.getByRole('button', { name });
  }

  /** Without a plane, it stops where one must be picked. */
  async insert(plane?: string) {
    await this.page.getByRole('banner').getByRole('button', { name: 'Sketch', exact: true }).click();
    await expect(this.chooser).toBeVisible();
    if (plane === undefined) return;
    await this.chooser.getByRole('button', { name: plane }).click();
    await this.settled();
  }

  async settled() {
    await expect(this.surface).toHaveAttribute('aria-busy', 'false');
  }

  /** Takes a tool in hand, or applies a constraint to the selection. */
  async tool(name: string) {
    await this.settled();
    const button = this.root.getByRole('toolbar').getByRole('button', { name, exact: true });
    if ((await button.getAttribute('aria-pressed')) === 'false') await button.click();
    await this.settled();
  }

  async press(key: string) {
    await this.page.keyboard.press(key);
    await this.settled();
  }

  async pointAt([h, v]: Place, steps = 1) {
    const { x, y, isOnScreen } = await this.surface.evaluate(
      (surface, [h, v]) => {
        const [centreH, centreV, pixel] = surface.dataset.camera!.split(' ').map((metres) => Number(metres) * 1000);
        const { left, top, width, height } = surface.getBoundingClientRect();
        const [right, down] = [(h - centreH) / pixel, (centreV - v) / pixel];
        const isOnScreen = Math.abs(right) < width / 2 && Math.abs(down) < height / 2;
        return { x: left + width / 2 + right, y: top + height / 2 + down, isOnScreen };
      },
      [h, v],
    );
    expect(isOnScreen, `(${h}, ${v}) is on screen`).toBe(true);
    await this.page.mouse.move(x, y, { steps });
  }

  async click(...places: Place[]) {
    for (const place of places) {
      await this.pointAt(place);
      await this.page.mouse.down();
      await this.page.mouse.up();
    }
    await this.settled();
  }

  async drag(from: Place, to: Place) {
    await this.pointAt(from);
    await this.page.mouse.down();
    await this.pointAt(to, 3);
    await this.page.mouse.up();
    await this.settled();
  }

  /** Repeat the first place to close the chain. */
  async lines(...places: Place[]) {
    await this.draw('Line', ...places);
  }

  async rectangle(corner: Place, opposite: Place) {
    await this.draw('Rectangle', corner, opposite);
  }

  async circle([h, v]: Place, radius: number) {
    await this.draw('Circle', [h, v], [h + 0.6 * radius, v + 0.8 * radius]);
  }

  async arc(from: Place, to: Place, through: Place) {
    await this.draw('Arc', from, to, through);
  }

  /** Picks the elements at these places. */
  async constrain(tool: string, ...places: Place[]) {
    await this.draw(tool, ...places);
  }

  /** Picks one or two elements, places the label, and types a value or a formula if one is given. */
  async dimension(picks: Place[], label: Place, value?: string, tool = 'Dimension') {
    await this.tool(tool);
    await this.click(...picks, label);
    await this.enter(value);
  }

  async enter(value?: string) {
    await expect(this.field).toBeFocused();
    if (value !== undefined) await this.field.fill(value);
    await this.page.keyboard.press('Enter');
    await expect(this.surface).toBeFocused();
  }

  async finish() {
    await this.root.getByRole('button', { name: 'Finish' }).click();
    await expect(this.root).toBeHidden();
  }

  private async draw(tool: string, ...places: Place[]) {
    await this.tool(tool);
    await this.click(...places);
    await this.tool('Select');
  }
}
