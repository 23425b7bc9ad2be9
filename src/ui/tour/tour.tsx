import { onDemand } from '../widgets/on-demand.tsx';
import { useTour } from './tour-state.ts';

const TourCard = onDemand(() => import('./tour-card.tsx'));

export function Tour() {
  const step = useTour((state) => state.step);
  return step !== undefined && <TourCard step={step} />;
}
