import { ChartSpline, Play } from 'lucide-react';
import { useEffect, useState } from 'react';
import { KnurlError } from '../../errors/knurl-error.ts';
import type { NodeReference } from '../../worker/summaries/node-summary.ts';
import type { RelationForm } from '../../worker/views/relation-form.ts';
import { updateEditor } from '../dock/dock-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { MacroEditor } from '../macros/macro-editor.tsx';
import { announceError } from '../messages/message-log.ts';
import { Button } from '../widgets/button.tsx';
import { applyRelation } from './apply-relation.ts';
import { CheckPartsBar } from './check-parts-bar.tsx';
import type { CheckPart } from './check-parts-bar.tsx';
import { DraftFrame } from './draft-frame.tsx';
import { RelationFieldsBar } from './relation-fields.tsx';
import { ScriptEditor } from './script-editor.tsx';
import { LawPlot } from './side/law-plot.tsx';
import { RunPanel } from './side/run-panel.tsx';
import type { SidePanel } from './side/side-strip.tsx';
import { RUN_PANEL, startAction } from './start-action.ts';
import { useApply } from './use-apply.ts';

const PLOT = 'Plot';

const EXAMPLES: Readonly<Record<string, string>> = {
  formula: 'Such as 2 * Width + 5mm.',
  'knowledge-pattern':
    'A rule that calls CreateOrModifyDatum or CreateOrModifyTemplate for each position of its lists.',
  rule: 'Such as if Width > 50mm { Thickness = 4mm }.',
  check: 'Such as Width > 20mm.',
  correction: 'What Correct does for each failure, such as H.Diameter = 16mm.',
  action: 'Such as H.Diameter = size.',
  law: 'Such as y = 3 * x ** 2 - 2 * x ** 3.',
  function: 'Such as sqrt(a ** 2 + b ** 2).',
};

function Form({ tab, shown, form }: EditorProps & { form: RelationForm }) {
  const { key, kind } = tab;
  const { existing, target } = form;
  const [panel, setPanel] = useState(kind === 'law' ? PLOT : undefined);
  const [part, setPart] = useState<CheckPart>('body');
  const draft = useApply(tab, form, `New ${kind.replace('-', ' ')}`, (fields, changes) =>
    applyRelation(kind, form, fields, changes).catch(turnToFault),
  );
  const { fields, changes, refusal, edit } = draft;

  // The tab remembers a formula's parameter, so that Apply can make the formula again once it is deleted.
  const targetId = target?.id;
  useEffect(() => {
    if (targetId) updateEditor(key, { target: targetId });
  }, [key, targetId]);

  function turnToFault(error: unknown): never {
    if (kind === 'check' && error instanceof KnurlError && error.line)
      setPart(error.message.startsWith('In the correction') ? 'correction' : 'body');
    throw error;
  }

  /** Gives the relation as it then stands, unless the draft was refused. */
  async function apply(): Promise<NodeReference | undefined> {
    const selected = await draft.apply();
    return selected === undefined ? undefined : (await engine.query('situation', { selected })).node;
  }

  const run = () =>
    void apply()
      .then((action) => action && startAction(tab.document, action))
      .catch(announceError);

  const { body, inputs, returns, input, output, forAll } = fields;
  const header = { inputs, returns, input, output, forAll };
  const script = { kind, node: existing?.id, target: targetId, body, header };
  const correction = { kind: 'action', body: fields.correction, header: { ...header, inputs: forAll } };
  const panels: SidePanel[] = [];
  if (kind === 'law') panels.push({ title: PLOT, icon: ChartSpline, content: <LawPlot script={script} /> });
  if (kind === 'action' && existing) {
    panels.push({ title: RUN_PANEL, icon: Play, content: <RunPanel action={existing} prepare={apply} /> });
  }
  const whileRunning = part === 'body' && changes.body === undefined ? (existing?.problems ?? []) : [];
  return (
    <DraftFrame
      tab={tab}
      existing={existing}
      draft={draft}
      fields={<RelationFieldsBar kind={kind} fields={fields} target={target} onChange={edit} />}
      buttons={
        kind === 'action' && (
          <Button icon={Play} onClick={run}>
            Run
          </Button>
        )
      }
    >
      {kind === 'check' && <CheckPartsBar part={part} fields={fields} onPart={setPart} onChange={edit} />}
      {part === 'correction' && fields.correctionLanguage === 'vb' ? (
        <MacroEditor
          value={fields.correction}
          inputs={forAll}
          settled={changes.correction === undefined}
          shown={shown}
          placeholder="What Correct does for each failure, such as H.Diameter.Value = 16."
          otherProblems={refusal ? [refusal] : []}
          onChange={(text) => edit({ correction: text })}
        />
      ) : (
        <ScriptEditor
          key={part}
          script={part === 'body' ? script : correction}
          side={{ open: panel, onOpen: setPanel, panels }}
          settled={changes[part] === undefined}
          shown={shown}
          placeholder={`${EXAMPLES[part === 'body' ? kind : part]} Double-click in the tree to insert a path.`}
          otherProblems={refusal ? [refusal] : whileRunning}
          onChange={(text) => edit({ [part]: text })}
        />
      )}
    </DraftFrame>
  );
}

export default function RelationEditor({ tab, shown }: EditorProps) {
  const { kind, node, target, document } = tab;
  const form = useView('relationForm', { document, kind, node, target });
  return form && <Form tab={tab} shown={shown} form={form} />;
}
