import type { FeatureForm } from '../../worker/modelling/feature-form.ts';
import { Property } from '../properties/property.tsx';
import { Select } from '../widgets/select.tsx';
import { textOf } from './draft.ts';
import type { Draft } from './draft.ts';
import { METRIC_THREADS } from './threads.ts';

interface ThreadSizeProps {
  form: FeatureForm;
  draft: Draft;
  onChange: (texts: Draft['texts']) => void;
}

export function ThreadSize({ form, draft, onChange }: ThreadSizeProps) {
  const present = METRIC_THREADS.find(({ texts }) =>
    (['DiameterThread', 'Pitch'] as const).every((path) => textOf(form, draft, path) === texts[path]),
  );
  function choose(size: string) {
    const texts = Object.entries(METRIC_THREADS.find(({ name }) => name === size)?.texts ?? {});
    onChange(Object.fromEntries(texts.filter(([path]) => !form.values[path]!.driver && !form.values[path]!.locked)));
  }
  const options = [{ value: '', label: 'Other' }, ...METRIC_THREADS.map(({ name }) => ({ value: name, label: name }))];
  return (
    <Property label="Metric size">
      <Select label="Metric size" value={present?.name ?? ''} options={options} onChange={choose} />
    </Property>
  );
}
