import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { badInput } from '../../../actuarial/failure.ts';
import { databaseOption } from '../flags.ts';
import { type PasswordReader, passwordReader } from '../password.ts';
import type { Connection } from './connection.ts';

export interface ConnectionOptions {
  readonly db: string;
  readonly url?: URL;
  readonly token?: string;
  readonly user?: string;
  /** Makes the database file if there is none. Otherwise a mistyped path is an error. */
  readonly create?: boolean;
}

/** Adds the flags that say where the data is, and who is asking. */
export function withConnection(command: Command): Command {
  return command
    .optionsGroup('Connection:')
    .addOption(databaseOption())
    .addOption(
      new Option('--url <url>', 'talk to this server instead of a database file')
        .env('ONLEVEL_URL')
        .argParser(serverUrl),
    )
    .addOption(
      new Option('--token <secret>', "the server's token, safer in the variable").env(
        'ONLEVEL_TOKEN',
      ),
    )
    .addOption(
      new Option('--user <username>', 'act as this user; a server asks for the password').env(
        'ONLEVEL_USER',
      ),
    )
    .optionsGroup('Options:')
    .hook('preAction', () => {
      preferFlag(command, 'db', 'url');
      preferFlag(command, 'token', 'user');
    });
}

/** Does some work on a connection, and closes it whatever happens, Ctrl+C included. */
export async function connected<T>(
  options: ConnectionOptions,
  work: (connection: Connection, passwords: PasswordReader) => Promise<T>,
): Promise<T> {
  const interruption = new AbortController();
  const passwords = passwordReader();
  const interrupt = (): void => interruption.abort();
  let connection: Connection | undefined;
  try {
    connection = await open(options, passwords, interruption.signal);
    process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
    return await work(connection, passwords);
  } catch (error) {
    interruption.signal.throwIfAborted();
    throw error;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    passwords.close();
    await connection?.close();
  }
}

async function open(
  { db, url, token, user, create }: ConnectionOptions,
  passwords: PasswordReader,
  signal: AbortSignal,
): Promise<Connection> {
  if (url) {
    const { connectToServer } = await import('./remote.ts');
    const credentials = user
      ? { username: user, password: await passwords.existing(user) }
      : { token };
    return connectToServer(url, credentials, signal);
  }

  if (!create && !existsSync(db)) {
    throw badInput(`There is no database at ${db}. Name one with --db, or a server with --url.`);
  }
  const { connectToFile } = await import('./local.ts');
  return connectToFile(db, user, signal);
}

/** Of two rival options, one typed as a flag beats one left in the environment. */
function preferFlag(command: Command, weaker: string, stronger: string): void {
  const typed = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  if (!typed(weaker)) return;
  if (typed(stronger)) command.error(`error: give --${weaker} or --${stronger}, not both`);
  command.setOptionValue(stronger, undefined);
}

function serverUrl(text: string): URL | undefined {
  if (text === '') return undefined;
  if (/^https?:\/\/[^@]+$/.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give an address such as https://rates.example.com.');
}
