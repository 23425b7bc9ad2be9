import { LaterCode } from '../errors/later-code.ts';

/** The library loads them at once. The workbench shows its first tree without them. */
export const laterParts = new LaterCode(() => import('./later-parts.ts'));
