import { CommanderError } from 'commander';
import { InputError, toFailure } from '@shared/errors';
import { withFlags } from '@shared/wording/remedies';
import { printError } from './output';
import { createProgram } from './program';

const EXIT = { done: 0, failed: 1, badInput: 2 };

function exitCodeOf(error: unknown): number {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  printError(withFlags(toFailure(error)));
  return error instanceof InputError ? EXIT.badInput : EXIT.failed;
}

// A reader such as `head` may stop listening. The work goes on, and is saved.
process.stderr.on('error', () => {});
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = exitCodeOf(error);
});

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
