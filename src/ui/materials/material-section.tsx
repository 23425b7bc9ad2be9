import { useView } from '../engine/use-view.ts';
import { Section } from '../properties/property.tsx';
import type { SectionProps } from '../properties/property.tsx';
import { MaterialFields } from './material-fields.tsx';

export function MaterialSection({ node }: SectionProps) {
  const material = useView('material', { id: node.id });
  return (
    material && (
      <Section title="Made of">
        <MaterialFields material={material} />
      </Section>
    )
  );
}
