import { Plus, X } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { SyntheticEvent } from 'react';
import type { EquivalenceForm } from '../../worker/parameters/equivalence-form.ts';
import { closeEditor, removeEditor, updateEditor } from '../dock/dock-state.ts';
import type { EditorProps } from '../dock/editors.ts';
import { receivePaths } from '../editor/open-editors.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { formulaIn } from '../nodes/enter-value.ts';
import { selectPath } from '../nodes/select-path.ts';
import { useSelection } from '../nodes/selection.ts';
import { Button } from '../widgets/button.tsx';
import { SearchField } from '../widgets/search-field.tsx';
import './equivalence.css';
import { ParameterList } from './parameter-list.tsx';

/** What the user has changed so far. `members` holds ids. */
interface Draft {
  readonly name?: string;
  readonly value?: string;
  readonly members?: readonly string[];
}

const NAMING = { stem: 'EquivalentDimensions', family: 'relations' } as const;

/** One undo step. Gives the path. */
async function apply({ existing, members }: EquivalenceForm, draft: Draft): Promise<string> {
  const parameters = members.map(({ path }) => path);
  const typedName = draft.name?.trim() ?? '';
  const name = typedName || (existing?.name ?? (await engine.query('freshName', NAMING)));
  const typed = draft.value?.trim() ?? '';
  const body = formulaIn(typed);
  const value = body === undefined && typed !== '' ? typed : undefined;
  const target = existing?.value.path ?? `Relations\\${name}\\Value`;
  const formula = body === undefined ? [] : [{ op: 'formula.create', target, body } as const];
  if (!existing) {
    await engine.run([{ op: 'equivalence.create', name, parameters, value }, ...formula]);
    return `Relations\\${name}`;
  }
  await engine.run([
    { op: 'equivalence.edit', target: existing.path, parameters },
    ...(value === undefined ? formula : [{ op: 'parameter.set', target, value } as const]),
    { op: 'node.edit', target: existing.path, name },
  ]);
  return existing.path.slice(0, -existing.name.length) + name;
}

export default function EquivalenceEditor({ tab, shown }: EditorProps) {
  const [draft, setDraft] = useState<Draft>(tab.node ? {} : { members: useSelection.getState().all });
  const [search, setSearch] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const asked = { id: tab.node, members: draft.members, search };
  const form = useView('equivalenceForm', shown ? asked : undefined);
  const freshName = useView('freshName', shown ? NAMING : undefined);
  const members = draft.members ?? form?.members.map(({ id }) => id) ?? [];

  function change(changes: Draft) {
    setDraft({ ...draft, ...changes });
    setRefusal(undefined);
    updateEditor(tab.key, { dirty: true });
  }
  const add = (id: string) => change({ members: [...new Set([...members, id])] });
  const addFromTree = useEffectEvent(add);
  useEffect(() => (shown ? receivePaths((id) => addFromTree(id)) : undefined), [shown]);

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    try {
      const path = await apply(await engine.query('equivalenceForm', asked), draft);
      removeEditor(tab.key);
      await selectPath(path);
    } catch (error) {
      setRefusal(reasonOf(error));
    }
  }

  if (!form) return null;
  const { existing, candidates, moreCandidates } = form;
  const value = existing?.value.value;
  return (
    <form className="pane equivalence" aria-label="Equivalent dimensions" onSubmit={(event) => void submit(event)}>
      <div className="pane-bar">
        <label>
          Name
          <input
            className="input"
            spellCheck={false}
            placeholder={freshName}
            value={draft.name ?? existing?.name ?? ''}
            onChange={({ target }) => change({ name: target.value })}
          />
        </label>
        <label>
          Value
          <input
            className="input"
            spellCheck={false}
            placeholder={form.members[0]?.value.text ?? 'A value, or =formula'}
            readOnly={value && (value.locked || value.driver !== undefined)}
            value={draft.value ?? value?.exact ?? ''}
            onChange={({ target }) => change({ value: target.value })}
          />
        </label>
        <Button type="submit" primary disabled={!existing && form.members.length === 0}>
          {existing ? 'Apply' : 'Create'}
        </Button>
        <Button onClick={() => void closeEditor(tab)}>Cancel</Button>
      </div>
      {refusal && <p role="alert">{refusal}</p>}
      <div className="equivalence-lists">
        <div className="pane">
          <div className="pane-bar">
            <SearchField
              label="Find a parameter to add"
              value={search}
              onChange={setSearch}
              onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
            />
          </div>
          <ParameterList label="Free parameters" rows={candidates} verb="Add" icon={Plus} onPress={add}>
            {moreCandidates > 0
              ? `Search to reach ${moreCandidates.toLocaleString('en')} more.`
              : candidates.length === 0 && 'No other free parameter of this type matches.'}
          </ParameterList>
        </div>
        <div className="pane">
          <h3 className="pane-bar">These take the value</h3>
          <ParameterList
            label="Members"
            rows={form.members}
            verb="Remove"
            icon={X}
            onPress={(id) => change({ members: members.filter((other) => other !== id) })}
          >
            {form.members.length === 0 && 'Choose parameters on the left, or double-click them in the tree.'}
          </ParameterList>
        </div>
      </div>
    </form>
  );
}
