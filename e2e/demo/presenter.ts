import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Disposable, Page } from '@playwright/test';

/** In milliseconds, at a speed of 1. */
const PAUSES = { beforeAction: 600, afterStep: 1500, toStartReading: 600, forEachLetter: 35 };

const CAPTION = `position: fixed; inset: auto 0 18px; width: fit-content; max-width: 80%; margin: auto; padding: 10px 22px;
  border-radius: 10px; background: #141a24ee; color: white; box-shadow: 0 0 0 1px #fff4; text-align: center;
  font: 500 20px/1.35 'Inter Variable', sans-serif`;
const MARKS = {
  point: 'width: 26px; height: 26px; border-radius: 50%; background: #ff980080',
  title: 'display: none',
};

const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
const asHtml = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Paces a test for a person, and draws captions and a pointer. They are Playwright's overlays, outside the page's tree. */
export class Presenter {
  private caption?: Disposable;

  constructor(
    private readonly page: Page,
    private readonly speed: number,
  ) {}

  async start(title: string) {
    await this.showPointer();
    await this.say(title);
  }

  async step<T>(title: string, body: () => T | Promise<T>) {
    await this.say(title);
    const result = await body();
    await this.pause(PAUSES.afterStep);
    return result;
  }

  /** Saves the page as docs/images/NAME.png, without the caption, the pointer or what the pointer lights up. */
  async illustrate(name: string) {
    const { page } = this;
    await page.screencast.hideActions();
    await page.screencast.hideOverlays();
    await page.mouse.move(0, 0);
    await page.locator('[aria-busy=true], [role=progressbar], progress').first().waitFor({ state: 'hidden' });
    // Labels and highlights follow the solid, and nothing says when the last has been drawn.
    await sleep(1000);
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path, animations: 'disabled' });
    await page.screencast.showOverlays();
    await this.showPointer();
  }

  private async say(text: string) {
    await this.caption?.dispose();
    this.caption = await this.page.screencast.showOverlay(`<div style="${CAPTION}">${asHtml(sentence(text))}</div>`);
    await this.pause(PAUSES.toStartReading + PAUSES.forEachLetter * text.length);
  }

  private showPointer() {
    return this.page.screencast.showActions({ duration: PAUSES.beforeAction / this.speed, style: MARKS });
  }

  private pause(milliseconds: number) {
    return sleep(milliseconds / this.speed);
  }
}
