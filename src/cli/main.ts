#!/usr/bin/env node
import { packageVersion } from './package-files.ts';
import { runProgram } from './program.ts';

// A reader such as `head` may have seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await runProgram(process.argv.slice(2), packageVersion());
