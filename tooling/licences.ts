import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly repository?: string | { readonly url: string };
}

const PACKAGE_FOLDER = /^(?!\0).*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = `\n\n${'='.repeat(80)}\n`;

const read = (path: string | URL) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
const OWN_LICENCE = read(new URL('../LICENSE', import.meta.url));
/** Of the code inside the WebAssembly files, which their packages do not list. */
const EMBEDDED = new URL('embedded-licences/', import.meta.url);

function textsOf(folder: string, { name, license, author }: Manifest): string[] {
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length > 0) return files.sort().map((file) => read(join(folder, file)));
  if (license !== 'MIT') throw new Error(`${name} is bundled, and has no licence text (it says ${license}).`);
  const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
  return [
    'The package names its licence and holds no text, so this is the standard one.',
    OWN_LICENCE.replace(/^Copyright .*/m, () => `Copyright (c) ${holder}`),
  ];
}

/** A package's name, version, source and licence texts. */
export function noticeOf(folder: string): string {
  const manifest = JSON.parse(read(join(folder, 'package.json'))) as Manifest;
  const { name, version, license, repository } = manifest;
  const source = typeof repository === 'object' ? repository.url : repository;
  const heading = `${name} ${version}${license ? ` (${license})` : ''}${source ? `\nSource: ${source}` : ''}`;
  return [heading, ...textsOf(folder, manifest)].join('\n\n');
}

/** Writes `licences.txt`. Workers are bundled apart, so `inWorker` notes what is in them for `inPage`. */
export function licences(): { inWorker: () => Plugin; inPage: Plugin } {
  const folders = new Set<string>();
  const note = (modules: Iterable<string>) => {
    for (const id of modules) {
      const [folder] = PACKAGE_FOLDER.exec(id) ?? [];
      if (folder) folders.add(folder);
    }
  };
  const bundled: Plugin = {
    name: 'knurl:bundled-packages',
    apply: 'build',
    renderChunk: (_, { moduleIds }) => note(moduleIds),
  };
  const inPage: Plugin = {
    ...bundled,
    generateBundle(_, bundle) {
      // Typefaces arrive through style sheets, and are no modules.
      const assets = Object.values(bundle).flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []));
      note(assets.map((path) => `./${path}`));
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const preface = read(new URL('licences-preface.txt', import.meta.url));
      const embedded = readdirSync(EMBEDDED).map((file) => read(new URL(file, EMBEDDED)));
      const parts = [preface, `Knurl\n\n${OWN_LICENCE}`, ...notices, ...embedded];
      // The byte order mark tells the encoding where the host does not.
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${parts.join(RULE)}\n` });
    },
  };
  return { inWorker: () => bundled, inPage };
}
