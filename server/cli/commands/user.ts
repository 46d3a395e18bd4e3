import { Command } from 'commander';
import { ask, type Connection } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { type FormatOptions, print, printTables, withFormats } from '../output.ts';

interface User {
  readonly username: string;
  readonly name: string;
  readonly admin: boolean;
}

type UserFlags = ConnectionOptions & Partial<Pick<User, 'name' | 'admin'>>;

export function userCommand(): Command {
  const user = new Command('user').description('add, list, change and remove accounts').addHelpText(
    'after',
    `
The first user is an administrator, and from then on everyone signs in. A password is asked
for at a hidden prompt, or read as a line from standard input. A token can only list users:
to change them on a server, sign in with --url and --user.`,
  );
  const subcommand = (usage: string, description: string): Command =>
    withConnection(user.command(usage).description(description));

  subcommand('add <username>', 'add a user')
    .option('--name <name>', 'the name that others see (default: the username)')
    .option('--admin', 'let them manage users and own every book')
    .action(add);
  withFormats(subcommand('list', 'list the users')).action(list);
  subcommand('update <username>', "change a user's name, or whether they are an administrator")
    .option('--name <name>', 'the name that others see')
    .option('--admin', 'make them an administrator')
    .option('--no-admin', 'make them an ordinary user')
    .action(update);
  subcommand('passwd <username>', "set a user's password, and sign them out").action(passwd);
  subcommand('remove <username>', 'remove a user, with their tokens and roles').action(remove);
  return user;
}

async function add(username: string, flags: UserFlags): Promise<void> {
  const mutation = `mutation($username: String!, $password: String!, $name: String, $admin: Boolean) {
    user: addUser(username: $username, password: $password, name: $name, admin: $admin) {
      username admin
    }
  }`;
  await connected({ ...flags, create: true }, async (connection, passwords) => {
    const { name, admin } = flags;
    const variables = { username, password: await passwords.fresh(username), name, admin };
    const { user } = await ask<{ user: User }>(connection, mutation, variables);
    print(`Added ${user.username}${user.admin ? ' as an administrator' : ''}.`);
  });
}

async function list(flags: ConnectionOptions & FormatOptions): Promise<void> {
  const { users } = await connected(flags, (connection) =>
    ask<{ users: User[] }>(connection, '{ users { id username name admin } }'),
  );
  const rows = users.map(({ username, name, admin }) => [username, name, admin]);
  printTables([{ columns: ['Username', 'Name', 'Administrator'], rows }], users, flags);
}

async function update(username: string, flags: UserFlags, command: Command): Promise<void> {
  const { name, admin } = flags;
  if (name === undefined && admin === undefined) {
    command.error('error: give --name, --admin or --no-admin');
  }
  await connected(flags, (connection) => updateUser(connection, { username, name, admin }));
  print(`Updated ${username}.`);
}

async function passwd(username: string, flags: ConnectionOptions): Promise<void> {
  await connected(flags, async (connection, passwords) =>
    updateUser(connection, { username, password: await passwords.fresh(username) }),
  );
  print(`Changed the password of ${username}.`);
}

async function remove(username: string, flags: ConnectionOptions): Promise<void> {
  const mutation = 'mutation($username: String!) { removeUser(username: $username) { id } }';
  await connected(flags, (connection) => ask(connection, mutation, { username }));
  print(`Removed ${username}.`);
}

async function updateUser(
  connection: Connection,
  changes: Partial<User> & { password?: string },
): Promise<void> {
  const mutation = `mutation($username: String!, $name: String, $admin: Boolean, $password: String) {
    updateUser(username: $username, name: $name, admin: $admin, password: $password) { id }
  }`;
  await ask(connection, mutation, changes);
}
