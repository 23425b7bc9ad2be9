import { Crosshair } from 'lucide-react';
import { useState } from 'react';
import type { SyntheticEvent } from 'react';
import type { HowTo } from '../../worker/analysis/inspection.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { reasonOf } from '../messages/message-log.ts';
import { shortPath } from '../nodes/short-path.ts';
import { VerdictBar } from '../trials/verdict-bar.tsx';
import type { Verdict } from '../trials/verdict-bar.tsx';
import { Button } from '../widgets/button.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';
import { typedPath, unlessBlank } from '../widgets/typed-text.ts';

interface Answer {
  /** The question and the state of the document that it holds for. */
  readonly about: string;
  readonly verdict: Verdict;
  readonly value?: number | string | boolean;
}

/** Finds the value of one input that gives the result a goal. Nothing changes until Apply. */
export function GoalSeek({ target, inputs }: Pick<HowTo, 'target' | 'inputs'>) {
  const [typed, setTyped] = useState({ goal: '', vary: '', min: '', max: '' });
  const [answer, setAnswer] = useState<Answer>();
  const [busy, setBusy] = useState(false);
  const stamp = useView('stamp', {});
  const paths = inputs.filter(({ locked }) => !locked).map(({ path }) => path);
  const vary = paths.includes(typed.vary) ? typed.vary : paths[0];
  if (vary === undefined) return null;
  const about = JSON.stringify([typed, vary, stamp]);

  async function attempt(title: string, work: () => Promise<Omit<Answer, 'about'> | undefined>) {
    setBusy(true);
    try {
      const found = await work();
      setAnswer(found && { ...found, about });
    } catch (error) {
      setAnswer({ about, verdict: { tone: 'bad', title, text: reasonOf(error) } });
    }
    setBusy(false);
  }

  const seek = (event: SyntheticEvent) => {
    event.preventDefault();
    void attempt('Not found', async () => {
      const [value, min, max] = [
        typedPath('the value to reach', typed.goal),
        unlessBlank(typed.min),
        unlessBlank(typed.max),
      ];
      const { result } = await engine.run({ op: 'inspect.goalSeek', target: target.path, value, vary, min, max });
      const text = `${shortPath(vary)} = ${result.text} brings ${shortPath(target.path)} to ${value}.`;
      return { value: result.value, verdict: { tone: 'good', title: 'Found', text } };
    });
  };

  const apply = (value: NonNullable<Answer['value']>) =>
    attempt('Not applied', async () => void (await engine.run({ op: 'parameter.set', target: vary, value })));

  const field = (key: 'goal' | 'min' | 'max', text: string, label: string, placeholder: string) => (
    <label>
      {text}
      <DraftInput
        className="short-input"
        label={label}
        placeholder={placeholder}
        value={typed[key]}
        onChange={(own) => setTyped({ ...typed, [key]: own })}
      />
    </label>
  );
  const { verdict, value } = answer?.about === about ? answer : {};
  return (
    <>
      <form className="pane-bar goal-seek" aria-label="Goal seek" onSubmit={seek}>
        {field('goal', 'Bring it to', 'Goal', 'A value')}
        <label>
          by varying
          <Select
            label="Input to vary"
            value={vary}
            options={paths.map((path) => ({ value: path, label: shortPath(path) }))}
            onChange={(path) => setTyped({ ...typed, vary: path, min: '', max: '' })}
          />
        </label>
        {field('min', 'between', 'Least', 'Any')}
        {field('max', 'and', 'Most', 'Any')}
        <Button type="submit" icon={Crosshair} disabled={busy}>
          Seek
        </Button>
      </form>
      {verdict && (
        <VerdictBar verdict={verdict}>
          {value !== undefined && (
            <Button primary disabled={busy} onClick={() => void apply(value)}>
              Apply
            </Button>
          )}
        </VerdictBar>
      )}
    </>
  );
}
