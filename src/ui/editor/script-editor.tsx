import type { editor } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Script, ScriptProblem } from '../../worker/views/script.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { EKL } from './monaco/highlighting.ts';
import { markProblems } from './monaco/markers.ts';
import { monaco } from './monaco/monaco.ts';
import { rangeOf, setSubject } from './monaco/script-models.ts';
import { receivePaths } from './open-editors.ts';
import { ProblemList } from './problem-list.tsx';
import type { ListedProblem } from './problem-list.tsx';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12.5,
  lineHeight: 19,
  tabSize: 2,
  padding: { top: 6, bottom: 6 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  bracketPairColorization: { enabled: false },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  // Enter after a whole name starts a new line.
  acceptSuggestionOnEnter: 'smart',
};

interface ScriptEditorProps {
  script: Script;
  /** The body is the document's and no draft, so the editor follows it through undo and renames. */
  settled: boolean;
  shown: boolean;
  placeholder: string;
  /** Problems that the checker cannot see, such as a refusal or a failure while running. */
  otherProblems: readonly ListedProblem[];
  onChange: (body: string) => void;
}

/** Monaco on one EKL script, with the checker's findings listed under it. */
export function ScriptEditor({ script, settled, shown, placeholder, otherProblems, onChange }: ScriptEditorProps) {
  const { kind, node, target, body } = script;
  const container = useRef<HTMLDivElement>(null);
  const [code, setCode] = useState<editor.IStandaloneCodeEditor>();
  const following = useRef(false);
  const checked = useView('scriptProblems', shown ? script : undefined);
  const problems = body.trim() === '' ? undefined : checked;

  const changed = useEffectEvent((text: string) => following.current || onChange(text));
  const create = useEffectEvent((element: HTMLElement) =>
    monaco.editor.create(element, { ...OPTIONS, value: body, language: EKL, placeholder, ariaLabel: 'Script' }),
  );
  useEffect(() => {
    const created = create(container.current!);
    created.getModel()?.setEOL(monaco.editor.EndOfLineSequence.LF);
    created.onDidChangeModelContent(() => changed(created.getValue()));
    setCode(created);
    return () => created.dispose();
  }, []);

  useEffect(() => {
    const model = code?.getModel();
    if (model) setSubject(model, { kind, node, target });
  }, [code, kind, node, target]);

  useEffect(() => {
    const model = code?.getModel();
    if (!model || !settled || model.getValue() === body) return;
    following.current = true;
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: body }], () => null);
    following.current = false;
  }, [code, settled, body]);

  useEffect(() => {
    const model = code?.getModel();
    if (model) markProblems(model, problems ?? []);
  }, [code, problems]);

  useEffect(() => {
    if (!code || !shown) return;
    // Arrow keys must be able to pass over this tab.
    if (!document.activeElement?.matches('[role=tab]:focus-visible')) code.focus();
    return receivePaths((id) => {
      engine.query('scriptPath', { id }).then((text) => {
        const range = code.getSelection();
        if (range) replace(code, range, text);
      }, announceError);
    });
  }, [code, shown]);

  function goTo({ line = 1, column = 1 }: ListedProblem) {
    code?.setPosition({ lineNumber: line, column });
    code?.revealLineInCenterIfOutsideViewport(line);
    code?.focus();
  }

  function mend(fix: NonNullable<ScriptProblem['fix']>) {
    const model = code?.getModel();
    if (code && model) replace(code, rangeOf(model, fix), fix.text);
  }

  return (
    <>
      <div ref={container} className="script-editor" />
      <ProblemList problems={[...(problems ?? []), ...otherProblems]} onGoTo={goTo} onFix={mend} />
    </>
  );
}

function replace(code: editor.ICodeEditor, range: monaco.IRange, text: string) {
  code.pushUndoStop();
  code.executeEdits('knurl', [{ range, text }], ([undo]) => {
    const end = undo?.range.getEndPosition();
    return end ? [monaco.Selection.fromPositions(end)] : null;
  });
  code.pushUndoStop();
  code.focus();
}
