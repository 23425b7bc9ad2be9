import { ActionButton } from '../actions/action-button.tsx';
import { useView } from '../engine/use-view.ts';
import { plainName } from '../nodes/plain-name.ts';
import { Figure } from '../properties/figure.tsx';
import { Section } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';

const shortName = (label: string) => plainName(label.slice(label.lastIndexOf('\\') + 1));

export function GeometrySection({ node }: SectionProps) {
  const { definition, figures = [] } = useView('geometryFacts', { id: node.id }) ?? {};
  return (
    <>
      {definition && (
        <Section title={definition.label}>
          {definition.inputs.map(({ label, items }) => (
            <Figure key={label} label={label} text={items.map(shortName).join(', ')} />
          ))}
          <ActionButton id="feature.edit" text="Edit or pick again" />
        </Section>
      )}
      {figures.length > 0 && (
        <Section title="Measures">
          {figures.map((figure) => (
            <Figure key={figure.label} {...figure} />
          ))}
        </Section>
      )}
    </>
  );
}
