#!/usr/bin/env node
import { runProgram } from './cli/program.ts';

// A reader such as `head` closes the pipe once it has read enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

void runProgram(process.argv.slice(2)).then((code) => (process.exitCode = code));
