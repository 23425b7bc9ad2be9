import { useView } from '../engine/use-view.ts';
import { Property, Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function MeasuresSection({ node }: SectionProps) {
  const answer = useView('measures', { id: node.id });
  if (!answer) return null;
  return (
    <Section title={answer.title}>
      {answer.unavailable && <p className="muted">{answer.unavailable}</p>}
      {answer.measures.map(({ label, text, exact }) => (
        <Property key={label} label={label}>
          <output className="property-figure clipped" aria-label={label} aria-live="off" title={exact}>
            {text}
          </output>
        </Property>
      ))}
    </Section>
  );
}
