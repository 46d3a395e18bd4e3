import { LOCAL_USER, type Role } from '../db/viewer.ts';
import type { ApiClient } from './api-client.ts';
import type { RunningServer } from './running-server.ts';

export const PASSWORD = 'correct horse battery';

/** Adds a user with PASSWORD. The first is the administrator. */
export function addUser(server: RunningServer, username: string, admin = false) {
  return server.store.session(LOCAL_USER).users.add({ username, password: PASSWORD, admin });
}

export function postSignIn(client: ApiClient, username: string, password = PASSWORD) {
  return client.fetch('/api/session', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ username, password }),
  });
}

/** A client with the cookie of a new session. */
export async function signIn(server: RunningServer, username: string, password = PASSWORD) {
  const response = await postSignIn(server, username, password);
  if (!response.ok) throw new Error(await response.text());
  const cookie = response.headers.getSetCookie()[0]!.split(';')[0]!;
  return { ...server.as({ cookie }), cookie };
}

export async function newUser(server: RunningServer, username: string, admin = false) {
  await addUser(server, username, admin);
  return signIn(server, username);
}

/** A client with a new token of the user's. */
export async function newToken(server: RunningServer, user: ApiClient, terms = 'name: "Script"') {
  const { made } = await user.data(
    `mutation { made: createToken(${terms}) { secret token { id } } }`,
  );
  const client = server.as({ authorization: `Bearer ${made.secret}` });
  return { ...client, secret: made.secret as string, id: made.token.id as string };
}

export async function newBook(user: ApiClient, name = 'Auto'): Promise<string> {
  const create = 'mutation($name: String!) { createBook(input: { name: $name }) { id } }';
  return (await user.data(create, { name })).createBook.id;
}

export function share(owner: ApiClient, bookId: string, username: string, role: Role) {
  return owner.graphql(
    `mutation($bookId: ID!, $username: String!, $role: Role!) {
      members: shareBook(bookId: $bookId, username: $username, role: $role) { role user { username } }
    }`,
    { bookId, username, role },
  );
}

/** The code of an operation's first error, or undefined if it succeeds. */
export async function refusal(
  client: ApiClient,
  query: string,
  variables?: Record<string, unknown>,
) {
  return (await client.graphql(query, variables)).errors?.[0]?.extensions.code;
}
