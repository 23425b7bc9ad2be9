import { z } from 'zod';
import type { Options } from '../engine/host.ts';
import { checked } from './file/format.ts';
import { changedOptions, DEFAULT_OPTIONS, optionFields } from './options.ts';

/** The options are stored as the fields of `options.set`, so they stay readable for as long as that command does. */
export function readStoredOptions(stored: unknown): Options {
  return changedOptions(DEFAULT_OPTIONS, checked(z.object(optionFields), stored));
}
