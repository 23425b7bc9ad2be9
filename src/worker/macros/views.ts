import { macroProblemsOf } from '../../automation/problems.ts';
import { vocabulary } from '../../automation/vocabulary.ts';
import { macroTextOf } from '../../knowledge/macro/launch.ts';
import { inputNamesOf, Macro } from '../../knowledge/macro/macro.ts';
import { Parameter } from '../../model/parameter.ts';
import { decodeText, markedEncoding } from '../../sheets/decode-text.ts';
import { encodeText } from '../../sheets/encode-text.ts';
import type { Session } from '../../workspace/session.ts';
import { unlessRefused } from '../refusal.ts';

/** A macro in the document, which has an id, or in a file. */
export interface RunnableMacro {
  readonly id?: string;
  /** Its path, or the name of its file. */
  readonly path: string;
  readonly name: string;
  readonly inputs: readonly string[];
}

/** A macro that cannot be read is still listed: running it tells why. */
function macros(session: Session): RunnableMacro[] {
  const { activeDocument, files } = session;
  const ofMain = (text: () => string) => unlessRefused(() => session.macros.check(text())) ?? [];
  const stored = activeDocument?.relations.subtree().filter((node) => node instanceof Macro) ?? [];
  return [
    ...stored.map(({ id, path, name, formals, script }) => {
      const inputs = inputNamesOf(formals);
      return { id, path, name, inputs: inputs.length > 0 ? inputs : ofMain(() => script.source) };
    }),
    ...files.names
      .filter((name) => /\.(catscript|catvbs)$/i.test(name))
      .map((name) => ({ path: name, name, inputs: ofMain(() => macroTextOf(name, files.require(name))) })),
  ];
}

function macroFile({ files }: Session, { file }: { file: string }): { body: string; problem?: string } {
  return unlessRefused(
    () => ({ body: macroTextOf(file, files.require(file)).replace(/\r\n?/g, '\n') }),
    ({ message }) => ({ body: '', problem: message }),
  );
}

/** For queries only: new text in the encoding and the line ends that the file has, so that CATIA still reads it. */
function macroBytes({ files }: Session, { file, body }: { file: string; body: string }) {
  const before = files.get(file) ?? new Uint8Array();
  const { text, encoding } = decodeText(before);
  return encodeText(
    text.includes('\r\n') ? body.replaceAll('\n', '\r\n') : body,
    encoding,
    markedEncoding(before) !== undefined,
  ).slice();
}

/** The expression with which a macro finds a node. */
function macroPath({ activeDocument }: Session, { id }: { id: string }): string {
  const node = activeDocument?.byId(id);
  if (!node) return '';
  const root = `CATIA.ActiveDocument.${node.document.documentKind === 'part' ? 'Part' : 'Product'}`;
  const finder = node instanceof Parameter ? 'Parameters.Item' : root.endsWith('Part') ? 'FindObjectByName' : 'GetItem';
  return node.parent ? `${root}.${finder}("${node.path.replaceAll('"', '""')}")` : root;
}

export const MACRO_VIEWS = {
  macroBytes,
  macroFile,
  macroPath,
  macroProblems: (_: Session, { body, inputs }: { body: string; inputs: string }) =>
    macroProblemsOf(body, inputNamesOf(inputs)),
  macros,
  macroVocabulary: vocabulary,
};
