import type { ReactNode } from 'react';
import type { NodeDetails } from '../../worker/views/details.ts';

export interface SectionProps {
  readonly node: NodeDetails;
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="property-section" role="group" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}

/** One labelled line. The control inside carries its own accessible name. */
export function Property({ label, help, children }: { label: string; help?: string; children: ReactNode }) {
  return (
    <div className="property" title={help}>
      <span className="clipped muted" title={help ? `${label}: ${help}` : label}>
        {label}
      </span>
      {children}
    </div>
  );
}

export function TextProperty({ label, text }: { label: string; text: string | undefined }) {
  return (
    <Property label={label}>
      <span className="clipped" title={text}>
        {text}
      </span>
    </Property>
  );
}
