import { expect } from '@playwright/test';
import { captionSteps, illustrate, presented } from '../demo/presented.ts';
import { DEMO } from '../demo/settings.ts';
import { Catalog } from '../panes/catalog.ts';
import { Checks } from '../panes/checks.ts';
import { Console } from '../panes/console.ts';
import { Editor } from '../panes/editor.ts';
import { Files } from '../panes/files.ts';
import { Inspector } from '../panes/inspector.ts';
import { Keys } from '../panes/keys.ts';
import { Messages } from '../panes/messages.ts';
import { Motion } from '../panes/motion.ts';
import { Parameters } from '../panes/parameters.ts';
import { Products } from '../panes/products.ts';
import { Properties } from '../panes/properties.ts';
import { Reactions } from '../panes/reactions.ts';
import { Sketcher } from '../panes/sketcher.ts';
import { Solvers } from '../panes/solvers.ts';
import { Tables } from '../panes/tables.ts';
import { Tool } from '../panes/tool.ts';
import { Tree } from '../panes/tree.ts';
import { keepWhatIsDrawn, Viewport } from '../panes/viewport.ts';
import { Workbench } from '../panes/workbench.ts';
import { delayAnswers, JITTER } from './jitter.js';
import { VIOLATION_LISTENER } from './static-host.js';
import { test as warm } from './warm-context.ts';

interface Fixtures {
  workbench: Workbench;
  tree: Tree;
  tool: Tool;
  products: Products;
  properties: Properties;
  parameters: Parameters;
  editor: Editor;
  consolePane: Console;
  catalog: Catalog;
  checks: Checks;
  files: Files;
  inspector: Inspector;
  keys: Keys;
  messages: Messages;
  motion: Motion;
  reactions: Reactions;
  sketcher: Sketcher;
  solvers: Solvers;
  tables: Tables;
  viewportPane: Viewport;
  /** Console errors that a test provokes on purpose. It pushes a pattern for each. */
  expectedErrors: RegExp[];
  /** With `test.use({ withKernel: false })` the kernel never arrives, which saves seconds in a test that needs no solid. */
  withKernel: boolean;
  /** Keeping the whole site for offline use would cost every test seconds. */
  withServiceWorker: boolean;
  /** Without it a first visit finds the tour already seen. */
  withTour: boolean;
}

/** Every test fails on a console error, an uncaught exception, a breach of the policy, or a request outside the site. */
export const test = (DEMO ? presented : warm).extend<Fixtures>({
  withServiceWorker: [false, { option: true }],
  withKernel: [true, { option: true }],
  withTour: [false, { option: true }],
  expectedErrors: [
    async ({ context, baseURL, withKernel, withTour, withServiceWorker }, use) => {
      const expected: RegExp[] = [];
      const faults: string[] = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (thrown) => faults.push(String(thrown.error().stack)));
      context.on('request', (request) => {
        if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL))
          faults.push(`Request for ${request.url()}`);
      });
      // Playwright cannot work these dialogs, so pages get the file input and the download that other browsers do.
      await context.addInitScript(() =>
        Object.assign(window, { showOpenFilePicker: undefined, showSaveFilePicker: undefined }),
      );
      await context.addInitScript(keepWhatIsDrawn);
      if (JITTER) await context.addInitScript(delayAnswers, JITTER);
      if (!withTour) {
        await context.addInitScript(() => {
          try {
            localStorage.setItem('knurl.tour', 'seen');
          } catch {
            // A blank page has no storage.
          }
        });
      }
      await context.addInitScript(VIOLATION_LISTENER);
      if (!withServiceWorker) await context.addInitScript('delete Navigator.prototype.serviceWorker');
      if (!withKernel) await context.route('**/replicad*.wasm', () => undefined);
      await use(expected);
      expect(faults.filter((fault) => !expected.some((pattern) => pattern.test(fault)))).toEqual([]);
    },
    { auto: true },
  ],
  workbench: ({ page }, use) => use(new Workbench(page)),
  tool: ({ page }, use) => use(new Tool(page)),
  tree: ({ page }, use) => use(new Tree(page)),
  products: ({ page }, use) => use(new Products(page)),
  properties: ({ page }, use) => use(new Properties(page)),
  parameters: ({ page }, use) => use(new Parameters(page)),
  editor: ({ page }, use) => use(new Editor(page)),
  consolePane: ({ page }, use) => use(new Console(page)),
  catalog: ({ page }, use) => use(new Catalog(page)),
  checks: ({ page }, use) => use(new Checks(page)),
  files: ({ page }, use) => use(new Files(page)),
  inspector: ({ page }, use) => use(new Inspector(page)),
  keys: ({ page }, use) => use(new Keys(page)),
  messages: ({ page }, use) => use(new Messages(page)),
  motion: ({ page }, use) => use(new Motion(page)),
  reactions: ({ page }, use) => use(new Reactions(page)),
  sketcher: ({ page }, use) => use(new Sketcher(page)),
  solvers: ({ page }, use) => use(new Solvers(page)),
  tables: ({ page }, use) => use(new Tables(page)),
  viewportPane: ({ page }, use) => use(new Viewport(page)),
});

if (DEMO) captionSteps(test);

export { expect, illustrate };
