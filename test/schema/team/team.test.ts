import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import type { ApiClient } from '../../api-client.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';
import {
  newBook,
  newToken,
  newUser,
  PASSWORD,
  postSignIn,
  refusal,
  share,
  signIn,
} from '../../team.ts';

const WHO = '{ viewer { id } }';
const RENAME = 'mutation($id: ID!) { updateBook(id: $id, patch: { name: "Renamed" }) { id } }';
const UNSHARE =
  'mutation($id: ID!, $who: String!) { unshareBook(bookId: $id, username: $who) { role } }';
const MEMBERS = 'query($id: ID!) { book(id: $id) { members { role user { username } } } }';
const WATCH = 'subscription($id: ID!) { bookChanged(id: $id) { role } }';

let server: RunningServer;
let admin: ApiClient, ann: ApiClient, bob: ApiClient;

beforeEach(async () => {
  server = await runningServer();
  admin = await newUser(server, 'admin');
  ann = await newUser(server, 'ann');
  bob = await newUser(server, 'bob');
});
afterEach(() => server.close());

describe('users', () => {
  it('makes the first user an administrator, and later ones only on request', async () => {
    await admin.data(
      `mutation { addUser(username: "Cy", password: "${PASSWORD}", admin: true) { id } }`,
    );
    expect((await bob.data('{ users { username admin } }')).users).toEqual([
      { username: 'admin', admin: true },
      { username: 'ann', admin: false },
      { username: 'bob', admin: false },
      { username: 'cy', admin: true },
    ]);
  });

  it.each([
    ['ANN', PASSWORD, 'already a user "ann"'],
    ['two words', PASSWORD, 'username: must be'],
    ['cy', 'short', 'password: must be at least 8'],
  ])('refuses to add "%s" with the password "%s"', async (username, password, cause) => {
    const add = `mutation { addUser(username: "${username}", password: "${password}") { id } }`;
    expect((await admin.graphql(add)).errors?.[0]?.message).toContain(cause);
  });

  it('keeps the last administrator, so that the server can never be open again', async () => {
    await admin.data(
      'mutation { a: removeUser(username: "ann") { id } b: removeUser(username: "bob") { id } }',
    );
    expect(await refusal(admin, 'mutation { removeUser(username: "admin") { id } }')).toBe(
      'BAD_INPUT',
    );
    expect(
      await refusal(admin, 'mutation { updateUser(username: "admin", admin: false) { id } }'),
    ).toBe('BAD_INPUT');
    expect(await refusal(server, WHO)).toBe('UNAUTHENTICATED');
  });

  it("ends a removed user's access, passes on their books, and keeps their history", async () => {
    const [id, token] = [await newBook(ann), await newToken(server, ann)];
    await admin.data('mutation { removeUser(username: "ann") { id } }');

    expect(await refusal(ann, WHO)).toBe('UNAUTHENTICATED');
    expect(await refusal(token, WHO)).toBe('UNAUTHENTICATED');
    expect((await admin.data(MEMBERS, { id })).book.members).toEqual([
      { role: 'OWNER', user: { username: 'admin' } },
    ]);
    const { book } = await admin.data(`{ book(id: "${id}") { history { author { name } } } }`);
    expect(book.history).toEqual([{ author: { name: 'ann' } }]);
  });

  it('gives a new user of the same name nothing of the old one', async () => {
    await newBook(ann);
    await admin.data('mutation { removeUser(username: "ann") { id } }');
    expect(await (await newUser(server, 'ann')).data('{ bookCount }')).toEqual({ bookCount: 0 });
  });

  it("ends a demoted administrator's streams of other people's books", async () => {
    const cy = await newUser(server, 'cy', true);
    const watch = cy.subscribe(WATCH, { id: await newBook(ann) });
    await watch.until();
    await admin.data('mutation { updateUser(username: "cy", admin: false) { id } }');
    expect(await watch.ended).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
  });
});

