import type { Residuals } from '../../worker/solvers/equations.ts';
import { StatusMark } from '../nodes/status-mark.tsx';
import './equations.css';

function readingOf({ equality, met, residual }: Residuals['equations'][number]): string {
  if (!residual) return 'no value';
  if (equality) return `residual ${residual.text}`;
  return met ? 'holds' : 'does not hold';
}

/** How each equation fares at the parameters' present values. */
export function ResidualList({ equations }: Pick<Residuals, 'equations'>) {
  return (
    <ul className="residual-list" aria-label="Residuals" tabIndex={0}>
      {equations.map((equation, index) => (
        <li key={index}>
          <StatusMark mark={equation.met ? 'passed' : 'failed'} />
          <code className="clipped muted">{equation.text}</code>
          {readingOf(equation)}
        </li>
      ))}
    </ul>
  );
}
