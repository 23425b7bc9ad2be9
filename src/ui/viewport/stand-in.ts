import { create } from 'zustand';
import type { Mesh } from '../../geometry/kernel.ts';
import type { Body } from './use-bodies.ts';

interface StandIn {
  /** Drawn, and picked from, in place of the part's own. */
  readonly bodies?: readonly Body[];
  /** The id of the feature whose faces stand out. */
  readonly lit?: string;
  /** The faces of one feature, which show through the part and cannot be picked. */
  readonly ghost?: { readonly mesh: Mesh; readonly feature: string };
}

/** What an editor shows of a change that is not yet made. */
export const useStandIn = create<StandIn>(() => ({}));
