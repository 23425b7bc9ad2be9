import { KnurlError } from '../../errors/knurl-error.ts';
import { quoted } from '../../errors/suggestion.ts';
import { provideStandardCatalog, STANDARD_CATALOG } from '../catalog/standard.ts';
import { engine } from '../engine/engine.ts';
import { SAMPLE_MACROS, SPARE_PARTS } from '../gallery/catalogue.ts';
import { filesNamedIn } from '../products/named-files.ts';

export const FIRST_SAMPLE = 'bracket';

/** A workspace that begins with a sample shows these, or its stresses would read 235000000N_m2. */
export const SAMPLE_UNITS = {
  Area: 'mm2',
  Volume: 'mm3',
  Inertia: 'mm4',
  Pressure: 'MPa',
  AngularSpeed: 'turn_mn',
};

interface Placed {
  readonly file: string;
  readonly data: Uint8Array<ArrayBuffer>;
  readonly untouched?: number;
}

async function fetchText(file: string): Promise<string> {
  const response = /^[\w-]+\.(knurl|CATScript)$/.test(file) ? await fetch(`samples/${file}`) : undefined;
  // Some hosts answer every unknown address with the page itself.
  if (!response?.ok || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new KnurlError('not-found', `There is no sample named ${quoted(file.replace(/\.knurl$/, ''))}.`);
  }
  return response.text();
}

/** Finds a free name for a sample and for each of its parts, so that none takes the place of the user's own work. */
async function place(file: string, placed: Map<string, Placed>): Promise<Placed> {
  let text = await fetchText(file);
  if (text.includes(STANDARD_CATALOG)) await provideStandardCatalog();
  for (const part of filesNamedIn(text)) {
    const { file: name } = placed.get(part) ?? (await place(part, placed));
    text = text.replaceAll(`"file":${JSON.stringify(part)}`, `"file":${JSON.stringify(name)}`);
  }
  const data = new TextEncoder().encode(text);
  const own = { ...(await engine.query('placeFor', { file, data })), data };
  placed.set(file, own);
  return own;
}

/** Opens beside the user's own work. A copy that is open and untouched is only brought forward. */
export async function openSample(name: string): Promise<void> {
  const placed = new Map<string, Placed>();
  const own = await place(`${name}.knurl`, placed);
  if (own.untouched !== undefined) return void (await engine.run({ op: 'document.activate', id: own.untouched }));
  for (const spare of SPARE_PARTS.get(name) ?? []) await place(spare, placed);
  for (const macro of SAMPLE_MACROS.get(name) ?? []) {
    // The rule names this very file, so a copy that the user has edited stays.
    if ((await engine.query('freeFile', { wanted: macro })) === macro) await place(macro, placed);
  }
  await engine.run([
    ...[...placed.values()].map(({ file, data }) => ({ op: 'file.write', name: file, data }) as const),
    { op: 'document.open', file: own.file },
  ]);
}
