import { chromium } from '@playwright/test';
import type { Page } from '@playwright/test';

/** Runs in the studio: a canvas that is recorded while frames are drawn on it. */
function openRecorder({ width, height }: { width: number; height: number }) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { alpha: false })!;
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm', videoBitsPerSecond: 3e6 });
  recorder.ondataavailable = ({ data }) =>
    Object.assign(document.createElement('a'), { href: URL.createObjectURL(data), download: 'video' }).click();
  recorder.start();
  return {
    async draw(jpeg: string) {
      const bytes = Uint8Array.from(atob(jpeg), (byte) => byte.charCodeAt(0));
      pen.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0, width, height);
    },
    async stop() {
      // A still page sends no frames, and the video would end at the last change.
      pen.drawImage(canvas, 0, 0);
      await new Promise((taken) => setTimeout(taken, 200));
      recorder.stop();
    },
  };
}

/** Playwright's own recorder needs a download of ffmpeg, so a second Chromium encodes. Gives a function that saves the video. */
export async function record(page: Page) {
  const size = page.viewportSize()!;
  const browser = await chromium.launch({ headless: true });
  const studio = await browser.newPage();
  const recorder = await studio.evaluateHandle(openRecorder, size);
  let drawing: Promise<void> | undefined;
  await page.screencast.start({
    size,
    quality: 90,
    onFrame: ({ data }) => (drawing = recorder.evaluate((open, jpeg) => open.draw(jpeg), data.toString('base64'))),
  });
  return async (path: string) => {
    await page.screencast.stop();
    await drawing;
    const [download] = await Promise.all([studio.waitForEvent('download'), recorder.evaluate((open) => open.stop())]);
    await download.saveAs(path);
    await browser.close();
  };
}
