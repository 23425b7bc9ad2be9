import { useState } from 'react';
import type { MechanismSummary } from '../../worker/motion/mechanisms.ts';
import { useView } from '../engine/use-view.ts';
import { plainName } from '../nodes/plain-name.ts';
import { select } from '../nodes/selection.ts';
import { Property } from '../properties/property.tsx';
import { PickField } from '../tools/pick-field.tsx';
import { useNodePicks } from '../tools/use-tree-picks.ts';
import { usePicks } from '../viewport/picking.ts';
import { Checkbox } from '../widgets/checkbox.tsx';
import { DraftInput } from '../widgets/draft-input.tsx';
import { Select } from '../widgets/select.tsx';
import { withCoupled } from './joint-draft.ts';
import type { JointDraft } from './joint-draft.ts';

const SIDES = ['First', 'Second'];

interface FieldsProps {
  draft: JointDraft;
  onChange: (changes: Partial<JointDraft>) => void;
}

function Triple({
  label,
  texts,
  onChange,
}: {
  label: string;
  texts: readonly string[];
  onChange: (texts: string[]) => void;
}) {
  return (
    <div className="joint-triple">
      <span className="clipped muted">{label}</span>
      {texts.map((text, i) => (
        <DraftInput
          key={i}
          label={`${label} ${'XYZ'[i]}`}
          value={text}
          onChange={(own) => onChange(texts.with(i, own))}
        />
      ))}
    </div>
  );
}

/** A click on the product gives a component and its geometry. The tree and the list give a component alone. */
export function EndFields({ draft, onChange }: FieldsProps) {
  const { between, picks, type } = draft;
  const [side, setSide] = useState(0);
  const components = useView('componentPaths', {}) ?? [];
  function take(at: number, component: string, pick?: JointDraft['picks'][number]) {
    onChange({ between: between.with(at, component), picks: picks.with(at, pick) });
    setSide(1);
  }
  usePicks({
    kinds: type === 'Spherical' || type === 'Rigid' ? ['face', 'edge', 'vertex'] : ['face', 'edge'],
    marks: picks.flatMap((pick, i) => (pick ? { ...pick, body: `${between[i]}\\${pick.body}` } : [])),
    onPick(picked) {
      if (picked.kind === 'plane') return;
      const [component = '', ...body] = picked.body.split('\\');
      take(side, component, { body: body.join('\\'), kind: picked.kind, name: picked.name });
    },
  });
  useNodePicks((node) => {
    if (node.kind !== 'component') return;
    take(side, node.path);
    select(undefined);
  });
  return (
    <>
      {SIDES.map((label, i) => (
        <PickField
          key={label}
          label={label}
          prompt="Click a face or an edge"
          help="Something round, straight or flat. Two picks are brought together."
          armed={side === i}
          onArm={() => setSide(i)}
          items={between[i] ? [[between[i], ...(picks[i] ? [plainName(picks[i].name)] : [])].join(': ')] : []}
          options={components.map((path) => ({ label: path, choose: () => take(i, path) }))}
        />
      ))}
      {picks.some(Boolean) ? (
        <Checkbox label="Flip" checked={draft.flip} onChange={(flip) => onChange({ flip })}>
          {picks.every(Boolean) ? 'Turn the second over' : 'Reverse the axis'}
        </Checkbox>
      ) : (
        between.every(Boolean) &&
        type !== 'Rigid' && (
          <>
            <Triple label="Origin" texts={draft.origin} onChange={(origin) => onChange({ origin })} />
            {type !== 'Spherical' && <Triple label="Axis" texts={draft.axis} onChange={(axis) => onChange({ axis })} />}
            {type === 'Universal' && (
              <Triple label="Other pin" texts={draft.secondAxis} onChange={(secondAxis) => onChange({ secondAxis })} />
            )}
          </>
        )
      )}
    </>
  );
}

interface CouplingProps extends FieldsProps {
  ties: readonly string[];
  joints: MechanismSummary['joints'];
}

/** A click on a wheel or a slide chooses its joint, as does one on the joint's marker or its row of the tree. */
export function CouplingFields({ draft, onChange, ties, joints }: CouplingProps) {
  const fitting = (side: number) => joints.filter(({ offers }) => offers.includes(ties[side]!));
  useNodePicks((node) => {
    onChange({ joints: withCoupled(draft.joints, ties, joints, node.path) });
  });
  return SIDES.map((label, side) => (
    <Property key={label} label={`${label} joint (${ties[side]!.toLowerCase()})`}>
      <Select
        label={`${label} joint`}
        value={draft.joints[side] ?? ''}
        options={[
          { value: '', label: ties[side] === 'Angle' ? 'Click a wheel' : 'Click a slide' },
          ...fitting(side).map(({ path, name, between }) => ({ value: path, label: `${name} (${between[1]})` })),
        ]}
        onChange={(path) => onChange({ joints: draft.joints.with(side, path || undefined) })}
      />
    </Property>
  ));
}
