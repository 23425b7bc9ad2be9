import { ClosingBoundary } from '../widgets/closing-boundary.tsx';
import { closeFileDialog, useFileDialog } from './dialog-state.ts';

export function OpenFileDialog() {
  const dialog = useFileDialog((state) => state.dialog);
  return dialog && <ClosingBoundary onClose={closeFileDialog}>{dialog}</ClosingBoundary>;
}
