// `npm run demo`: plays the specs that are tagged @walkthrough, for a person to watch.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Command, InvalidArgumentError } from 'commander';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const SPECS = here('..');

const walkthroughs = readdirSync(SPECS, { recursive: true })
  .filter((file) => file.endsWith('.spec.ts'))
  .flatMap((file) =>
    [...readFileSync(join(SPECS, file), 'utf8').matchAll(/(['"`])(.+) @walkthrough\1/g)].map(([, , title]) => ({
      name: basename(file, '.spec.ts'),
      title,
    })),
  );

function speedOf(text) {
  if (!(Number(text) >= 0.25)) throw new InvalidArgumentError('Give a number from 0.25 up, such as 2.');
  return Number(text);
}

const program = new Command('npm run demo --')
  .description('Plays the walkthroughs with captions, and takes the screenshots in docs/images again.')
  .addArgument(new Argument('[names...]', 'those to play').choices([...new Set(walkthroughs.map(({ name }) => name))]))
  .option('--list', 'list the walkthroughs')
  .option('--speed <times>', 'shorten every pause', speedOf, 1)
  .option('--video', 'record each as demo-videos/NAME.webm')
  .option('--headless', 'show no window')
  .option('--no-build', 'use the site that is in dist/site')
  .parse();
const { list, build, ...settings } = program.opts();

if (list) {
  for (const { name, title } of walkthroughs) console.log(name.padEnd(18) + title);
  process.exit();
}

if (build) {
  console.log('Building the site…');
  await (await import('vite')).build({ root: here('../..'), logLevel: 'error' });
} else if (!existsSync(here('../../dist/site/index.html'))) {
  program.error('error: the site is not built. Leave out --no-build.');
}

const files = program.args.map((name) => `[\\\\/]${name}\\.spec\\.ts$`);
const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
const { status } = spawnSync(process.execPath, [playwright, 'test', '-c', here('playwright.config.ts'), ...files], {
  stdio: 'inherit',
  env: { ...process.env, KNURL_DEMO: JSON.stringify(settings) },
});
process.exit(status ?? 1);
