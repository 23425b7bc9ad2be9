import type { editor, IPosition } from 'monaco-editor/editor';
import type { HelpTopic } from '../../../worker/help/views.ts';
import { offerHelp } from '../../help/topics.ts';

type TopicFinder = (model: editor.ITextModel, position: IPosition) => HelpTopic | Promise<HelpTopic>;

const finders = new Map<string, TopicFinder>();

/** Says what F1 looks up at a place in a script of a language. */
export function registerTopicFinder(language: string, finder: TopicFinder): void {
  finders.set(language, finder);
}

export function offerHelpIn(code: editor.ICodeEditor): void {
  offerHelp(code.getContainerDomNode(), () => {
    const model = code.getModel()!;
    return finders.get(model.getLanguageId())?.(model, code.getPosition()!) ?? { language: 'ekl', name: '' };
  });
}

/** Just before the innermost bracket that is open on the line: the end of the name that is called. */
export function callAround(model: editor.ITextModel, { lineNumber, column }: IPosition): IPosition | undefined {
  const before = model.getLineContent(lineNumber).slice(0, column - 1);
  const open: number[] = [];
  for (const { index, 0: text } of before.matchAll(/"[^"]*"?|[()]/g)) {
    if (text === '(') open.push(index);
    if (text === ')') open.pop();
  }
  return open.length > 0 ? { lineNumber, column: open.at(-1)! + 1 } : undefined;
}
