import { existsSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runningServer, type RunningServer } from '../../running-server.ts';
import { newBook, newToken, newUser } from '../../team.ts';
import { onlevel, onlevelJson, scratch, startOnlevel } from './command-line.ts';

const rename = (id: string, name: string) =>
  `mutation { updateBook(id: "${id}", patch: { name: "${name}" }) { id } }`;

afterEach(() => vi.unstubAllEnvs());

describe.each(['a database file', 'a server'])('on %s', (place) => {
  let server: RunningServer;
  let where: string[];
  let texas: string;

  beforeAll(async () => {
    server = await runningServer();
    where = place === 'a server' ? ['--url', server.url] : ['--db', server.db];
    texas = await newBook(server, 'Texas auto');
    await newBook(server, 'Texas auto, old');
    await newBook(server, 'Ohio auto');
    await server.data(`mutation {
      saveRateChange(bookId: "${texas}", input: { effectiveDate: "2020-07-01", change: -0.05 }) { id }
      createScenario(bookId: "${texas}", name: "Base case") { id }
    }`);
  });
  afterAll(() => server.close());

  it('prints a table of the fields of the book that is named', async () => {
    const fields = 'rateHistory { changes { effectiveDate change } }';
    expect(await onlevel(['query', ...where, '--book', 'texas AUTO', fields])).toEqual({
      code: 0,
      stderr: '',
      stdout: [
        'book.rateHistory.changes',
        'effectiveDate   change',
        '-------------  -------',
        '2020-07-01     -0.0500',
        '',
      ].join('\n'),
    });
  });

  it('finds a book by its id or by words in any order, and a scenario within it', async () => {
    const nameOf = async (...flags: string[]) =>
      (await onlevelJson(['query', ...where, ...flags, 'name'])).data;
    expect(await nameOf('-b', texas)).toEqual({ book: { name: 'Texas auto' } });
    expect(await nameOf('-b', 'old texas')).toEqual({ book: { name: 'Texas auto, old' } });
    expect(await nameOf('-b', texas, '-s', 'base')).toEqual({ scenario: { name: 'Base case' } });
  });

  it('lists the candidates rather than guess between books', async () => {
    const { code, stdout, stderr } = await onlevel(['query', ...where, '--book', 'texas', 'name']);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain('2 books match');
    expect(stderr).toContain(`${texas}  Texas auto`);
  });

  it('fills $book, and reads each variable by its declared type', async () => {
    const mutation = `mutation($book: ID!, $name: String!, $term: Int, $more: AssumptionsInput) {
      updateBook(id: $book, patch: { policyTermMonths: $term }) { policyTermMonths }
      createScenario(bookId: $book, name: $name, assumptions: $more) { name }
    }`;
    const variables = ['name=2020', 'term=6', 'more={"adjustForGrowth":true}'].flatMap((each) => [
      '--var',
      each,
    ]);
    const { data } = await onlevelJson(
      ['query', ...where, '-b', 'ohio', ...variables, '-'],
      mutation,
    );
    expect(data).toEqual({ updateBook: { policyTermMonths: 6 }, createScenario: { name: '2020' } });
  });

  it('prints what could be computed, says what could not, and fails', async () => {
    const fields = 'name inForce(on: "2020-01-01") { premium }';
    const { code, stdout, stderr } = await onlevel(['query', ...where, '-b', texas, fields]);
    expect(code).toBe(1);
    expect(stdout).toContain('Texas auto');
    expect(stderr).toMatch(/^error: .*polic/);
  });

  it("lets no one's text become a formula or a terminal escape", async () => {
    await newBook(server, '=1+1 \u001b[2J\u009b\u202e');
    const print = async (...format: string[]) =>
      (await onlevel(['query', ...where, 'books(search: "1+1") { name }', ...format])).stdout;

    const harmless = String.raw`=1+1 \u001b[2J\u009b\u202e`;
    expect(await print()).toContain(harmless);
    expect(await print('--csv')).toBe(`name\n"'${harmless}"\n`);
    expect(await print('--json')).toContain(harmless);
    expect(JSON.parse(await print('--json')).data.books[0].name).toBe('=1+1 \u001b[2J\u009b\u202e');
  });

  it('leaves a negative number a number in CSV', async () => {
    const fields = 'rateHistory { changes { change } }';
    const { stdout } = await onlevel(['query', ...where, '-b', texas, fields, '--csv']);
    expect(stdout).toBe('change\n-0.05\n');
  });

  it("makes a change that the server's watchers are sent", async () => {
    const id = await newBook(server, 'Watched');
    const watch = server.subscribe(`subscription { bookChanged(id: "${id}") { name } }`);
    await watch.until();
    await onlevelJson(['query', ...where, rename(id, 'Pushed')]);
    expect(await watch.until(() => watch.replies.length === 2)).toEqual({
      data: { bookChanged: { name: 'Pushed' } },
    });
  });

  it('watches a line at a time until Ctrl+C', async () => {
    const id = await newBook(server, 'Before');
    const watch = startOnlevel(['watch', ...where, '--book', id, 'name', '--json']);
    await watch.untilPrinted(/Before/);
    await server.data(rename(id, 'After'));
    await watch.untilPrinted(/After/);
    watch.child.kill('SIGINT');

    expect(await watch.exitCode).toBe(130);
    expect(watch.printed).toEqual({
      stdout: '{"data":{"book":{"name":"Before"}}}\n{"data":{"book":{"name":"After"}}}\n',
      stderr: '',
    });
  });

  it('stops watching after --count results, and fails on a bad subscription', async () => {
    const watch = (fields: string) =>
      onlevel(['watch', ...where, '-b', texas, '-s', 'base', fields, '--count', '1']);
    expect(await watch('name')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Base case'),
    });
    expect(await watch('nmae')).toMatchObject({ code: 1, stderr: expect.stringContaining('nmae') });
  });
});

