import { useEffect, useRef } from 'react';
import type { ScriptSubject } from '../../worker/views/script.ts';
import type { CodeOptions } from './monaco/code-editor.ts';
import type { ListedProblem } from './problem-list.tsx';
import { useCodeEditor } from './use-code-editor.ts';

interface EditedScript {
  readonly subject: ScriptSubject;
  readonly text: string;
  /** The text is the document's and no draft, so the editor follows it through undo and renames. */
  readonly settled: boolean;
  readonly shown: boolean;
  readonly spelling?: Parameters<typeof useCodeEditor>[4];
  /** Hears only of the user's own edits. */
  readonly onChange: (text: string) => void;
}

/** `useCodeEditor` for a script that is kept, in any of the languages. `goTo` puts the caret on a problem. */
export function useScriptEditor(
  { subject, text, settled, shown, spelling, onChange }: EditedScript,
  options: CodeOptions,
) {
  const following = useRef(false);
  const { attach, code } = useCodeEditor(
    subject,
    shown,
    { value: text, ariaLabel: 'Script', ...options },
    (typed) => following.current || onChange(typed),
    spelling,
  );

  useEffect(() => {
    const model = code?.getModel();
    if (!model || !settled || model.getValue() === text.replace(/\r\n?/g, '\n')) return;
    following.current = true;
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    following.current = false;
  }, [code, settled, text]);

  function goTo({ line = 1, column = 1 }: ListedProblem) {
    code?.setPosition({ lineNumber: line, column });
    code?.revealLineInCenterIfOutsideViewport(line);
    code?.focus();
  }

  return { attach, code, goTo };
}
