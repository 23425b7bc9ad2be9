import type { z } from 'zod';
import type { ViewAnswer } from '../../worker/views/registry.ts';
import type { optionFields } from '../../workspace/options.ts';
import { engine } from '../engine/engine.ts';
import { announceError } from '../messages/message-log.ts';

export type Options = ViewAnswer<'options'>;
type Changes = z.input<z.ZodObject<typeof optionFields>>;

export const setOptions = (changes: Changes) => engine.run({ op: 'options.set', ...changes });

/** For controls that have no place for a refusal. */
export const chooseOptions = (changes: Changes) => void setOptions(changes).catch(announceError);
