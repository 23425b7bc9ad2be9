import { Weight } from 'lucide-react';
import { useState } from 'react';
import { useView } from '../engine/use-view.ts';
import { useDrawing } from '../measures/use-drawing.ts';
import { Figure } from '../properties/figure.tsx';
import { Section } from '../properties/property.tsx';
import { ToolPanel } from '../tools/tool-panel.tsx';
import { useTreePicks } from '../tools/use-tree-picks.ts';
import { Select } from '../widgets/select.tsx';
import { MaterialFields } from './material-fields.tsx';

const figures = (labels: readonly string[], texts: readonly string[]) =>
  labels.map((label, index) => <Figure key={label} label={label} text={texts[index]} />);

/** Of the whole part, or of the body with the id `first` until another is chosen. */
export function MassTool({ first }: { first?: string }) {
  const [id, setId] = useState(first);
  const material = useView('material', { id });
  const { geometry, weight, problem } = useView('massProperties', { id }) ?? {};
  const bodies = material?.bodies ?? [];
  useTreePicks((picked) => bodies.some((body) => body.id === picked) && setId(picked));
  const quantities = [{ name: 'Centre', value: 0, text: 'Centre of gravity' }];
  useDrawing(geometry && { id: '', name: 'Mark', points: [geometry.centre], quantities });
  return (
    <ToolPanel
      icon={Weight}
      label="Material and mass"
      problem={problem ? { severity: 'info', message: problem } : undefined}
    >
      <div className="property-section">
        <Select
          label="Of"
          value={id ?? ''}
          options={[
            { value: '', label: material ? 'The whole part' : 'The whole product' },
            ...bodies.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          onChange={(chosen) => setId(chosen || undefined)}
        />
        {material && <MaterialFields material={material} />}
        {weight && <Figure label="Mass" text={weight.mass} />}
        {geometry && figures(['Volume', 'Area'], [geometry.volume, geometry.area])}
      </div>
      {geometry && <Section title="Centre of gravity">{figures(['X', 'Y', 'Z'], geometry.centreTexts)}</Section>}
      {weight && (
        <>
          <Section title="Inertia tensor, about the centre of gravity">
            {figures(['Ixx', 'Iyy', 'Izz', 'Ixy', 'Ixz', 'Iyz'], [...weight.moments, ...weight.products])}
          </Section>
          <Section title="Principal moments">{figures(['M1', 'M2', 'M3'], weight.principal)}</Section>
        </>
      )}
    </ToolPanel>
  );
}
