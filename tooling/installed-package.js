// Packs the existing build, installs it outside the checkout and uses it as a stranger would.
// KNURL_PACKAGE names something else to install, such as a git URL.
import assert from 'node:assert/strict';
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'knurl-user-'));
const installed = join(project, 'node_modules/knurl');

function run(command, cwd = project) {
  return new Promise((resolve, reject) => {
    exec(command, { cwd }, (error, out) => (error ? reject(new Error(`${error.message}\n${out}`)) : resolve(out)));
  });
}

async function pack() {
  const out = await run(`npm pack --ignore-scripts --silent --pack-destination "${project}"`, checkout);
  return `./${out.trim()}`;
}

const compile = (options) =>
  run(`node "${join(checkout, 'node_modules/typescript/bin/tsc')}" user.ts --strict --target es2022 ${options}`);

describe('the installed package', { concurrency: 2 }, () => {
  before(async () => {
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    copyFileSync(new URL('fixtures/user.ts', import.meta.url), join(project, 'user.ts'));
    const source = process.env.KNURL_PACKAGE ?? (await pack());
    await run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
  });

  after(() => rmSync(project, { recursive: true }));

  test('the library has its types, and builds a solid', async () => {
    await compile('--module nodenext --skipDefaultLibCheck');
    assert.equal(await run('node user.js'), '10\nunknown-name\n');
  });

  test('the types resolve as a bundler would find them', () =>
    compile('--module esnext --moduleResolution bundler --noEmit --skipLibCheck'));

  test('knurl check passes a sample, and fails it with a bad value', async () => {
    await run('npx --no knurl samples');
    assert.match(await run('npx --no knurl check samples/bracket.knurl'), /^(\d+) of \1 checks passed, 0 errors/);
    await assert.rejects(run('npx --no knurl check samples/bracket.knurl --set Load=5000N'), /failed/);
  });

  test('knurl serve gives every file of the workbench', async (context) => {
    const server = spawn(process.execPath, [join(installed, 'dist/bin/knurl.js'), 'serve', '--port', '0']);
    context.after(() => server.kill());
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
    const [url] = /http:\S+/.exec(said) ?? assert.fail(String(said));
    assert.match(await (await fetch(url)).text(), /<title>Knurl/);
    const worker = await (await fetch(`${url}service-worker.js`)).text();
    const paths = new Set(worker.match(/(assets|samples)\/[\w.-]+/g));
    assert.equal([...paths].filter((path) => path.endsWith('.wasm')).length, 2);
    for (const path of paths) assert.equal((await fetch(url + path, { method: 'HEAD' })).status, 200, path);
  });

  test('it holds no sources, tests or fixtures', () => {
    const files = readdirSync(installed, { recursive: true });
    assert.deepEqual(
      files.filter((path) => /^(src|e2e|tooling)|\.test\.|fixtures|\.map$/.test(path)),
      [],
    );
  });
});
