import type { Page } from '@playwright/test';

/** Before the page loads: has it count its animation frames and its WebGL draws. */
export function countFrames(page: Page) {
  return page.addInitScript(() => {
    const counts = (window.frameCounts = { frames: 0, draws: 0 });
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => request((time) => (counts.frames++, callback(time)));
    const gl = WebGL2RenderingContext.prototype;
    for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
      const draw = gl[name];
      gl[name] = function (...values) {
        counts.draws++;
        return draw.apply(this, values);
      };
    }
  });
}

export const framesSoFar = (page: Page) => page.evaluate(() => window.frameCounts);

/** What is drawn while nobody touches the page. A running CSS animation draws too. */
export function framesWithin(page: Page, milliseconds: number) {
  return page.evaluate(async (wait) => {
    const before = { ...window.frameCounts };
    await new Promise((resolve) => setTimeout(resolve, wait));
    const { frames, draws } = window.frameCounts;
    const animations = document.getAnimations().filter(({ playState }) => playState === 'running').length;
    return { frames: frames - before.frames, draws: draws - before.draws, animations };
  }, milliseconds);
}
