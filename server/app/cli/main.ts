#!/usr/bin/env node
import { explain } from '../../base/log/failures';
import { printError } from '../../core/cli/output';
import { wireFeatures } from '../wiring';
import { runProgram } from './program';

// A reader that has had enough, such as `head`, closes the pipe; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  printError(`The output cannot be written. ${explain(error).message}`);
  process.exit(1);
});

wireFeatures();
void runProgram(process.argv.slice(2));
