import { NodeLink } from '../nodes/node-link.tsx';
import { Section } from './property.tsx';
import type { SectionProps } from './property.tsx';

export function LinksSection({ node }: SectionProps) {
  const lists = [
    ['Drives', node.drives],
    ['Uses', node.uses],
    ['Used by', node.usedBy],
  ] as const;
  return lists.map(
    ([title, { first, total }]) =>
      total > 0 && (
        <Section key={title} title={title}>
          <ul className="property-links">
            {first.map((linked) => (
              <li key={linked.id}>
                <NodeLink node={linked} text={linked.home ? undefined : linked.path.replace(/^Relations\\/, '')} />
                {linked.kind === 'formula' && (
                  <span className="property-definition clipped muted">{linked.definition}</span>
                )}
                {linked.value && <span className="property-figure clipped">{linked.value.text}</span>}
              </li>
            ))}
            {total > first.length && <li className="muted">and {(total - first.length).toLocaleString('en')} more</li>}
          </ul>
        </Section>
      ),
  );
}
