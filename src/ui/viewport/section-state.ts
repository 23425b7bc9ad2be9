import { create } from 'zustand';

export const AXES = ['X', 'Y', 'Z'] as const;

export interface Section {
  readonly axis: (typeof AXES)[number];
  /** In millimetres. Without one the cut is through the middle. */
  readonly offset?: number;
  /** It takes away the side that the isometric view does not look at. */
  readonly flipped: boolean;
}

export const useSection = create<{ section?: Section }>(() => ({}));

export function toggleSection(): void {
  useSection.setState(({ section }) => ({ section: section ? undefined : { axis: 'Y', flipped: false } }));
}
