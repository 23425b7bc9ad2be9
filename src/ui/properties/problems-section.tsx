import { MessageIcon } from '../messages/message-icon.tsx';
import type { SectionProps } from './property.tsx';

export function ProblemsSection({ node }: SectionProps) {
  return (
    <ul className="property-problems" aria-label="Problems">
      {node.problems.map(({ severity, message, line, column }, index) => (
        <li key={index} data-severity={severity}>
          <MessageIcon kind={severity} />
          <span className="message-text">
            {line !== undefined && `Line ${line}, column ${column}: `}
            {message}
          </span>
        </li>
      ))}
    </ul>
  );
}
