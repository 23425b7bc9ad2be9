import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';

interface Binding {
  readonly names: readonly string[];
  readonly body: string;
}

const LOADERS = /\/(replicad_single|planegcs)\.js$/;
const RECORDER = fileURLToPath(new URL('record-bindings.js', import.meta.url));
const COMPILING = /\bnew Function\(/g;
const MOST_CALLBACK_ARGUMENTS = 4;

const CALLEES = ['toValue(handle)', 'new (toValue(handle))', '', 'toValue(handle)[getStringOrSymbol(methodName)]'];

/** The pieces from which a loader must build what `callbacks` foresees. `$` stands for a name that was minified. */
const CALLBACK_PIECES = [
  ...CALLEES.map((callee) => `="${callee}"`),
  '={toValue:$}',
  '`argFromPtr${$}`',
  '`return emval_returnValue(toReturnWire, destructorsRef, ${$})`',
  '`return function (handle, methodName, destructorsRef, args) {\\n${$}\\n}`',
  /`\$\{[\w$]+\}\(args\$\{[\w$]+\?"\+"\+(8\*[\w$]+|[\w$]+\*8):""\}\)`/,
];

function has(loader: string, piece: string | RegExp): boolean {
  if (piece instanceof RegExp) return piece.test(loader);
  const literal = piece.replace(/[$()[\\\]{}]/g, '\\$&');
  return new RegExp(literal.replace(/\\\$(?=\\\})/g, '[\\w$$]+')).test(loader);
}

/** Calls from C++ into JavaScript are compiled on first use, so they cannot be recorded. They have few forms. */
function* callbacks(): Generator<Binding> {
  for (const callee of CALLEES) {
    for (let count = 0; count <= MOST_CALLBACK_ARGUMENTS; count++) {
      // Without a callee it is a cast, of one value.
      if (callee === '' && count !== 1) continue;
      const readers = Array.from({ length: count }, (_, at) => `argFromPtr${at}`);
      const call = `${callee}(${readers.map((reader, at) => `${reader}(args${at ? `+${8 * at}` : ''})`).join()})`;
      const names = ['toValue', ...readers, ...(callee.includes('methodName') ? ['getStringOrSymbol'] : [])];
      const around = (statement: string) =>
        `return function (handle, methodName, destructorsRef, args) {\n${statement}\n}`;
      yield { names, body: around(call) };
      yield {
        names: [...names, 'toReturnWire', 'emval_returnValue'],
        body: around(`return emval_returnValue(toReturnWire, destructorsRef, ${call})`),
      };
    }
  }
}

/** Calls from JavaScript into C++ are all compiled while the module starts. */
async function recorded(path: string): Promise<Binding[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [RECORDER, path], { maxBuffer: 2 ** 24 });
  return JSON.parse(stdout) as Binding[];
}

/** Gives the loader with a look-up in place of each `new Function`, or throws if that would not cover all its uses. */
export function withStaticBindings(loader: string, atStart: readonly Binding[]): string {
  const sites = loader.match(COMPILING)?.length ?? 0;
  const hasCallbacks = loader.includes('methodCaller<') && CALLBACK_PIECES.every((piece) => has(loader, piece));
  const rest = loader.replace(COMPILING, 'staticBinding(');
  const known = Number(hasCallbacks) + Number(atStart.length > 0);
  if (sites !== known || /\b(eval|Function)\(|\(Function,/.test(rest)) {
    throw new Error(
      'This loader compiles code in a way that tooling/static-bindings.ts does not know, ' +
        'and the content security policy would stop it.',
    );
  }
  const entries = [...atStart, ...(hasCallbacks ? callbacks() : [])].map(
    ({ names, body }) => `[${JSON.stringify(`${names.join()}|${body}`)}, (${names.join()}) => {${body}}]`,
  );
  return `${rest}
const staticBindings = new Map([${entries.join(',\n')}]);
function staticBinding(names, body) {
  const binding = staticBindings.get(names + '|' + body);
  if (!binding) throw new Error('This WebAssembly file has other bindings than the site was built with. Build it again.');
  return binding;
}`;
}

/**
 * Embind, the glue of both WebAssembly packages, writes functions as text and compiles them, which the policy forbids.
 * This compiles the same text with the site instead. The WebAssembly files are not touched.
 */
export const staticBindings = (): Plugin => ({
  name: 'knurl:static-bindings',
  apply: 'build',
  transform: {
    filter: { id: LOADERS },
    handler: async (loader, path) => ({ code: withStaticBindings(loader, await recorded(path)), map: null }),
  },
});
