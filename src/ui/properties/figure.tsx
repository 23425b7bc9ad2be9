import { Property } from './property.tsx';

/** One labelled result. */
export function Figure({ label, text }: { label: string; text: string | undefined }) {
  return (
    <Property label={label}>
      <output className="property-figure clipped" aria-label={label} aria-live="off" title={text}>
        {text}
      </output>
    </Property>
  );
}
