import { engine } from '../engine/engine.ts';
import { TextField } from '../widgets/text-field.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';
import { editedTolerance } from './tolerance-entry.ts';

const FIELDS = [
  ['min', 'Minimum', 'Minimum'],
  ['max', 'Maximum', 'Maximum'],
  ['step', 'Step', 'Step'],
  ['lower', 'Lower tolerance', 'Lower tol.'],
  ['upper', 'Upper tolerance', 'Upper tol.'],
] as const;

/** An empty field removes its limit. */
export function LimitsSection({ node: { path: target, value, settings } }: SectionProps) {
  const { limits } = settings;
  if (!limits) return null;
  const commit = (key: (typeof FIELDS)[number][0], text: string) =>
    engine.run({
      op: 'parameter.edit',
      target,
      ...(key === 'lower' || key === 'upper'
        ? { tolerance: editedTolerance(limits, key, text) }
        : { [key]: text.trim() || null }),
    });
  return (
    <Section title="Limits">
      <div className="property-limits">
        {FIELDS.map(([key, label, caption]) => (
          <div key={key}>
            <span className="clipped muted">{caption}</span>
            <TextField
              label={label}
              placeholder="None"
              value={limits[key]}
              readOnly={value?.locked}
              onCommit={(text) => commit(key, text)}
            />
          </div>
        ))}
      </div>
    </Section>
  );
}
