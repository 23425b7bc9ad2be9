import type { MeasureLink } from '../../worker/modelling/measuring.ts';
import { Property } from '../properties/property.tsx';
import { PickField } from '../tools/pick-field.tsx';
import { Checkbox } from '../widgets/checkbox.tsx';
import { Select } from '../widgets/select.tsx';

export type Link = MeasureLink & { readonly type: string };

interface LinkFieldsProps {
  link: Link | undefined;
  quantities: readonly { name: NonNullable<MeasureLink['quantity']>; type: string }[];
  onChange: (link: Link | undefined) => void;
}

/** The parameter that a measure is to drive, and with which of its quantities. */
export function LinkFields({ link, quantities, onChange }: LinkFieldsProps) {
  const fitting = quantities
    .filter(({ type }) => type === link?.type)
    .map(({ name }) => ({ value: name, label: name }));
  return (
    <div className="property-section">
      <PickField
        label="Drives"
        prompt="Click a parameter in the tree"
        armed={false}
        onArm={() => document.querySelector<HTMLElement>('[role=tree]')?.focus()}
        items={link ? [link.parameter] : []}
        onRemove={() => onChange(undefined)}
      />
      {link && fitting[0] && (
        <Property label="With">
          <Select
            label="Quantity"
            value={link.quantity ?? fitting[0].value}
            options={fitting}
            onChange={(quantity) => onChange({ ...link, quantity })}
          />
        </Property>
      )}
      {link && (
        <Checkbox
          label="Invert the sign"
          checked={link.invert ?? false}
          onChange={(invert) => onChange({ ...link, invert })}
        />
      )}
    </div>
  );
}
