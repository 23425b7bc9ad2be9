import { select } from '../nodes/selection.ts';
import { ValueField } from '../nodes/value-field.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function ParametersSection({ node: { parameters, kind, home } }: SectionProps) {
  // A part's material has a section of its own.
  const listed = parameters.first.filter(({ hidden, path }) => !hidden && !(kind === 'part' && path === 'Material'));
  if (listed.length === 0) return null;
  const more = parameters.total - parameters.first.length;
  return (
    <Section title={(home?.kind ?? kind) === 'component' ? 'Position' : 'Parameters'}>
      {listed.map((parameter) => (
        <div key={parameter.id} className="property" data-status={parameter.status}>
          <button
            type="button"
            className="property-name clipped"
            title={parameter.path}
            onClick={() => select(parameter.id)}
          >
            <bdi>{parameter.label}</bdi>
          </button>
          <ValueField label={parameter.label} parameter={parameter} value={parameter.value} />
        </div>
      ))}
      {more > 0 && <p className="muted">{more.toLocaleString('en')} more are in the f(x) table.</p>}
    </Section>
  );
}
