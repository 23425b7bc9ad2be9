import { useEffect, useState } from 'react';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { usePoses } from '../products/instance-state.ts';
import { Figure } from '../properties/figure.tsx';
import { Property } from '../properties/property.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';
import { commandsOf, draftOf } from './joint-draft.ts';
import type { JointDraft, JointForm } from './joint-draft.ts';
import { CouplingFields, EndFields } from './joint-fields.tsx';
import { JOINT_ICONS } from './joint-icons.ts';
import { showMotion, useMotion } from './motion-state.ts';
import './motion.css';

const FACTOR_HINTS = { Pitch: 'Travel per turn', Ratio: 'Second per first' };

export function JointTool({ document, form }: { document: number; form: JointForm }) {
  const { types, edited } = form;
  const [draft, setDraft] = useState(() => draftOf(edited));
  const change = (changes: Partial<JointDraft>) => setDraft((own) => ({ ...own, ...changes }));
  const all = useView('mechanisms', {});
  const chosen = useMotion((state) => state.mechanism);
  const mechanism = all?.find(({ id, path }) => (edited ? path === edited.mechanism : id === chosen)) ?? all?.[0];
  const { pair, ties = [], factor, offers } = types.find(({ type }) => type === draft.type)!;
  const commands = all && commandsOf(draft, form, mechanism?.path);
  const answer = useView('jointTrial', commands && { commands, mechanism: mechanism?.path });
  const trial = commands && answer;

  const poses = trial?.poses;
  useEffect(() => {
    if (!poses) return;
    usePoses.setState({ poses });
    return () => usePoses.setState({ poses: undefined });
  }, [poses]);

  async function apply() {
    await engine.run(commands!);
    showMotion(document, mechanism);
  }

  return (
    <ToolPanel
      icon={JOINT_ICONS[draft.type]}
      label="Joint"
      title={edited?.name ?? `${draft.type} joint`}
      verb="OK"
      ready={commands !== undefined && !trial?.refusal}
      problem={trial?.refusal ? { severity: 'error', message: trial.refusal } : trial?.problem}
      onSubmit={apply}
    >
      <div className="property-section">
        <Property label="Type">
          <Select
            label="Type of joint"
            value={draft.type}
            disabled={edited !== undefined}
            options={types.map(({ type }) => ({ value: type, label: type }))}
            onChange={(type) => change({ type, joints: [undefined, undefined], factor: type === 'Cable' ? '1' : '' })}
          />
        </Property>
        {pair ? (
          <EndFields draft={draft} onChange={change} />
        ) : (
          <CouplingFields draft={draft} onChange={change} ties={ties} joints={mechanism?.joints ?? []} />
        )}
        {factor && (
          <Property label={factor}>
            <DraftInput
              label={factor}
              placeholder={FACTOR_HINTS[factor]}
              value={draft.factor}
              onChange={(text) => change({ factor: text })}
            />
          </Property>
        )}
        {offers.map((name) => (
          <Checkbox
            key={name}
            label={`A command drives its ${name}`}
            checked={draft.commands.includes(name)}
            onChange={(on) =>
              change({ commands: on ? [...draft.commands, name] : draft.commands.filter((own) => own !== name) })
            }
          />
        ))}
      </div>
      <div className="property-section">
        <Figure label="Mechanism" text={mechanism?.name ?? `New, with ${draft.between[0] ?? 'the first'} fixed`} />
        {trial?.freeMotions !== undefined && <Figure label="Free motions after" text={String(trial.freeMotions)} />}
      </div>
    </ToolPanel>
  );
}
