import { useEffect } from 'react';
import type { ReactNode } from 'react';
import { monaco } from '../editor/monaco/monaco.ts';
import { underline } from '../editor/monaco/underline.ts';
import { ProblemList } from '../editor/problem-list.tsx';
import type { ListedProblem } from '../editor/problem-list.tsx';
import { useScriptEditor } from '../editor/use-script-editor.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { CATSCRIPT, inputsOf, teach } from './language.ts';
import './macros.css';

interface MacroEditorProps {
  value: string;
  /** The names that the macro is given, such as `width, count`. */
  inputs: string;
  /** The text is the document's and no draft, so the editor follows it through undo. */
  settled: boolean;
  shown: boolean;
  placeholder: string;
  /** Such as a failure while running, whose line is marked. */
  otherProblems: readonly ListedProblem[];
  /** Stands under the text. */
  readout?: ReactNode;
  onChange: (text: string) => void;
}

const SUBJECT = { kind: 'macro' };

/** Monaco on some CATScript, with its problems listed under it. */
export function MacroEditor({
  value,
  inputs,
  settled,
  shown,
  placeholder,
  otherProblems,
  readout,
  onChange,
}: MacroEditorProps) {
  const { attach, code, goTo } = useScriptEditor(
    { subject: SUBJECT, text: value, settled, shown, spelling: 'macroPath', onChange },
    { placeholder, language: CATSCRIPT, autoIndent: 'full' },
  );
  const problems = useView('macroProblems', shown ? { body: value, inputs } : undefined);
  const failedLine = otherProblems[0]?.line;

  useEffect(() => void engine.query('macroVocabulary', {}).then(teach, announceError), []);

  useEffect(() => {
    const model = code?.getModel();
    if (model) inputsOf.set(model, inputs.match(/(?<=(?:^|[,;])\s*)\p{L}[\p{L}\p{N}_]*/gu) ?? []);
  }, [code, inputs]);

  useEffect(() => code && underline(code, CATSCRIPT, problems ?? []), [code, problems]);

  useEffect(() => {
    if (!code || !shown || failedLine === undefined) return;
    const range = new monaco.Range(failedLine, 1, failedLine, 1);
    const mark = code.createDecorationsCollection([
      { range, options: { isWholeLine: true, className: 'macro-failed-line' } },
    ]);
    code.layout();
    code.revealLineInCenterIfOutsideViewport(failedLine);
    return () => mark.clear();
  }, [code, shown, failedLine]);

  const others = otherProblems.filter(({ message }) => !problems?.some((own) => own.message === message));
  return (
    <>
      <div ref={attach} className="script-editor" />
      {readout}
      <ProblemList problems={[...others, ...(problems ?? [])]} onGoTo={goTo} />
    </>
  );
}
