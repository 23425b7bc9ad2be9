import { openDialog } from '../dialogs/dialog-state.ts';
import { onDemand } from '../widgets/on-demand.tsx';

const Gallery = onDemand(() => import('./gallery.tsx'), 'Gallery');

export const openGallery = () => openDialog(<Gallery />);
