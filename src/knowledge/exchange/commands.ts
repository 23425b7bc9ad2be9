import { z } from 'zod';
import { defineCommand, pathField } from '../../engine/command.ts';
import { KnurlError } from '../../errors/knurl-error.ts';
import { gridFields, requireFile } from '../table/source.ts';
import { exportedByDefault, exportParameters } from './export-parameters.ts';
import { changesIn, importParameters, readParameters } from './import-parameters.ts';
import { pasteBlock } from './paste-block.ts';

export const exchangeCommands = [
  defineCommand(
    'parameters.import',
    { file: z.string(), ...gridFields },
    ({ file: path, ...options }, transaction) => {
      const file = requireFile(transaction.host, path);
      const rows = importParameters(transaction, file.name, readParameters(transaction.document, file, options));
      return changesIn(rows);
    },
    { label: () => 'Import parameters' },
  ),

  defineCommand(
    'parameters.paste',
    { text: z.string(), targets: z.array(pathField).default([]) },
    ({ text, targets }, transaction) => pasteBlock(transaction, text, targets),
    { label: () => 'Paste values' },
  ),

  defineCommand(
    'parameters.export',
    { file: z.string(), parameters: z.array(pathField).optional() },
    ({ file, parameters: paths }, transaction) => {
      const { host, document } = transaction;
      const parameters = paths
        ? [...new Set(paths.map((path) => transaction.parameter(path)))]
        : exportedByDefault(document);
      if (parameters.length === 0) throw new KnurlError('bad-command', 'There are no parameters to export.');
      const bytes = exportParameters(file, parameters, host.options);
      return { file: host.writeFile(transaction, file, bytes), parameters: parameters.length };
    },
  ),
] as const;
