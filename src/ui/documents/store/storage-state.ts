import { create } from 'zustand';
import { reasonOf } from '../../messages/message-log.ts';

/** A workspace that another tab made and left. */
export interface LeftWorkspace {
  readonly number: number;
  readonly documents: readonly string[];
  readonly hasUnsavedWork: boolean;
}

interface StorageState {
  /** The number of this tab's workspace. Absent when the browser's store cannot be opened. */
  readonly workspace?: number;
  /** Another tab had the workspace that this one would have opened. */
  readonly isFurtherTab?: boolean;
  readonly left: readonly LeftWorkspace[];
  /** Why documents and files are not being stored. */
  readonly problem?: string;
  readonly draftProblem?: string;
}

export const useStorage = create<StorageState>(() => ({ left: [] }));

export function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'The browser’s storage is full.';
  if (name === 'SecurityError') return 'The browser does not let this site store anything.';
  if (name === 'VersionError') return 'The browser’s storage belongs to a newer Knurl.';
  return name === 'KnurlError' ? reasonOf(error) : `The browser’s storage does not work: ${reasonOf(error)}`;
}
