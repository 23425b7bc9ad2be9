import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const textOf = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('the manual prints these examples as they are', () => {
  const page = textOf('../../docs/walkthroughs.md');
  for (const example of ['flange.spec.ts', 'served.spec.ts']) expect(page).toContain(textOf(example));
});
