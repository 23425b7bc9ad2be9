import { openFileDialog } from '../exchange/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const Gallery = onDemand(() => import('./gallery.tsx'), 'Gallery');

export const openGallery = () => openFileDialog(<Gallery />);
