import { Variable } from 'lucide-react';
import { useState } from 'react';
import type { EquationsForm } from '../../worker/solvers/equations.ts';
import type { EditorProps } from '../dock/editors.ts';
import { DraftFrame } from '../editor/draft-frame.tsx';
import { ScriptEditor } from '../editor/script-editor.tsx';
import { useApply } from '../editor/use-apply.ts';
import { useView } from '../engine/use-view.ts';
import { DraftInput } from '../widgets/draft-input.tsx';
import { applyEquations } from './apply-equations.ts';
import { ResidualList } from './residual-list.tsx';
import { UnknownsPanel } from './unknowns-panel.tsx';

const UNKNOWNS = 'Unknowns';

function Form({ tab, shown, form }: EditorProps & { form: EquationsForm }) {
  const { existing } = form;
  const draft = useApply(tab, form, 'New equations', (fields) => applyEquations(form, fields));
  const { fields, changes, dirty, refusal, edit } = draft;
  const { body } = fields;
  const [panel, setPanel] = useState<string | undefined>(UNKNOWNS);
  const answer = useView('residuals', shown ? { body, precision: Number(fields.precision) || null } : undefined);
  const found = answer && 'equations' in answer ? answer : undefined;
  // The list must not come and go with every half-typed word.
  const [listed, setListed] = useState(found);
  if (found && found !== listed) setListed(found);

  const unknowns = (
    <UnknownsPanel found={body.trim() ? listed : undefined} own={existing?.path} fields={fields} onChange={edit} />
  );
  const bar = (
    <>
      <label>
        Name
        <DraftInput label="Name" value={fields.name} onChange={(name) => edit({ name })} />
      </label>
      <label title="How small each residual must be beside its terms">
        Precision
        <DraftInput
          className="short-input"
          label="Precision"
          value={fields.precision}
          onChange={(precision) => edit({ precision })}
        />
      </label>
      <label>
        Time limit (s)
        <DraftInput
          className="short-input"
          label="Time limit (s)"
          value={fields.maxSeconds}
          onChange={(maxSeconds) => edit({ maxSeconds })}
        />
      </label>
    </>
  );
  return (
    <DraftFrame tab={tab} existing={existing} draft={draft} soundText="Solved" fields={bar}>
      <ScriptEditor
        script={{ kind: 'equations', node: existing?.id, body }}
        readout={<>{found && <ResidualList equations={found.equations} />}</>}
        side={{ open: panel, onOpen: setPanel, panels: [{ title: UNKNOWNS, icon: Variable, content: unknowns }] }}
        settled={changes.body === undefined}
        shown={shown}
        placeholder="Such as a * b == Area; a == 2 * b; b > 0mm"
        otherProblems={refusal ? [refusal] : dirty ? [] : (existing?.problems ?? [])}
        onChange={(text) => edit({ body: text })}
      />
    </DraftFrame>
  );
}

export default function EquationsEditor({ tab, shown }: EditorProps) {
  const form = useView('equationsForm', { document: tab.document, node: tab.node });
  return form && <Form tab={tab} shown={shown} form={form} />;
}
