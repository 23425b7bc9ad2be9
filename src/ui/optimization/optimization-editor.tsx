import { Play, Square } from 'lucide-react';
import { useState } from 'react';
import type { OptimizationForm } from '../../worker/solvers/optimization.ts';
import type { EditorProps } from '../dock/editors.ts';
import { DraftFrame } from '../editor/draft-frame.tsx';
import { ScriptEditor } from '../editor/script-editor.tsx';
import { useApply } from '../editor/use-apply.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { VerdictBar } from '../trials/verdict-bar.tsx';
import { Button } from '../widgets/button.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { ViewSwitch } from '../widgets/view-switch.tsx';
import { applyOptimization } from './apply-optimization.ts';
import './optimization.css';
import { ProblemFields } from './problem-fields.tsx';
import { RunView } from './run-view.tsx';
import { isRunning, startRun, useRun } from './runs.ts';
import { SettingsView } from './settings-view.tsx';

const VIEWS = { problem: { title: 'Problem' }, settings: { title: 'Method' }, results: { title: 'Results' } };

function Form({ tab, shown, form }: EditorProps & { form: OptimizationForm }) {
  const { existing } = form;
  const draft = useApply(tab, form, 'New optimisation', (fields) => applyOptimization(form, fields));
  const { fields, changes, refusal, edit } = draft;
  const run = useRun(tab.document, tab.node);
  const [view, setView] = useState<keyof typeof VIEWS>(run ? 'results' : 'problem');
  const [panel, setPanel] = useState<string>();

  // A run can be started from the tree too.
  const [followed, setFollowed] = useState(run?.controller);
  if (run && run.controller !== followed) {
    setFollowed(run.controller);
    setView('results');
  }

  async function applyAndRun() {
    const id = await draft.apply();
    if (id !== undefined) await startRun(tab.document, id);
  }

  const bar = (
    <>
      <label>
        Name
        <DraftInput label="Name" value={fields.name} onChange={(name) => edit({ name })} />
      </label>
      <ViewSwitch label="View" value={view} views={VIEWS} onChange={setView} />
    </>
  );
  const button = isRunning(run) ? (
    <Button icon={Square} onClick={() => run?.controller.abort()}>
      Stop
    </Button>
  ) : (
    <Button icon={Play} onClick={() => void applyAndRun().catch(announceError)}>
      Run
    </Button>
  );
  const onProblem = shown && view === 'problem';
  const inScript = refusal?.line !== undefined && view === 'problem';
  return (
    <DraftFrame tab={tab} existing={existing} draft={draft} fields={bar} buttons={button}>
      {refusal && !inScript && <VerdictBar verdict={{ tone: 'bad', title: 'Not applied', text: refusal.message }} />}
      <div className="optimization-problem" hidden={view !== 'problem'}>
        {onProblem ? <ProblemFields fields={fields} onChange={edit} /> : <div />}
        <div className="pane">
          <div className="optimization-bar">
            <span className="muted spacer">Subject to these constraints</span>
            <Checkbox label="and to the checks" checked={fields.checks} onChange={(checks) => edit({ checks })} />
          </div>
          <ScriptEditor
            script={{ kind: 'optimization', node: existing?.id, body: fields.constraints }}
            side={{ open: panel, onOpen: setPanel }}
            settled={changes.constraints === undefined}
            shown={onProblem}
            placeholder="Such as Height <= 3 * Width; Sag < 2mm"
            otherProblems={refusal && inScript ? [refusal] : draft.dirty ? [] : (existing?.problems ?? [])}
            onChange={(constraints) => edit({ constraints })}
          />
        </div>
      </div>
      {view === 'settings' && <SettingsView fields={fields} onChange={edit} />}
      {view === 'results' && <RunView run={run} path={existing?.path} shown={shown} />}
    </DraftFrame>
  );
}

export default function OptimizationEditor({ tab, shown }: EditorProps) {
  const { document, node, target } = tab;
  const form = useView('optimizationForm', { document, node, target });
  return form && <Form tab={tab} shown={shown} form={form} />;
}
