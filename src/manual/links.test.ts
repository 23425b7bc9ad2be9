import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, linksOf, PAGES, ROOT, textOf } from './fixtures/page.ts';

const ANCHORS = new Map(PAGES.map((page) => [page, anchorsOf(textOf(page))]));

const targetsOf = (page) =>
  linksOf(textOf(page))
    .filter(({ href }) => !/^[a-z]+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = href.split('#');
      return { href, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });

test.each(PAGES)('the links and images of %s lead somewhere', (page) => {
  const broken = targetsOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !ANCHORS.get(file)?.includes(anchor)),
  );
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test.each(PAGES)('the source files that %s names exist', (page) => {
  const named = [...textOf(page).matchAll(/`((?:src|e2e|bench)\/[\w./-]+)`/g)].map(([, path]) => path);
  const added = (path) => textOf(page).includes(`source=${path}`) || path.includes('NAME');
  expect(named.filter((path) => !existsSync(join(ROOT, path)) && !added(path))).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = targetsOf('README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => page !== 'README.md' && !linked.includes(page))).toEqual([]);
});