it('goes on watching across a restart of the server, and fails once its token is revoked', async () => {
  const db = scratch().file('team.db');
  const first = await runningServer({ db });
  const ann = await newUser(first, 'ann');
  const [id, token] = [await newBook(ann, 'Before'), await newToken(first, ann)];
  const watch = startOnlevel(['watch', '-b', id, 'name'], {
    ONLEVEL_URL: first.url,
    ONLEVEL_TOKEN: token.secret,
  });
  await watch.untilPrinted(/Before/);

  await first.close();
  await onlevelJson(['query', '--db', db, rename(id, 'After')]);
  const second = await runningServer({ db, port: Number(new URL(first.url).port) });
  onTestFinished(second.close);
  await watch.untilPrinted(/After/);

  await onlevel(['token', 'revoke', token.id, '--db', db]);
  expect(await watch.exitCode).toBe(1);
  expect(watch.printed.stderr).toMatch(/connection was lost.*\nerror: .*revoked/);
});

it('refuses a database that is not there, and does not make it', async () => {
  const db = scratch().file('mistyped.db');
  const { code, stderr } = await onlevel(['query', '--db', db, 'bookCount']);
  expect([code, existsSync(db)]).toEqual([1, false]);
  expect(stderr).toContain(`no database at ${db}`);
});

it('says so when the server cannot be reached', async () => {
  const server = await runningServer();
  await server.close();
  const { code, stderr } = await onlevel(['query', '--url', server.url, 'bookCount']);
  expect(code).toBe(1);
  expect(stderr).toContain(`Cannot reach ${server.url}`);
});

it('prefers a --db that was typed to a URL in the environment', async () => {
  const [remote, local] = [await runningServer(), await runningServer()];
  onTestFinished(async () => void (await Promise.all([remote.close(), local.close()])));
  await newBook(remote);
  vi.stubEnv('ONLEVEL_URL', remote.url);
  expect((await onlevelJson(['query', 'bookCount'])).data).toEqual({ bookCount: 1 });
  expect((await onlevelJson(['query', 'bookCount', '--db', local.db])).data).toEqual({
    bookCount: 0,
  });
});

it.each([
  [['frobnicate']],
  [['query']],
  [['query', 'bookCount', '--json', '--csv']],
  [['query', 'bookCount', '--url', 'rates.example.com']],
  [['serve', '--port', '70000']],
  [['user', 'add', 'ann', '--password', 'in the open']],
])('exits with 2 on the misuse %j', async (args) => {
  expect(await onlevel(args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--help'),
  });
});
