import { languages } from 'monaco-editor/editor';
import { engine } from '../../engine/engine.ts';
import { EKL } from './highlighting.ts';
import { explanationBlocks } from './markdown.ts';
import { caretOf, rangeOf, stillHolds } from './script-models.ts';
import { registerTopicFinder } from './topics.ts';

/** F1, hovers, and the signature of the call that is being typed. */
export function registerHelp(): void {
  registerTopicFinder(EKL, async (model, position) => ({
    language: 'ekl',
    name: '',
    ...(await engine.query('helpTopic', caretOf(model, position))),
  }));

  languages.registerHoverProvider(EKL, {
    async provideHover(model, position) {
      const caret = caretOf(model, position);
      const found = await engine.query('hoverText', caret);
      if (found && stillHolds(model, caret))
        return { range: rangeOf(model, found), contents: explanationBlocks(found) };
    },
  });

  languages.registerSignatureHelpProvider(EKL, {
    signatureHelpTriggerCharacters: ['(', ','],
    signatureHelpRetriggerCharacters: [')'],
    async provideSignatureHelp(model, position) {
      const found = await engine.query('signatures', caretOf(model, position));
      if (!found) return undefined;
      const signatures = found.overloads.map(({ signature, help, parameters, current }) => ({
        label: signature,
        documentation: help,
        parameters: parameters.map(({ start, end }): languages.ParameterInformation => ({ label: [start, end] })),
        activeParameter: current,
      }));
      return { value: { signatures, activeSignature: found.likely, activeParameter: 0 }, dispose: () => undefined };
    },
  });
}
