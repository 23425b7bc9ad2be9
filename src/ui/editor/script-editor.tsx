import { TextSearch } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { ReactNode } from 'react';
import type { Uses } from '../../worker/editor/uses.ts';
import type { Script, ScriptProblem } from '../../worker/views/script.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announce } from '../messages/message-log.ts';
import { replace, reveal } from './monaco/code-editor.ts';
import { showLineValues } from './monaco/line-values.ts';
import { markProblems } from './monaco/markers.ts';
import { monaco } from './monaco/monaco.ts';
import { caretOf, rangeOf } from './monaco/script-models.ts';
import { useEditorRequest } from './open-editors.ts';
import { ProblemList } from './problem-list.tsx';
import type { ListedProblem } from './problem-list.tsx';
import { SidePanels } from './side/side-panels.tsx';
import type { SideChoice } from './side/side-panels.tsx';
import { UsesPanel } from './side/uses-panel.tsx';
import { useFollowedNames } from './use-followed-names.ts';
import { useScriptEditor } from './use-script-editor.ts';

interface ScriptEditorProps {
  script: Script;
  /** The body is the document's and no draft, so the editor follows it through undo and renames. */
  settled: boolean;
  shown: boolean;
  placeholder: string;
  /** Problems that the checker cannot see, such as a refusal or a failure while running. */
  otherProblems: readonly ListedProblem[];
  /** Stands under the script in place of the values at the ends of its lines, which then wrap. */
  readout?: ReactNode;
  side: SideChoice;
  onChange: (body: string) => void;
}

/** These tend to be one long line. */
const WRAPPED_KINDS = ['formula', 'check', 'law'];

/** Monaco on one EKL script, with the checker's findings listed under it and the panels beside it. */
export function ScriptEditor({
  script,
  settled,
  shown,
  placeholder,
  otherProblems,
  readout,
  side,
  onChange,
}: ScriptEditorProps) {
  const { body, ...subject } = script;
  const wordWrap = readout || WRAPPED_KINDS.includes(script.kind) ? ('on' as const) : undefined;
  const { attach, code, goTo } = useScriptEditor(
    { subject, text: body, settled, shown, onChange },
    { placeholder, wordWrap },
  );
  const problems = useView('scriptProblems', shown ? script : undefined);
  const values = useView('scriptValues', shown && !readout ? script : undefined);
  const [uses, setUses] = useState<Uses>();
  useFollowedNames(code, settled ? undefined : script);

  useEffect(() => {
    const model = code?.getModel();
    if (model) markProblems(model, problems ?? []);
  }, [code, problems]);

  useEffect(() => code && values && showLineValues(code, values), [code, values]);

  useEditorRequest(code && shown ? script.node : undefined, (request) => {
    if (code && request.reveal) reveal(code, request.reveal);
    if (request.panel) side.onOpen(request.panel);
  });

  const findUses = useEffectEvent(async () => {
    const [model, position] = [code?.getModel(), code?.getPosition()];
    const found = model && position && (await engine.query('uses', caretOf(model, position)));
    if (!found) return announce([{ kind: 'info', text: 'Put the caret on a variable or an item of the tree first.' }]);
    setUses(found);
    side.onOpen('Uses');
  });
  useEffect(() => {
    const action = code?.addAction({
      id: 'knurl.findUses',
      label: 'Find Uses',
      keybindings: [monaco.KeyMod.Shift | monaco.KeyCode.F12],
      contextMenuGroupId: 'navigation',
      contextMenuOrder: 2,
      run: () => findUses(),
    });
    return () => action?.dispose();
  }, [code]);

  function mend(fix: NonNullable<ScriptProblem['fix']>) {
    const model = code?.getModel();
    if (code && model) replace(code, rangeOf(model, fix), fix.text);
  }

  const usesPanel = uses && {
    title: 'Uses',
    icon: TextSearch,
    content: <UsesPanel uses={uses} onReveal={(span) => code && reveal(code, span)} />,
  };
  // A refusal of the inputs repeats what the checker has said of them.
  const others = otherProblems.filter(({ message }) => !problems?.some((own) => own.message === message));
  return (
    <div className="editor-columns">
      <div className="pane">
        <div ref={attach} className="script-editor" />
        {readout}
        <ProblemList problems={[...(problems ?? []), ...others]} onGoTo={goTo} onFix={mend} />
      </div>
      <SidePanels
        {...side}
        code={code}
        open={shown ? side.open : undefined}
        panels={[...(side.panels ?? []), ...(usesPanel ? [usesPanel] : [])]}
      />
    </div>
  );
}
