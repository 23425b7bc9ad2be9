import type { ReactNode } from 'react';
import { create } from 'zustand';

/** The dialog that imports or exports a file, while one is open. */
export const useFileDialog = create<{ dialog?: ReactNode }>(() => ({}));

export const openFileDialog = (dialog: ReactNode) => useFileDialog.setState({ dialog });
export const closeFileDialog = () => useFileDialog.setState({ dialog: undefined });
