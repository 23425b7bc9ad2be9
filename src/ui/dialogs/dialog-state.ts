import type { ReactNode } from 'react';
import { create } from 'zustand';

/** The dialog that is open. A prompt may stand over it. */
export const useDialog = create<{ dialog?: ReactNode }>(() => ({}));

export const openDialog = (dialog: ReactNode) => useDialog.setState({ dialog });
export const closeDialog = () => useDialog.setState({ dialog: undefined });
