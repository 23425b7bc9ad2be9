import type { Input } from '../../design/feature/feature-type.ts';
import type { FeatureForm } from '../../worker/modelling/feature-form.ts';
import { plainName } from '../nodes/plain-name.ts';
import { PickField } from '../tools/pick-field.tsx';
import { choicesOf } from './draft.ts';
import type { Choice, Draft } from './draft.ts';
import { offersFor } from './taking.ts';
import type { Offer } from './taking.ts';

function promptOf({ field, picks, many, required }: Input, { sketches, bodies }: FeatureForm): string {
  if (field === 'sketch' && sketches.length === 0) return 'Draw a sketch first';
  if (field === 'body' && bodies.length < 2) return 'Add a body first';
  if (!required) return field === 'of' ? 'The whole body' : 'Optional';
  return many ? `Click ${picks[0]}s` : `Click a ${picks.join(' or ').replace('on face', 'on a face')}`;
}

interface InputFieldProps {
  form: FeatureForm;
  draft: Draft;
  input: Input;
  labels: Readonly<Record<string, string>>;
  armed: boolean;
  onArm: (armed: boolean) => void;
  onOffer: (offer: Omit<Offer, 'label'>) => void;
}

export function InputField({ form, draft, input, labels, onOffer, ...arming }: InputFieldProps) {
  const [held, offers] = [choicesOf(form, draft, input), offersFor(form, draft, input)];
  const labelOf = ({ kind, name }: Choice) => {
    if (name === null) return 'Deleted';
    if (kind === 'face' || kind === 'edge') return plainName(labels[name] ?? name);
    return offers.find(({ choice }) => choice.name === name)?.label ?? name;
  };
  return (
    <PickField
      {...arming}
      label={input.label}
      help={input.help}
      prompt={promptOf(input, form)}
      items={held.map(labelOf)}
      onRemove={input.many ? (index) => onOffer({ choice: held[index]! }) : undefined}
      options={offers.map((offer) => ({ label: offer.label, choose: () => onOffer(offer) }))}
    />
  );
}
