import type { ReactNode } from 'react';
import { create } from 'zustand';

interface OfflineState {
  /** The browser holds the whole site. */
  readonly isKept?: boolean;
  /** Set while a reload would bring another version. */
  readonly updateNotice?: ReactNode;
}

export const useOffline = create<OfflineState>(() => ({}));
