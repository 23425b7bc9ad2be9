import { Clapperboard } from 'lucide-react';
import { useState } from 'react';
import type { MechanismSummary } from '../../worker/motion/mechanisms.ts';
import { engine } from '../engine/engine.ts';
import { Property } from '../properties/property.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';
import { typedNumber, unlessBlank } from '../widgets/typed-text.ts';
import { showMotion } from './motion-state.ts';
import './motion.css';
import { useReplayRecording } from './use-replay-recording.tsx';

const LAWS = '';

type Control = Pick<MechanismSummary['commands'][number], 'path' | 'name' | 'of' | 'value'>;

/** An angle is offered one turn, and a length is left to the user. */
function travelOf(command: Control | undefined) {
  const { exact = '', type, number } = command?.value ?? {};
  const turned = number?.unit === 'deg' ? `${number.amount + 360}deg` : '360deg';
  return {
    From: exact,
    To: number?.max === undefined ? (type === 'Angle' ? turned : '') : `${number.max}${number.unit}`,
  };
}

interface RecordToolProps {
  document: number;
  mechanism: MechanismSummary | undefined;
  /** A parameter that is no command of the mechanism. */
  selected: Control | undefined;
}

export function RecordTool({ document, mechanism, selected }: RecordToolProps) {
  const time = mechanism?.time;
  const commands = [...(selected ? [selected] : []), ...(mechanism?.commands ?? [])];
  const [varied, setVaried] = useState(time && !selected ? LAWS : (commands[0]?.path ?? LAWS));
  const [texts, setTexts] = useState({ Name: '', ...travelOf(commands[0]), Duration: '3s', Samples: '121' });
  const { supervise, progress } = useReplayRecording();
  const field = (label: keyof typeof texts, placeholder?: string) => (
    <Property label={label}>
      <DraftInput
        label={label}
        placeholder={placeholder}
        value={texts[label]}
        onChange={(text) => setTexts({ ...texts, [label]: text })}
      />
    </Property>
  );

  async function record() {
    const command = {
      op: 'replay.record',
      name: unlessBlank(texts.Name),
      ...(varied === LAWS
        ? { mechanism: mechanism?.path }
        : { command: varied, from: unlessBlank(texts.From), to: texts.To }),
      duration: texts.Duration,
      samples: typedNumber('Samples', texts.Samples),
    } as const;
    const { result } = await supervise((supervision) => engine.run(command, supervision));
    showMotion(document, { kind: 'replay', id: (await engine.query('idOfPath', result))! });
  }

  const options = [
    ...(time ? [{ value: LAWS, label: 'Its laws over time' }] : []),
    ...commands.map(({ path, name, of }) => ({ value: path, label: `${name} (${of})` })),
  ];
  const message = 'There is nothing to run. Give a joint a command, or select a parameter before you record.';
  return (
    <ToolPanel
      icon={Clapperboard}
      label="Record a replay"
      verb="Record"
      ready={options.length > 0 && (varied === LAWS || texts.To.trim() !== '')}
      problem={options.length === 0 ? { severity: 'info', message } : undefined}
      onSubmit={record}
    >
      <div className="property-section record-fields">
        {field('Name', 'Replay')}
        <Property label="Run">
          <Select
            label="Run"
            value={varied}
            options={options}
            onChange={(path) => {
              setVaried(path);
              setTexts({ ...texts, ...travelOf(commands.find((own) => own.path === path)) });
            }}
          />
        </Property>
        {varied !== LAWS && field('From')}
        {varied !== LAWS && field('To')}
        {field('Duration')}
        {field('Samples')}
        {progress}
      </div>
    </ToolPanel>
  );
}
