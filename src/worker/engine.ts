import { expose, wrap } from 'comlink';
import type { Endpoint } from 'comlink';
import wasmUrl from 'replicad-opencascadejs/wasm?url';
import { createEngineApi } from './engine-api.ts';
import type { PageApi } from './protocol.ts';

const page = wrap<PageApi>(self as Endpoint);

expose(
  createEngineApi(
    {
      ask: (question) => page.ask(question),
      push: (answers) => void page.push(answers),
      reportFault: (message) => void page.reportFault(message),
    },
    wasmUrl,
  ),
);
