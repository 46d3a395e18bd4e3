import { Command, Option } from 'commander';
import { databaseOption, repeated, wholeNumber } from '../flags.ts';

interface ServeFlags {
  readonly db: string;
  readonly port: number;
  readonly host: string;
  readonly origin?: string;
  readonly allowOrigin?: string[];
  readonly demo: boolean;
  readonly threads: number;
  readonly memory?: number;
  readonly logLevel: string;
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the workbench and its API')
    .addOption(databaseOption())
    .addOption(
      new Option('--port <number>', 'the port; 0 takes any free one')
        .env('ONLEVEL_PORT')
        .argParser(wholeNumber(0, 65_535))
        .default(4000),
    )
    .addOption(
      new Option('--host <address>', 'where to listen; beyond this machine it needs accounts')
        .env('ONLEVEL_HOST')
        .default('127.0.0.1'),
    )
    .addOption(
      new Option('--origin <url>', 'the address that users reach it at; it needs accounts').env(
        'ONLEVEL_ORIGIN',
      ),
    )
    .addOption(
      new Option('--allow-origin <urls>', 'other sites that may call the API, between commas')
        .env('ONLEVEL_ALLOW_ORIGIN')
        .argParser(repeated),
    )
    .addOption(
      new Option('--no-demo', 'leave a new database empty, without the simulated book').env(
        'ONLEVEL_NO_DEMO',
      ),
    )
    .addOption(
      new Option('--threads <count>', 'threads that work large books, beside the main one')
        .env('ONLEVEL_THREADS')
        .argParser(wholeNumber(1, 64))
        .default(2),
    )
    .addOption(
      new Option(
        '--memory <MiB>',
        "the most that each thread keeps (default: a quarter of the machine's)",
      )
        .env('ONLEVEL_MEMORY')
        .argParser(wholeNumber(256, 2 ** 20)),
    )
    .addOption(
      new Option('--log-level <level>', 'how much to log; "debug" logs every request')
        .env('ONLEVEL_LOG_LEVEL')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    )
    .addHelpText(
      'after',
      `
Examples:
  onlevel serve
  onlevel user add chief && onlevel serve --origin https://rates.example.com`,
    )
    .action(async ({ allowOrigin = [], memory, ...flags }: ServeFlags) => {
      const { serve } = await import('../../serve.ts');
      const allowOrigins = allowOrigin.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
      await serve({ ...flags, allowOrigins, memoryBytes: memory && memory * 2 ** 20 });
    });
}
