import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { parseClip } from './clip.ts';
import { copyNodes } from './copy.ts';
import { Paster } from './paste.ts';

export const clipboardCommands = [
  defineCommand(
    'node.copy',
    { targets: z.array(pathField).min(1, 'must name at least one node') },
    ({ targets }, transaction) => {
      const nodes = targets.map((path) => transaction.node(path));
      return { clipboard: JSON.stringify(copyNodes(transaction.host, nodes)) };
    },
  ),

  defineCommand(
    'node.paste',
    {
      clipboard: z.string(),
      under: pathField.optional(),
      formulas: z.enum(['none', 'internal', 'all']).default('internal'),
    },
    ({ clipboard, under, formulas }, transaction) => {
      const place = under === undefined ? transaction.document : transaction.node(under);
      return { paths: new Paster(transaction, parseClip(clipboard), place, formulas).paste().map(({ path }) => path) };
    },
    { label: () => 'Paste' },
  ),
] as const;
