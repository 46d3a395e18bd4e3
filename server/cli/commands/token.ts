import { Command } from 'commander';
import { ask } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { wholeNumber } from '../flags.ts';
import { type FormatOptions, print, printTables, remark, withFormats } from '../output.ts';

interface Token {
  readonly id: string;
  readonly name: string;
  readonly readOnly: boolean;
  readonly user: { readonly username: string };
  readonly createdAt: string;
  readonly lastUsedAt: string | null;
  readonly expiresAt: string | null;
}

interface CreateFlags extends ConnectionOptions {
  readonly readOnly?: boolean;
  readonly days?: number;
}

export function tokenCommand(): Command {
  const token = new Command('token')
    .description('create, list and revoke tokens for scripts and dashboards')
    .addHelpText(
      'after',
      `
A token acts as the user who made it, so "create" needs --user. A token cannot make another.

Example:
  export ONLEVEL_TOKEN=$(onlevel token create dashboard --user chief --read-only)`,
    );
  const subcommand = (usage: string, description: string): Command =>
    withConnection(token.command(usage).description(description));

  subcommand('create <name>', 'make a token, and print its secret')
    .option('--read-only', 'let it change nothing')
    .option('--days <number>', 'let it expire after this many days', wholeNumber(1, 36_500))
    .action(create);
  withFormats(subcommand('list', "list your tokens; an administrator sees everyone's")).action(
    list,
  );
  subcommand('revoke <id>', 'revoke a token, and end its open streams').action(revoke);
  return token;
}

async function create(name: string, flags: CreateFlags): Promise<void> {
  const mutation = `mutation($name: String!, $readOnly: Boolean, $days: Int) {
    made: createToken(name: $name, readOnly: $readOnly, expiresInDays: $days) { secret token { id } }
  }`;
  const variables = { name, readOnly: flags.readOnly, days: flags.days };
  const { made } = await connected(flags, (connection) =>
    ask<{ made: { secret: string; token: Token } }>(connection, mutation, variables),
  );
  print(made.secret);
  remark(`Keep this secret: it is not shown again. The token's id is ${made.token.id}.`);
}

async function list(flags: ConnectionOptions & FormatOptions): Promise<void> {
  const query = `query($everyone: Boolean!) {
    tokens(everyone: $everyone) { id name readOnly user { username } createdAt lastUsedAt expiresAt }
  }`;
  const { tokens } = await connected(flags, async (connection) => {
    const { viewer } = await ask<{ viewer: { admin: boolean } }>(
      connection,
      '{ viewer { admin } }',
    );
    return ask<{ tokens: Token[] }>(connection, query, { everyone: viewer.admin });
  });

  const columns = ['Id', 'Name', 'User', 'Read-only', 'Created', 'Last used', 'Expires'];
  const rows = tokens.map(({ id, name, user, readOnly, createdAt, lastUsedAt, expiresAt }) => {
    const days = [createdAt, lastUsedAt, expiresAt].map((time) => time?.slice(0, 10) ?? null);
    return [id, name, user.username, readOnly, ...days];
  });
  printTables([{ columns, rows }], tokens, flags);
}

async function revoke(id: string, flags: ConnectionOptions): Promise<void> {
  const mutation = 'mutation($id: ID!) { token: revokeToken(id: $id) { name } }';
  const { token } = await connected(flags, (connection) =>
    ask<{ token: Token }>(connection, mutation, { id }),
  );
  print(`Revoked "${token.name}".`);
}
