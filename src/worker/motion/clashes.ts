import { interferencesIn, partsOf } from '../../design/product/interference.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { findNumberType, LENGTH } from '../../units/number-type.ts';
import { followingLengths, showQuantity } from '../../units/show.ts';
import type { Session } from '../../workspace/session.ts';
import { onceKernelIsLoaded } from '../solids.ts';

const MOST_LISTED = 100;

export interface ClashRow {
  readonly kind: 'clash' | 'contact';
  readonly between: readonly [string, string];
  readonly volume?: string;
  /** The skin of what they share, in mm. */
  readonly triangles?: Float32Array;
}

/** For queries. Nothing while the kernel is not there. */
export function clashes(session: Session, { contacts }: { contacts: boolean }) {
  return onceKernelIsLoaded(session, (): { rows: ClashRow[]; hasMore?: true; problem?: string } => {
    const rows: ClashRow[] = [];
    const display = followingLengths(session.options);
    if (!session.activeDocument) return { rows };
    try {
      for (const { kind, between, pieces } of interferencesIn(session, session.activeDocument, contacts)) {
        if (rows.length === MOST_LISTED) return { rows, hasMore: true };
        const overlap = kind === 'clash' ? session.kernel().space.overlap(...pieces) : undefined;
        const volume = overlap && showQuantity(overlap.volume, findNumberType('Volume')!, display);
        rows.push({ kind, between, volume, triangles: overlap?.triangles });
      }
      return { rows };
    } catch (error) {
      if (!(error instanceof KnurlError)) throw error;
      return { rows: [], problem: error.message };
    }
  });
}

/** For queries: the shortest move that parts a pair, or why it was not found. */
export function clashDepth(session: Session, { between }: { between: readonly string[] }): string | undefined {
  return onceKernelIsLoaded(session, () => {
    const parts = session.activeDocument && partsOf(session, session.activeDocument);
    const [first, second] = between.map((path) => parts?.get(path));
    try {
      return (
        first && second && showQuantity(session.kernel().space.penetration(first, second), LENGTH, session.options)
      );
    } catch (error) {
      if (error instanceof KnurlError) return error.message;
      throw error;
    }
  });
}
