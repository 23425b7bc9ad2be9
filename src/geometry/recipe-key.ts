import type { Step } from './recipe.ts';

const LONG_TEXT = 4096;
const REMEMBERED_TEXTS = 64;

/** 128 bits from four multiply-and-rotate lanes that feed each other. It guards against accident only. */
export function digest(text: string): string {
  let [a, b, c, d] = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98];
  const stir = (lane: number, input: number, factor: number) => {
    const product = Math.imul(lane ^ input, factor);
    return (product << 15) | (product >>> 17);
  };
  for (let index = 0; index < text.length + 8; index++) {
    a = stir(a, d + (index < text.length ? text.charCodeAt(index) : text.length), 0x9e3779b1);
    b = stir(b, a, 0x85ebca77);
    c = stir(c, b, 0xc2b2ae3d);
    d = stir(d, c, 0x27d4eb2f);
  }
  return [a, b, c, d].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

/** Gives each step a key that stands for it and for all the steps before it. */
export class RecipeKeys {
  /** An imported file is digested once, not on every build. */
  private readonly longTexts = new Map<string, string>();

  along(steps: readonly Step[]): string[] {
    let key = '';
    return steps.map(
      (step) => (key = digest(key + JSON.stringify(step, (_, value: unknown) => this.shortened(value)))),
    );
  }

  private shortened(value: unknown): unknown {
    // JSON writes all of these as null.
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value !== 'string' || value.length < LONG_TEXT) return value;
    const known = this.longTexts.get(value) ?? digest(value);
    this.longTexts.delete(value);
    this.longTexts.set(value, known);
    for (const oldest of this.longTexts.keys()) {
      if (this.longTexts.size <= REMEMBERED_TEXTS) break;
      this.longTexts.delete(oldest);
    }
    return known;
  }
}
