import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const ARGS = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

const V8_FLAGS = [
  // A script that is parsed as it arrives misses the cache of those already compiled.
  '--no-script-streaming',
  '--no-flush-bytecode',
  // A test is over before optimising any but the hottest code has paid for itself.
  '--no-maglev',
  '--wasm-tiering-budget=200000000',
  '--wasm-lazy-validation',
  '--min-semi-space-size=16',
];

/** For many short visits to one site: every tab is in one process, which keeps what it has compiled. */
export const SHORT_VISITS = ['--process-per-site', `--js-flags=${V8_FLAGS.join(' ')}`];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** A file may be there and still not run: Ubuntu's `chromium-browser` only asks for a snap to be installed. */
const starts = (path: string) => process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0;

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...PLACES, chromium.executablePath()].find((path) => existsSync(path) && starts(path));
}

async function packagedBrowser() {
  if (process.platform !== 'linux') throw new Error('Install Chrome or Chromium, or set CHROMIUM_PATH.');
  const packaged = await import('@sparticuz/chromium');
  const executablePath = await packaged.default.executablePath();
  const env = { ...process.env };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  if (!starts(executablePath)) {
    // The package holds the system libraries that a bare Linux lacks, but unpacks them only on AWS Lambda.
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry).href);
    const libraries = join(await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))), 'lib');
    env.LD_LIBRARY_PATH = [libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  return { executablePath, env };
}

const chosenBrowser = () => process.env.CHROMIUM_PATH || installedBrowser();

export function whyNoWindow() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'there is no display';
  return chosenBrowser() ? undefined : 'that needs an installed Chrome or Chromium';
}

/** `CHROMIUM_PATH`, else an installed Chromium or Chrome, else the one in `@sparticuz/chromium`. */
export async function launchOptions(moreArgs: string[] = []) {
  const executablePath = chosenBrowser();
  return { args: [...ARGS, ...moreArgs], ...(executablePath ? { executablePath } : await packagedBrowser()) };
}
