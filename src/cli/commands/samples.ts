import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../errors/counted.ts';
import { Folder, refusal } from '../folder.ts';
import { builtSite } from '../package-files.ts';
import { print, printNote } from '../terminal.ts';

function copySamples(target: string): void {
  const samples = join(builtSite(), 'samples');
  try {
    mkdirSync(target, { recursive: true });
  } catch (error) {
    throw refusal(target, 'made a folder', error);
  }
  const folder = new Folder(target);
  const names = readdirSync(samples).filter((name) => !name.endsWith('.png'));
  const missing = names.filter((name) => !existsSync(join(target, name)));
  for (const name of missing) folder.write(name, readFileSync(join(samples, name)));
  if (missing.length < names.length)
    printNote(`Left ${counted(names.length - missing.length, 'existing file')} alone.`);
  print(`Copied ${counted(missing.length, 'file')} to ${target}.`);
}

export function addSamples(program: Command): void {
  program
    .command('samples')
    .description('copy the samples into a folder, and overwrite nothing')
    .argument('[folder]', 'made if it is missing', 'samples')
    .action(copySamples);
}
