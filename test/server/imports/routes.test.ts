import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { range } from '../../../actuarial/arithmetic.ts';
import { idAt } from '../../../actuarial/ledger/id-column.ts';
import { LOCAL_USER } from '../../../db/viewer.ts';
import { createImporter } from '../../../server/imports/importer.ts';
import { parseImportOptions } from '../../../server/imports/options.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';

let server: RunningServer;
beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());

const HEADER = 'Policy No,Eff Date,Exp Date,Exposure,Premium';
const policies = (count: number, premium = 100) =>
  [HEADER, ...range(0, count).map((n) => `P${n},2022-01-01,2023-01-01,1,${premium}`)].join('\n');
const session = () => server.store.session(LOCAL_USER);
const newBook = async (settings = {}) =>
  (await session().books.create({ name: 'Target', settings })).id;
const dataOf = async (id: string) => (await session().books.get(id)).data();

function looseBatches() {
  const db = new Sqlite(server.db, { readonly: true });
  const count = db.prepare("select count(*) from batches where state != 'ATTACHED'").pluck().get();
  db.close();
  return count;
}

function withProgress(body: string, options: Record<string, string>, signal?: AbortSignal) {
  const headers = { accept: 'application/x-ndjson', 'content-type': 'application/octet-stream' };
  return server.fetch(`/api/imports?${new URLSearchParams(options)}`, {
    method: 'POST',
    headers,
    body,
    signal,
  });
}

test('a file becomes a book that is named for it', async () => {
  const { status, books, notes } = await server.upload(
    'Incremental paid\nAY,12,24\n2022,5,3\n2023,6',
    { name: 'Auto 2023.csv' },
  );
  expect([status, books[0].name]).toEqual([200, 'Auto 2023']);
  expect(notes).toContainEqual(
    expect.objectContaining({
      code: 'INCREMENTAL',
      option: { name: 'incremental', value: 'true', choices: ['true', 'false'] },
    }),
  );
  expect((await dataOf(books[0].id)).cells.map(({ value }) => value)).toEqual([5, 8, 6]);
});

test('periods follow the year end of the book that they go into, and replace those it has', async () => {
  const book = await newBook({ yearEndMonth: 6 });
  await server.upload('Year ending,Earned premium\n2022-06-30,5\n2023-06-30,6', { book });
  await server.upload('Year,Earned premium\n2023,7', { book });
  expect((await dataOf(book)).exposures).toMatchObject([
    { period: '2022', earnedPremium: 5 },
    { period: '2023', earnedPremium: 7 },
  ]);
});

test('a ledger is added once, however it is saved, or replaces the ledger on request', async () => {
  const book = await newBook();
  await server.upload(policies(3), { book });
  for (const again of [policies(3), policies(3).replaceAll(',', ';')])
    expect((await server.upload(again, { book })).notes[0].code).toBe('ALREADY_IMPORTED');
  await server.upload(policies(2, 50), { book });
  expect((await dataOf(book)).policies.length).toBe(5);

  await server.upload(policies(3), { book, replace: 'true' });
  expect((await dataOf(book)).policies.length).toBe(3);
  expect(looseBatches()).toBe(0);
});

test('a refusal names its problems and leaves nothing, even after chunks were stored', async () => {
  const book = await newBook();
  const { status, errors } = await server.upload(
    `${policies(40_000)}\nZ,2022-01-01,2023-01-01,1,1O0`,
    { book, name: 'p.csv' },
  );
  expect(status).toBe(400);
  expect(errors).toMatchObject([
    {
      message: 'p.csv, row 40002, column E (Premium): "1O0" is not a number',
      extensions: { code: 'BAD_INPUT', problems: [{ row: 40_002, value: '1O0' }] },
    },
  ]);
  expect([(await dataOf(book)).policies.length, looseBatches()]).toEqual([0, 0]);
});

test('a ledger of more chunks than can wait to be stored arrives whole, and in order', async () => {
  const count = 230_000;
  const rows = range(0, count).map((n) => `P${n},2022-01-01,2023-01-01,1,${n},Z${n % 301}`);
  const book = await newBook();
  await server.upload([`${HEADER},Zone`, ...rows].join('\n'), { book });

  const { length, columns, variables } = (await dataOf(book)).policies;
  const [{ levels, codes }] = variables;
  const isAsSent = (n: number) =>
    idAt(columns.policyId, n) === `P${n}` &&
    columns.premium[n] === n &&
    levels[codes[n]] === `Z${n % 301}`;
  expect([length, range(0, count).filter(isAsSent).length]).toEqual([count, count]);
});

test.each(['first', 'last'])(
  'an import whose %s chunk cannot be stored leaves nothing, and the next one runs',
  async (which) => {
    const book = await newBook();
    const db = new Sqlite(server.db).exec(`
      CREATE TRIGGER trouble BEFORE INSERT ON chunks
      WHEN (SELECT records FROM batches WHERE id = NEW.batch_id) ${which === 'first' ? '= 0' : '> 60000'}
      BEGIN SELECT RAISE(ABORT, 'The disk failed'); END`);
    const { status } = await server.upload(policies(70_000), { book });
    db.exec('DROP TRIGGER trouble').close();
    expect([status, (await dataOf(book)).policies.length, looseBatches()]).toEqual([500, 0, 0]);

    await server.upload(policies(70_000), { book });
    expect((await dataOf(book)).policies.length).toBe(70_000);
  },
);

