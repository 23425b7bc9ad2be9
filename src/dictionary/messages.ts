import { enforceLimit } from '../errors/limits.ts';
import type { Message } from '../engine/transaction.ts';
import type { ScriptRun } from '../knowledge/script/script-run.ts';
import { textOf, withValues } from '../language/run/values.ts';
import { decodeText } from '../sheets/decode-text.ts';
import { showValue } from '../units/value.ts';
import type { Value } from '../units/value.ts';
import type { KnurlFamily } from './family.ts';

/** Values beyond the last # are appended, and a # without a value stays. */
function compose(run: ScriptRun, template: Value, values: readonly Value[]): string {
  const show = (value: Value) => showValue(withValues(run, value), run.host.options);
  const shown = values.map(show);
  const text = show(template);
  const length = shown.reduce((sum, own) => sum + own.length, text.length);
  enforceLimit('stringLength', length);
  run.spend(length);
  let next = 0;
  const filled = text.replace(/[#|]/g, (sign) => (sign === '|' ? '\n' : next < shown.length ? shown[next++]! : sign));
  return [filled, ...shown.slice(next)].join(' ');
}

const saying =
  (kind: Message['kind']) =>
  (run: ScriptRun, template: Value, ...values: Value[]) =>
    run.transaction.say(kind, compose(run, template, values));

const CATALOG_TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"((?:[^"\\]|\\[^])*)"?|([\p{L}\p{N}_.]+)|;/gu;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '' };

/** A catalog holds `Key = "text";`, where several strings in a row are joined. */
function catalogMessage(catalog: string, wanted: string): string {
  let key: string | undefined;
  let message = '';
  for (const [token, text, word] of catalog.matchAll(CATALOG_TOKEN)) {
    if (key === wanted && (token === ';' || word !== undefined)) break;
    if (word !== undefined) key = word;
    if (key === wanted && text !== undefined)
      message += text.replace(/\\([^])/g, (_, sign: string) => ESCAPES[sign] ?? sign);
  }
  return message;
}

export const messages: KnurlFamily = {
  name: 'Messages',
  functions: [
    {
      signature: 'Message(text: Literal, value?: Literal, ...)',
      help: 'Shows a message. Each # takes the next value, and | starts a new line.',
      example: { script: 'Message("Bore #|Angle #", 1in, 0.5turn)', prints: 'Bore 25.4mm\nAngle 180deg' },
      outside: true,
      run: saying('info'),
    },
    {
      signature: 'Notify(text: Literal, value?: Literal, ...)',
      help: 'The same as Message, which never interrupts either.',
      example: { script: 'Notify("# holes", 4)', prints: '4 holes' },
      outside: true,
      run: saying('info'),
    },
    {
      signature: 'Question(text: Literal, value?: Literal, ...): Boolean',
      help: 'Asks the user, and gives true for Yes. The text is filled in as for Message.',
      example: { script: 'if Question("Keep #?", 25mm) Message("Kept")', prints: 'Kept' },
      outside: true,
      run: (run, template: Value, ...values: Value[]) => run.ask(compose(run, template, values)),
    },
    {
      signature: 'Trace(level: Integer, text: Literal, value?: Literal, ...)',
      help: 'Writes a line to the trace, indented by its level, from 1 to 9. The text is filled in as for Message.',
      example: { script: 'Trace(1, "Step #", 3)', prints: 'Step 3' },
      outside: true,
      run(run, level: number, template: Value, ...values: Value[]) {
        run.transaction.say('trace', '  '.repeat(Math.min(9, Math.max(1, level)) - 1) + compose(run, template, values));
      },
    },
    {
      signature: 'BuildMessageNLS(catalog: String, key: String, value?: Literal, ...): String',
      help: 'A message from a .CATNls file of the workspace, with /P1, /P2… filled in. It is empty if the file or the key is missing.',
      example: {
        given: [{ op: 'file.write', name: 'Shop.CATNls', data: 'Drill = "Percer à /P1";' }],
        script: 'Message(BuildMessageNLS("Shop", "Drill", 8mm))',
        prints: 'Percer à 8mm',
      },
      outside: true,
      run(run, catalog: string, key: string, ...values: Value[]) {
        const data = run.readFile(/\.CATNls$/i.test(catalog) ? catalog : `${catalog}.CATNls`);
        const texts = values.map((value) => textOf(run, value));
        return catalogMessage(data ? decodeText(data).text : '', key).replace(/\/P(\d+)/gi, (_, position: string) => {
          const text = texts[Number(position) - 1] ?? '???';
          run.spend(text.length);
          return text;
        });
      },
    },
  ],
};