describe('passwords', () => {
  const change = (current: string) =>
    `mutation { changePassword(current: "${current}", password: "a new password") { id } }`;

  it('lets a user change their own, which signs out their other browsers', async () => {
    const laptop = await signIn(server, 'ann');
    await ann.data(change(PASSWORD));

    expect(await refusal(ann, WHO)).toBeUndefined();
    expect(await refusal(laptop, WHO)).toBe('UNAUTHENTICATED');
    expect((await postSignIn(server, 'ann')).status).toBe(401);
    expect((await postSignIn(server, 'ann', 'a new password')).status).toBe(204);
  });

  it('needs the current one, and limits guesses at it', async () => {
    for (let i = 0; i < 10; i++) expect(await refusal(ann, change('a guess'))).toBe('BAD_INPUT');
    expect(await refusal(ann, change(PASSWORD))).toBe('LIMIT_EXCEEDED');
  });

  it('signs a user out when an administrator resets theirs', async () => {
    await admin.data(
      'mutation { updateUser(username: "ann", password: "caf\u00e9 au lait") { id } }',
    );
    expect(await refusal(ann, WHO)).toBe('UNAUTHENTICATED');
    expect((await postSignIn(server, 'ann', 'cafe\u0301 au lait')).status).toBe(204);
  });
});

describe('sharing', () => {
  it.each([
    ['VIEWER', 'FORBIDDEN', 'FORBIDDEN'],
    ['EDITOR', undefined, 'FORBIDDEN'],
    ['OWNER', undefined, undefined],
  ] as const)('gives the role %s its rights and no more', async (role, editing, sharing) => {
    const id = await newBook(ann);
    await share(ann, id, 'bob', role);
    expect(await bob.data('{ books { role } }')).toEqual({ books: [{ role }] });
    expect(await refusal(bob, RENAME, { id })).toBe(editing);
    expect((await share(bob, id, 'bob', 'OWNER')).errors?.[0]?.extensions.code).toBe(sharing);
  });

  it('keeps an owner for each book', async () => {
    const id = await newBook(ann);
    expect((await share(ann, id, 'ann', 'EDITOR')).errors?.[0]?.message).toContain('only owner');
    expect(await refusal(admin, UNSHARE, { id, who: 'ann' })).toBe('BAD_INPUT');

    await share(ann, id, 'bob', 'OWNER');
    expect(await refusal(ann, UNSHARE, { id, who: 'ann' })).toBeUndefined();
  });

  it('lets a viewer leave', async () => {
    const id = await newBook(ann);
    await share(ann, id, 'bob', 'VIEWER');
    await bob.data(UNSHARE, { id, who: 'bob' });
    expect(await bob.data(MEMBERS, { id })).toEqual({ book: null });
  });

  it('pushes a change of role to an open stream', async () => {
    const id = await newBook(ann);
    await share(ann, id, 'bob', 'VIEWER');
    const watch = bob.subscribe(WATCH, { id });
    await watch.until();
    await share(ann, id, 'bob', 'EDITOR');
    await watch.until(({ data }) => data.bookChanged.role === 'EDITOR');
    expect(watch.replies[0]?.data.bookChanged.role).toBe('VIEWER');
  });
});

describe('tokens', () => {
  it('acts with the roles of its user, and records that it was used', async () => {
    const [own, other] = [await newBook(ann), await newBook(bob)];
    const token = await newToken(server, ann);
    expect((await ann.data('{ tokens { lastUsedAt } }')).tokens).toEqual([{ lastUsedAt: null }]);

    expect(await refusal(token, RENAME, { id: own })).toBeUndefined();
    expect(await refusal(token, RENAME, { id: other })).toBe('NOT_FOUND');
    expect((await ann.data('{ tokens { lastUsedAt } }')).tokens[0].lastUsedAt).toMatch(/^\d{4}-/);
  });

  it.each([
    'createToken(name: "Another") { secret }',
    `addUser(username: "cy", password: "${PASSWORD}") { id }`,
    'updateUser(username: "ann", password: "a new password") { id }',
    'removeUser(username: "ann") { id }',
    `changePassword(current: "${PASSWORD}", password: "a new password") { id }`,
  ])("refuses even an administrator's token %s", async (mutation) => {
    const token = await newToken(server, admin);
    expect(await refusal(token, `mutation { ${mutation} }`)).toBe('FORBIDDEN');
  });

  it("shows and revokes other people's only for an administrator", async () => {
    const { id } = await newToken(server, ann);
    const [everyones, revoke] = [
      '{ tokens(everyone: true) { id } }',
      `mutation { revokeToken(id: "${id}") { id } }`,
    ];

    expect(await bob.data('{ tokens { id } }')).toEqual({ tokens: [] });
    expect(await refusal(bob, everyones)).toBe('FORBIDDEN');
    expect(await refusal(bob, revoke)).toBe('NOT_FOUND');
    expect(await admin.data(everyones)).toEqual({ tokens: [{ id }] });
    expect(await refusal(admin, revoke)).toBeUndefined();
  });
});
