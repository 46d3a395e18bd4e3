import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { Failure } from '../../actuarial/failure.ts';
import { inPackage } from '../package-root.ts';
import { remark } from './output.ts';

/** Only the one that is run is loaded. Help needs them all, so each imports its heavy modules in its action. */
const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['serve', async () => (await import('./commands/serve.ts')).serveCommand()],
  ['import', async () => (await import('./commands/import.ts')).importCommand()],
  ['export', async () => (await import('./commands/export.ts')).exportCommand()],
  ['query', async () => (await import('./commands/query.ts')).queryCommand()],
  ['watch', async () => (await import('./commands/query.ts')).watchCommand()],
  ['indicate', async () => (await import('./commands/indicate.ts')).indicateCommand()],
  ['simulate', async () => (await import('./commands/simulate.ts')).simulateCommand()],
  ['backup', async () => (await import('./commands/backup.ts')).backupCommand()],
  ['user', async () => (await import('./commands/user.ts')).userCommand()],
  ['token', async () => (await import('./commands/token.ts')).tokenCommand()],
]);

const EXIT_CODES = { done: 0, failed: 1, misused: 2, interrupted: 130 } as const;

/** Runs one command line, and gives its exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  try {
    const named = COMMANDS.get(args[0]);
    const commands = await Promise.all(
      (named ? [named] : [...COMMANDS.values()]).map((load) => load()),
    );
    await program(commands).parseAsync(args, { from: 'user' });
    return EXIT_CODES.done;
  } catch (error) {
    return report(error);
  }
}

function program(commands: readonly Command[]): Command {
  const manifest = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
    version: string;
    description: string;
  };
  const onlevel = new Command('onlevel')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError('Add --help to see how to use it.')
    .exitOverride();
  for (const command of commands) onlevel.addCommand(inheriting(onlevel, command));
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
