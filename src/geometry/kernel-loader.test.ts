import { describe, expect, it } from 'vitest';
import { box, expectVolume, fillet, hole, kernel, solidOf } from './fixtures/recipes.ts';
import { createKernelLoader } from './kernel-loader.ts';

const part = (width) => [box(width, 30, 20), hole('Hole', 'Box:end', [10, 10], 6), fillet(5, 'Box:back|Box:right')];
const volumeOf = (width) => (30 * width - 9 * Math.PI - 25 * (1 - Math.PI / 4)) * 20;

describe("the kernel's memory", () => {
  it('is given up past its limit, but never in the middle of a run', async () => {
    const loader = createKernelLoader({ memoryLimit: 1 });
    expect(loader.current()).toBeUndefined();
    await loader.load();
    const first = loader.current();
    const { solid } = first.build(part(40));
    expect(loader.current()).toBe(first);

    await Promise.resolve();
    expect(loader.current()).toBeUndefined();
    await loader.load();
    expect(loader.current()).not.toBe(first);
    const rebuilt = loader.current().build(solid.steps).solid;
    expect(rebuilt.key).toBe(solid.key);
    expectVolume(rebuilt, volumeOf(40));
  });

  it('stays level over 1,000 rebuilds among sizes that it has seen', () => {
    const widths = [40, 50, 60, 70];
    for (const width of widths) solidOf(...part(width)).volume();
    const before = kernel.memoryBytes;
    for (let count = 0; count < 1000; count++) solidOf(...part(widths[count % 4]));
    expect(kernel.memoryBytes).toBe(before);
  });
});
