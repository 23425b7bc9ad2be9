import { openFileDialog } from '../exchange/dialog-state.ts';
import { Gallery } from './gallery.tsx';

export const openGallery = () => openFileDialog(<Gallery />);
