import type { Problem } from '../../engine/computation.ts';
import type { Node } from '../../model/node.ts';
import { ScriptRun } from './script-run.ts';

/** Outside a relation nothing turns stale, so the user is told of the old values that a script has used. */
export class DirectRun extends ScriptRun {
  private readonly used = new Set<Node>();

  override depend(node: Node): void {
    super.depend(node);
    if (node.driver?.troubled) this.used.add(node);
  }

  get warnings(): Problem[] {
    return [...this.used].flatMap(({ path, driver, valueType }) => {
      if (!driver?.troubled) return [];
      // A law, a function or a solid is its own driver.
      if (!valueType) return { severity: 'warning', message: `${path} is not up to date.` } as const;
      const cause = `${driver.path} is ${driver.status === 'error' ? 'in error' : 'stale'}`;
      return { severity: 'warning', message: `${path} is not up to date: ${cause}.` } as const;
    });
  }
}
