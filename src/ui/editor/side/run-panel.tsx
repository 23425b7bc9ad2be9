import { Play } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { SubmitEvent } from 'react';
import type { NodeReference } from '../../../worker/summaries/node-summary.ts';
import { engine } from '../../engine/engine.ts';
import { useView } from '../../engine/use-view.ts';
import { announceError, reasonOf } from '../../messages/message-log.ts';
import { useSelection } from '../../nodes/selection.ts';
import { Button } from '../../widgets/button.tsx';
import { receivePaths } from '../open-editors.ts';

interface RunPanelProps {
  action: NodeReference;
  /** Applies the draft, and gives the action unless that was refused. */
  prepare: () => Promise<NodeReference | undefined>;
}

/** Asks for an action's inputs. It is no dialog, so that they can be picked in the tree. */
export function RunPanel({ action, prepare }: RunPanelProps) {
  const inputs = useView('actionInputs', { action: action.id });
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  const [focused, setFocused] = useState<string>();
  const [outcome, setOutcome] = useState<{ text: string; failed?: boolean }>();

  function fill(name: string, text: string) {
    setOutcome(undefined);
    setTyped((before) => new Map(before).set(name, text));
  }

  /** Of the inputs that it suits, a node goes to the one last visited, else to the first that is empty. */
  const pick = useEffectEvent((picked: string) => {
    engine.query('actionInputs', { action: action.id, picked }).then((offers) => {
      const suited = offers.filter((offer) => offer.picked !== undefined);
      const offer =
        suited.find(({ name }) => name === focused) ??
        suited.find(({ name, picked }) => typed.get(name) === picked) ??
        suited.find(({ name }) => !typed.get(name)) ??
        suited[0];
      if (offer?.picked !== undefined) fill(offer.name, offer.picked);
    }, announceError);
  });
  useEffect(() => receivePaths((id) => pick(id), { first: true }), []);
  useEffect(
    () => useSelection.subscribe(({ selected }, before) => selected && selected !== before.selected && pick(selected)),
    [],
  );

  async function run(event: SubmitEvent) {
    event.preventDefault();
    setOutcome(undefined);
    try {
      const target = (await prepare())?.path;
      if (target === undefined) return;
      const wanted = await engine.query('actionInputs', { action: action.id });
      const empty = wanted.find(({ name }) => !typed.get(name)?.trim());
      if (empty) return setOutcome({ text: `Give ${empty.name} a value first.`, failed: true });
      await engine.run({ op: 'action.run', target, arguments: wanted.map(({ name }) => typed.get(name)!) });
      setOutcome({ text: 'Done' });
    } catch (error) {
      setOutcome({ text: reasonOf(error), failed: true });
    }
  }

  return (
    <form className="run-panel" onSubmit={(event) => void run(event)}>
      <div className="run-inputs">
        {inputs?.length === 0 && <p className="muted">This action has no inputs.</p>}
        {inputs?.map(({ name, type, example }) => (
          <label key={name}>
            <span className="clipped">
              {name} <span className="muted">{type}</span>
            </span>
            <input
              className="input"
              spellCheck={false}
              placeholder={example === undefined ? 'Pick it in the tree' : `Such as ${example}, or pick a parameter`}
              value={typed.get(name) ?? ''}
              onFocus={() => setFocused(name)}
              onChange={({ target }) => fill(name, target.value)}
            />
          </label>
        ))}
      </div>
      <div className="run-outcome">
        <span role="status" aria-label="Outcome" className={outcome?.failed ? 'editor-refused' : 'muted'}>
          {outcome?.text}
        </span>
        <Button type="submit" primary icon={Play}>
          Run now
        </Button>
      </div>
    </form>
  );
}
