import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { Failure } from '../../actuarial/failure.ts';
import { inPackage } from '../package-root.ts';
import { backupCommand } from './commands/backup.ts';
import { exportCommand } from './commands/export.ts';
import { importCommand } from './commands/import.ts';
import { indicateCommand } from './commands/indicate.ts';
import { queryCommand, watchCommand } from './commands/query.ts';
import { serveCommand } from './commands/serve.ts';
import { simulateCommand } from './commands/simulate.ts';
import { tokenCommand } from './commands/token.ts';
import { userCommand } from './commands/user.ts';
import { remark } from './output.ts';

// Each command's file is loaded on every run, so it imports its heavy modules inside its action.
const COMMANDS = [
  serveCommand,
  importCommand,
  exportCommand,
  queryCommand,
  watchCommand,
  indicateCommand,
  simulateCommand,
  backupCommand,
  userCommand,
  tokenCommand,
];

const EXIT_CODES = { done: 0, failed: 1, misused: 2, interrupted: 130 } as const;

/** Runs one command line, and gives its exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(args, { from: 'user' });
    return EXIT_CODES.done;
  } catch (error) {
    return report(error);
  }
}

function program(): Command {
  const manifest = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
    version: string;
    description: string;
  };
  const onlevel = new Command('onlevel')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help to see how to use it.')
    .exitOverride();
  for (const command of COMMANDS) onlevel.addCommand(inheriting(onlevel, command()));
  return onlevel;
}

function inheriting(parent: Command, command: Command): Command {
  command.copyInheritedSettings(parent);
  for (const child of command.commands) inheriting(command, child);
  return command;
}

/** Says what went wrong in a line. Anything unforeseen is a bug, and keeps its stack trace. */
function report(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.misused;
  }
  if (!(error instanceof Error)) throw error;
  if (error.name === 'AbortError' || error.name === 'ExitPromptError') {
    return EXIT_CODES.interrupted;
  }

  const fromTheSystem = 'syscall' in error;
  if (!(error instanceof Failure || fromTheSystem)) throw error;
  remark(`error: ${error.message}`);
  return EXIT_CODES.failed;
}
