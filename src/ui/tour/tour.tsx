import { lazy, Suspense } from 'react';
import { useTour } from './tour-state.ts';

const TourCard = lazy(() => import('./tour-card.tsx'));

export function Tour() {
  const step = useTour((state) => state.step);
  return <Suspense>{step !== undefined && <TourCard step={step} />}</Suspense>;
}
