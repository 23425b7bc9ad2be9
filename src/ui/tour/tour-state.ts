import { create } from 'zustand';
import { useDock } from '../dock/dock-state.ts';
import { preferenceStorage } from '../theme/preference-storage.ts';

/** The step on show, from 0, while the tour runs. */
export const useTour = create<{ step?: number }>(() => ({}));

export function startTour(): void {
  preferenceStorage.setItem('tour', 'seen');
  // A tall dock leaves the part no room, and a hidden one has nothing to show.
  useDock.setState({ size: 'normal' });
  useTour.setState({ step: 0 });
}

export function offerTour(): void {
  if (preferenceStorage.getItem('tour') === null) startTour();
}

export const endTour = () => useTour.setState({ step: undefined });
