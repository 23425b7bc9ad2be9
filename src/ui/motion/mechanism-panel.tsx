import { Clapperboard, Orbit } from 'lucide-react';
import { counted } from '../../errors/counted.ts';
import type { MechanismSummary } from '../../worker/motion/mechanisms.ts';
import { engine } from '../engine/engine.ts';
import { useView } from '../engine/use-view.ts';
import { announceError } from '../messages/message-log.ts';
import { NodeLink } from '../nodes/node-link.tsx';
import { StatusMark } from '../nodes/status-mark.tsx';
import { ValueField } from '../nodes/value-field.tsx';
import { ValueSlider } from '../properties/value-slider.tsx';
import { Button } from '../widgets/button.tsx';
import { Notice } from '../widgets/notice.tsx';
import { Select } from '../widgets/select.tsx';
import { commandRange } from './command-range.ts';
import { useMotion } from './motion-state.ts';
import { openJoint, openRecorder } from './open-tools.tsx';

type Control = MechanismSummary['commands'][number];

function CommandRow({ control }: { control: Control }) {
  const { name, of, path, value } = control;
  const range = value.driver || value.locked ? undefined : commandRange(value);
  return (
    <div className="command-row" role="group" aria-label={name}>
      <NodeLink node={control} text={`${name} (${of})`} />
      <ValueField label={`Value of ${name}`} parameter={control} value={value} />
      {range && <ValueSlider path={path} number={range} />}
    </div>
  );
}

function Freedom({ status, mobility, freeMotions }: MechanismSummary) {
  if (status !== 'ok') return <StatusMark mark={status} withText />;
  const text = `${counted(mobility, 'motion')}, ${freeMotions === 0 ? 'none' : freeMotions} left free`;
  return <StatusMark mark={freeMotions === 0 ? 'passed' : 'warning'} withText text={text} />;
}

export function JointButton({ document }: { document: number }) {
  return (
    <Button icon={Orbit} onClick={() => void openJoint(document).catch(announceError)}>
      Joint
    </Button>
  );
}

export function MechanismPanel({ document, all }: { document: number; all: readonly MechanismSummary[] }) {
  const chosen = useMotion((state) => state.mechanism);
  const components = useView('componentPaths', {}) ?? [];
  const mechanism = all.find(({ id }) => id === chosen) ?? all[0];
  if (!mechanism) return null;
  const { id, path, fixed, commands, time, joints, problem } = mechanism;
  return (
    <section className="motion-mechanism" aria-label="Mechanism">
      <div className="pane-bar">
        {all.length > 1 ? (
          <Select
            label="Mechanism on show"
            value={id}
            options={all.map((own) => ({ value: own.id, label: own.name }))}
            onChange={(own) => useMotion.setState({ mechanism: own })}
          />
        ) : (
          <NodeLink node={mechanism} />
        )}
        <span className="spacer" />
        <Freedom {...mechanism} />
      </div>
      <div className="pane-body">
        {[...(time ? [time] : []), ...commands].map((control) => (
          <CommandRow key={control.id} control={control} />
        ))}
        {/* Below the sliders, which must not shift while they are dragged. */}
        {problem && <Notice severity={problem.severity}>{problem.message}</Notice>}
        {commands.length === 0 && (
          <p className="muted">
            {joints.length === 0 ? 'Add a joint between two components.' : 'Double-click a joint to give it a command.'}
          </p>
        )}
        <div className="command-row">
          <span className="muted">Fixed part</span>
          <Select
            label="Fixed part"
            value={fixed ?? ''}
            options={[...(fixed === null ? [''] : []), ...components].map((value) => ({ value, label: value }))}
            onChange={(own) => void engine.run({ op: 'mechanism.edit', target: path, fixed: own }).catch(announceError)}
          />
        </div>
        <div className="motion-buttons">
          <JointButton document={document} />
          <Button icon={Clapperboard} onClick={() => void openRecorder(document).catch(announceError)}>
            Record
          </Button>
        </div>
      </div>
    </section>
  );
}
