// Starts the Emscripten loader at the given path, and prints the arguments of every `new Function` that it calls.
import { pathToFileURL } from 'node:url';

const { default: start } = await import(pathToFileURL(process.argv[2]).href);
const calls = new Map();
globalThis.Function = new Proxy(Function, {
  construct(Real, [names, body]) {
    calls.set(`${names}|${body}`, { names, body });
    return new Real(names, body);
  },
});
await start();
process.stdout.write(JSON.stringify([...calls.values()]));
