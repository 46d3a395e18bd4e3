import { readdirSync, readFileSync, statSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { apiClient } from '../../api-client.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';
import { newBook, newToken, newUser, PASSWORD, postSignIn, refusal, signIn } from '../../team.ts';
import { onlevel, onlevelJson, scratch, startOnlevel } from './command-line.ts';

let server: RunningServer;
beforeEach(async () => void (server = await runningServer()));
afterEach(() => server.close());

const onFile = (args: string[], stdin?: string) => onlevel([...args, '--db', server.db], stdin);
const onServer = (args: string[], stdin?: string) => onlevel([...args, '--url', server.url], stdin);

describe('onlevel serve', () => {
  it('takes its settings from the environment, and drains on SIGTERM', async () => {
    const env = { ONLEVEL_DB: scratch().file('new.db'), ONLEVEL_PORT: '0', ONLEVEL_NO_DEMO: '1' };
    const serve = startOnlevel(['serve'], env);
    const [url] = await serve.untilPrinted(/http:\/\/127\.0\.0\.1:\d+/);
    expect(await apiClient(url).data('{ bookCount }')).toEqual({ bookCount: 0 });
    serve.child.kill('SIGTERM');
    expect(await serve.exitCode).toBe(0);
  });

  it('will not serve under a public name without accounts', async () => {
    const { code, stderr } = await onFile([
      'serve',
      '--port',
      '0',
      '--origin',
      'https://rates.example.com',
    ]);
    expect(code).toBe(1);
    expect(stderr).toContain('onlevel user add');
  });
});

describe('onlevel user', () => {
  it('locks a running server with the first user, from another process', async () => {
    const watch = server.subscribe(
      `subscription { bookChanged(id: "${await newBook(server)}") { id } }`,
    );
    await watch.until();
    const add = startOnlevel(['user', 'add', 'ann', '--db', server.db]);
    add.child.stdin.write(`${PASSWORD}\n`);

    expect(await add.exitCode).toBe(0);
    expect(add.printed.stdout).toBe('Added ann as an administrator.\n');
    expect(await watch.ended).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await (await signIn(server, 'ann')).data('{ bookCount }')).toEqual({ bookCount: 1 });
  });

  it('adds, changes, lists and removes users', async () => {
    for (const username of ['ann', 'bob']) await onFile(['user', 'add', username], PASSWORD);
    await onFile(['user', 'update', 'bob', '--admin', '--name', 'Pricing lead']);
    await onFile(['user', 'passwd', 'bob'], 'a new password\r\n');
    await onFile(['user', 'remove', 'ann']);

    const { stdout } = await onFile(['user', 'list', '--csv']);
    expect(stdout).toBe('Username,Name,Administrator\nbob,Pricing lead,true\n');
    expect((await postSignIn(server, 'bob', 'a new password')).status).toBe(204);
    expect((await onFile(['user', 'remove', 'bob'])).stderr).toContain('only administrator');
  });

  it('adds nobody without a password', async () => {
    expect(await onFile(['user', 'add', 'ann'])).toMatchObject({ code: 1, stdout: '' });
    expect(await server.store.accounts.exist()).toBe(false);
  });

  it("works on a server with an administrator's password, and not with their token", async () => {
    const { secret } = await newToken(server, await newUser(server, 'ann'));
    const withToken = await onServer(['user', 'add', 'bob', '--token', secret], 'a new password');
    expect(withToken.stderr).toContain('A token cannot');

    await onServer(['user', 'add', 'bob', '--user', 'ann'], `${PASSWORD}\na new password\n`);
    expect((await postSignIn(server, 'bob', 'a new password')).status).toBe(204);
  });
});

describe('onlevel token', () => {
  it('prints only the secret of a new token, which then works until it is revoked', async () => {
    await newUser(server, 'ann');
    const { stdout } = await onFile([
      'token',
      'create',
      'Dashboard',
      '--user',
      'ann',
      '--read-only',
    ]);
    const token = ['--token', stdout.trim()];
    expect(await onServer(['query', 'bookCount', ...token])).toMatchObject({ code: 0 });
    const create = 'mutation { createBook(input: { name: "Auto" }) { id } }';
    expect((await onServer(['query', create, ...token])).stderr).toContain('read-only');

    const [listed] = await onlevelJson(['token', 'list', '--db', server.db]);
    expect(listed).toMatchObject({ name: 'Dashboard', readOnly: true, user: { username: 'ann' } });
    await onFile(['token', 'revoke', listed.id]);
    expect((await onServer(['query', 'bookCount', ...token])).stderr).toContain('revoked');
  });

  it('asks whose token it is to be', async () => {
    await newUser(server, 'ann');
    expect((await onFile(['token', 'create', 'Dashboard'])).stderr).toContain('--user');
  });
});

describe('onlevel backup', () => {
  it.each([
    ['the file', () => ['--db', server.db]],
    ['the server', (secret: string) => ['--url', server.url, '--token', secret]],
  ])('takes a copy from %s during edits, which restores whole', async (_from, where) => {
    const ann = await newUser(server, 'ann');
    const [id, { secret }] = [await newBook(ann), await newToken(server, ann)];
    const save = `mutation { saveRateChange(bookId: "${id}", input: { effectiveDate: "2020-01-01", change: 0.001 }) { id } }`;
    const saved: string[] = [(await ann.data(save)).saveRateChange.id];
    const file = scratch().file('backup.db');

    let backingUp = true;
    const backup = onlevel(['backup', file, ...where(secret)]).finally(() => (backingUp = false));
    while (backingUp && saved.length < 500) saved.push((await ann.data(save)).saveRateChange.id);
    expect(await backup).toMatchObject({ code: 0 });
    expect(statSync(file).mode & 0o777).toBe(0o600);

    const restored = await runningServer({ db: file });
    onTestFinished(restored.close);
    const { book } = await (
      await signIn(restored, 'ann')
    ).data(`{ book(id: "${id}") { history(limit: 600) { id } rateHistory { changes { id } } } }`);
    const kept = book.rateHistory.changes.map((change: { id: string }) => change.id);
    expect(kept).toContain(saved[0]);
    expect(new Set(kept)).toEqual(new Set(saved.slice(0, kept.length)));
    expect(book.history).toHaveLength(kept.length + 1);
    expect(await refusal(restored, '{ bookCount }')).toBe('UNAUTHENTICATED');
  });

  it('never overwrites a file', async () => {
    const file = scratch().file('backup.db', 'Last week');
    expect(await onFile(['backup', file])).toMatchObject({ code: 1 });
    expect(readFileSync(file, 'utf8')).toBe('Last week');
  });

  it('is refused to anyone but an administrator, and leaves nothing behind', async () => {
    await newUser(server, 'ann');
    const { secret } = await newToken(server, await newUser(server, 'bob'));
    const { folder, file } = scratch();
    const { stderr } = await onServer(['backup', file('backup.db'), '--token', secret]);
    expect(stderr).toContain('Only an administrator');
    expect(readdirSync(folder)).toEqual([]);
  });
});
