import { ClosingBoundary } from '../widgets/closing-boundary.tsx';
import { closeDialog, useDialog } from './dialog-state.ts';

export function DialogSlot() {
  const dialog = useDialog((state) => state.dialog);
  return dialog && <ClosingBoundary onClose={closeDialog}>{dialog}</ClosingBoundary>;
}