test('a preview gives the mapping, first rows and control totals, and stores nothing', async () => {
  const before = await session().books.count();
  const { preview } = await server.upload(policies(25), { name: 'p.csv', preview: 'true' });
  expect(preview).toMatchObject({ books: [{ name: 'p' }], problems: [] });
  expect(preview.tables).toMatchObject([
    {
      kind: 'POLICIES',
      range: 'A1:E26',
      rowCount: 25,
      totals: [
        { label: 'Exposure', value: 25 },
        { label: 'Premium', value: 2500 },
      ],
    },
  ]);
  expect(preview.tables[0].columns[1]).toMatchObject({
    header: 'Eff Date',
    field: 'effectiveDate',
  });
  expect(preview.tables[0].rows.values).toHaveLength(10);
  expect(await session().books.count()).toBe(before);
});

test('a corrected mapping is remembered for its author, for the next file with those headers', async () => {
  const file = (premium: number) =>
    `Policy,Effective,Expiry,Exposure,Beitrag\nA,2022-01-01,2023-01-01,1,${premium}`;
  const { preview } = await server.upload(file(5), { preview: 'true' });
  expect(preview.problems).toMatchObject([{ option: { name: 'mapping' } }]);
  expect(preview.tables[0].fields).toContainEqual({
    name: 'premium',
    label: 'Premium',
    required: true,
  });

  await server.upload(file(5), {
    mapping: JSON.stringify([{ header: 'Beitrag', field: 'premium' }]),
  });
  const { books, notes } = await server.upload(file(7), {});
  expect([...(await dataOf(books[0].id)).policies.columns.premium]).toEqual([7]);
  expect(notes).toContainEqual(expect.objectContaining({ code: 'MAPPING_REMEMBERED' }));
  expect((await server.store.session({ ...LOCAL_USER, id: 'other' }).mappings.all()).size).toBe(0);
});

test('progress comes in lines, and the answer or the refusal last', async () => {
  const linesOf = async (body: string) =>
    (await (await withProgress(body, {})).text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const lines = await linesOf(policies(20_000));
  const shares = lines.slice(0, -1).map(({ progress }) => progress.share);
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(lines.at(-1).books).toHaveLength(1);
  expect((await linesOf('nonsense')).at(-1).errors[0].extensions.code).toBe('BAD_INPUT');
});

test('leaving cancels an import, and the next one runs', async () => {
  const book = await newBook();
  const leaving = new AbortController();
  const response = await withProgress(policies(600_000), { book }, leaving.signal);
  await vi.waitUntil(looseBatches, { timeout: 30_000, interval: 5 });
  leaving.abort();
  await expect(response.text()).rejects.toThrow();

  await vi.waitUntil(() => looseBatches() === 0, { timeout: 30_000 });
  expect((await dataOf(book)).policies.length).toBe(0);
  expect((await server.upload(policies(1), { book })).status).toBe(200);
});

test('more files than there are workers wait their turn', async () => {
  const answers = await Promise.all(range(1, 6).map((count) => server.upload(policies(count), {})));
  const books = await Promise.all(answers.map(({ books }) => dataOf(books[0].id)));
  expect(books.map((book) => book.policies.length)).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ['a text file', 'a,b\n', 3e9, /2,048 MB/],
  ['a workbook', 'PK\x03\x04', 1e8, /64 MB/],
])('%s past its limit is refused by its first bytes', async (_what, start, length, limit) => {
  const upload = request(`${server.url}/api/imports`, {
    method: 'POST',
    headers: { 'content-length': length, 'content-type': 'application/octet-stream' },
  });
  const answered = new Promise<[number?, string?]>((resolve) =>
    upload.on('response', async (response) => resolve([response.statusCode, await text(response)])),
  );
  upload.on('error', () => undefined).write(start);
  expect(await answered).toEqual([413, expect.stringMatching(limit)]);
  upload.destroy();
});

test.each([
  [{ dateorder: 'DMY' }, 400, /no option dateorder/],
  [{ measure: 'PAID' }, 400, /measure/],
  [{ mapping: '[{"header":"Nowhere","field":"premium"}]' }, 400, /no table has a column "Nowhere"/],
  [{ book: 'none' }, 404, /none/],
])('the options %j are refused', async (options, status, message) => {
  expect(await server.upload(policies(1), options)).toMatchObject({
    status,
    errors: [{ message: expect.stringMatching(message) }],
  });
});

test('someone who may not edit a book cannot import into it, or preview against it', async () => {
  const options = parseImportOptions({ book: await newBook() });
  const importer = createImporter(server.store);
  const stranger = server.store.session({
    id: 'stranger',
    name: 'Stranger',
    admin: false,
    readOnly: false,
  });
  await expect(importer.previewFile(stranger, 'unread', options)).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
  await expect(
    importer.importFile(server.store.session({ ...LOCAL_USER, readOnly: true }), 'unread', options),
  ).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('each template can be downloaded, and imported into one book', async () => {
  const book = await newBook();
  const templates = (await (await server.fetch('/api/templates')).json()) as { url: string }[];
  for (const { url } of templates) {
    const response = await server.fetch(url);
    expect(response.headers.get('content-disposition')).toMatch(/^attachment/);
    expect(await server.upload(await response.text(), { book })).toMatchObject({ status: 200 });
  }
  expect(Object.entries(await dataOf(book)).filter(([, part]) => part.length === 0)).toEqual([]);
  expect((await server.fetch('/api/templates/other.csv')).status).toBe(404);
});
