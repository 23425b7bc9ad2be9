import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ScriptSubject } from '../../worker/views/script.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';
import { createCodeEditor, replace } from './monaco/code-editor.ts';
import type { CodeEditor, CodeOptions } from './monaco/code-editor.ts';
import { setSubject } from './monaco/script-models.ts';
import { receivePaths } from './open-editors.ts';

/**
 * Monaco in the element that gets `attach` as its `ref`, made with the first `options`.
 * While it is shown, it takes the paths that are double-clicked in the tree.
 */
export function useCodeEditor(
  subject: ScriptSubject,
  shown: boolean,
  options: CodeOptions,
  onChange: (text: string) => unknown,
  spelling: 'scriptPath' | 'macroPath' = 'scriptPath',
) {
  const attach = useRef<HTMLDivElement>(null);
  const [code, setCode] = useState<CodeEditor>();

  const changed = useEffectEvent(onChange);
  const create = useEffectEvent((element: HTMLElement) => createCodeEditor(element, options));
  useEffect(() => {
    const created = create(attach.current!);
    created.onDidChangeModelContent(() => changed(created.getValue()));
    setCode(created);
    return () => created.dispose();
  }, []);

  useEffect(() => {
    const model = code?.getModel();
    if (model) setSubject(model, subject);
  }, [code, subject]);

  useEffect(() => {
    if (!code || !shown) return;
    if (!document.activeElement?.matches('[data-walking=true] [aria-selected=true]')) code.focus();
    return receivePaths((id) => {
      engine.query(spelling, { id }).then((text) => replace(code, code.getSelection(), text), announceError);
    });
  }, [code, shown, spelling]);

  return { attach, code };
}
