import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';
import type { TestType } from '@playwright/test';
import { Presenter } from './presenter.ts';
import { DEMO } from './settings.ts';
import { record } from './video.ts';

let presenter: Presenter | undefined;

/** The tests as `npm run demo` plays them. */
export const presented = base.extend({
  async page({ page }, use, { title, file }) {
    const saveVideo = DEMO!.video ? await record(page) : undefined;
    presenter = new Presenter(page, DEMO!.speed);
    await presenter.start(title.replace(' @walkthrough', ''));
    await use(page);
    const video = fileURLToPath(new URL(`../../demo-videos/${basename(file, '.spec.ts')}.webm`, import.meta.url));
    await saveVideo?.(video);
    if (saveVideo) console.log(`Recorded ${video}`);
  },
});

/** In the demo, saves the page as docs/images/NAME.png. In a test it does nothing. */
export const illustrate = async (name: string) => presenter?.illustrate(name);

/** Playwright tells a fixture nothing of steps, so `test.step` itself shows the captions. */
export function captionSteps(test: TestType<object, object>) {
  const { step } = test;
  const captioned: typeof step = (title, body, options) =>
    step(title, (info) => presenter!.step(title, () => body(info)), options);
  test.step = Object.assign(captioned, step);
}
