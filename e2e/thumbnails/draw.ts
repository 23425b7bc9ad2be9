/** Draws the gallery's thumbnails with the workbench itself: `npm run thumbnails`. */
import { SAMPLES } from '../../src/ui/gallery/catalogue.ts';
import { expect, test } from '../support/test.ts';

const SIZE = { width: 480, height: 280 };
const ONLY_THE_PART = `:root, body { background: none !important } body { visibility: hidden } canvas { visibility: visible }`;

for (const { name } of SAMPLES) {
  test(name, async ({ page, workbench, viewportPane }) => {
    await workbench.visit(`?sample=${name}`);
    await viewportPane.expectPart();
    // A little larger than the picture, which crops the margin of a fitted view.
    const [width, height] = [1.25 * SIZE.width, 1.25 * SIZE.height];
    const content = `.viewport { position: fixed; inset: 0; z-index: 9; width: ${width}px; height: ${height}px }`;
    await page.addStyleTag({ content });
    await expect(viewportPane.canvas).toHaveAttribute('width', String(width));
    await viewportPane.root.getByRole('button', { name: 'Fit all' }).click();
    const clip = { x: SIZE.width / 8, y: SIZE.height / 8, ...SIZE };
    await page.screenshot({ path: `public/samples/${name}.png`, clip, style: ONLY_THE_PART, omitBackground: true });
  });
}
