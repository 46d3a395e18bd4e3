import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { simulate } from '../../../actuarial/simulation/simulate.ts';
import { saveSimulation } from '../../../db/simulated-book.ts';
import { LOCAL_USER } from '../../../db/viewer.ts';
import { RECORDS_A_LINE } from '../../../server/exports/book-file/format.ts';
import { runningServer, type RunningServer } from '../../running-server.ts';

/** Never change this file: every release must go on reading it. */
const VERSION_1 = readFileSync(new URL('version-1.onlevel', import.meta.url), 'utf8');

let server: RunningServer;
beforeAll(async () => void (server = await runningServer()));
afterAll(() => server.close());

const session = () => server.store.session(LOCAL_USER);
const upload = (file, options = {}) => server.upload(file, { name: 'book.onlevel', ...options });
const exported = async (id: string) =>
  Buffer.from(await (await server.fetch(`/api/books/${id}/export`)).arrayBuffer());
const RESULTS = `query($id: ID!) { book(id: $id) { name description
  scenarios { name assumptions rationales { field text } indication { indicatedChange } } } }`;

function rowCounts() {
  const db = new Sqlite(server.db, { readonly: true });
  const tables = db
    .prepare("select name from sqlite_master where type = 'table' and name not like 'sqlite%'")
    .pluck()
    .all();
  const counts = tables.map((table) => db.prepare(`select count(*) from "${table}"`).pluck().get());
  db.close();
  return counts;
}

describe('an exported book', () => {
  it('imports again with the same records, scenarios and results', async () => {
    const simulation = simulate({ example: 'GROWING', policies: RECORDS_A_LINE + 500 });
    const { id, book } = await saveSimulation(session(), simulation);
    await session().scenarios.setRationale(id, 'lossTrend/selected', 'Line one\n"Zwei" ü');
    await session().signOffs.create(id, 'Filed');

    const file = await exported(book.id);
    const { books, notes } = await upload(file, { name: 'renamed.bin' });
    expect(notes.map(({ code }) => code)).toContain('SIGN_OFFS_LEFT_OUT');
    expect(await server.data(RESULTS, { id: books[0].id })).toEqual(
      await server.data(RESULTS, { id: book.id }),
    );

    const [original, copy] = [
      await book.data(),
      await (await session().books.get(books[0].id)).data(),
    ];
    expect(copy.policies.length).toBeGreaterThan(RECORDS_A_LINE);
    // A clone holds a Buffer as the plain bytes that it is.
    const differing = Object.keys(original).filter(
      (part) => !isDeepStrictEqual(...structuredClone([copy[part], original[part]] as const)),
    );
    expect(differing).toEqual([]);
  }, 300_000);

  it('of version 1 is read, and gives the indication worked by hand', async () => {
    const { books } = await upload(VERSION_1);
    const { book } = await server.data(RESULTS, { id: books[0].id });
    expect(book.scenarios[0].rationales).toEqual([
      { field: 'lossTrend/selected', text: 'Costs are flat' },
    ]);
    // Ultimates of 600 and 750, on premium of 2,000 × 1.125, against a permissible 75%.
    expect(book.scenarios[0].indication.indicatedChange).toBeCloseTo(0.6 / 0.75 - 1, 12);

    const contents = (text: string) =>
      text
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => JSON.parse(line));
    expect(contents(gunzipSync(await exported(books[0].id)).toString())).toEqual(
      contents(VERSION_1),
    );
  });

  it('is previewed without being stored', async () => {
    const before = rowCounts();
    const { preview } = await upload(VERSION_1, { preview: 'true', bookName: 'Copy' });
    expect(preview).toMatchObject({ books: [{ name: 'Copy' }], problems: [] });
    expect(preview.notes[0].message).toContain('claim records (3)');
    expect(rowCounts()).toEqual(before);
  });

  const edited = (from: string | RegExp, to: string) => VERSION_1.replace(from, to);
  const packed = gzipSync(VERSION_1);
  it.each([
    ['of a newer version', edited('"version":1', '"version":2,"more":1'), 'Upgrade'],
    ['cut short', edited(/.*"end".*\n/, ''), 'cut short'],
    ['cut short while packed', packed.subarray(0, -20), 'damaged or cut short'],
    [
      'with a wrong checksum',
      packed.map((byte, at) => (at === packed.length - 6 ? ~byte : byte)),
      'damaged',
    ],
    ['missing a line', edited(/.*"ultimates".*\n/, ''), 'written with 13 lines, and has 12'],
    ['empty', '', 'cut short'],
    ['something else', 'Year,Premium\n2020,5\n', 'line 1: the file is damaged'],
    ['with a misspelt field', edited('"commission"', '"comission"'), 'comission'],
    ['with a bad rate change', edited('0.125', '-2'), 'line 3: rateChanges[0].change'],
    ['with a bad assumption', edited(':0.25', ':25'), 'variableExpenseRatio'],
    ['with a bad date', edited('"2021-12-31"', '"2021-13-31"'), '"2021-13-31" is not a date'],
    ['with dates out of order', edited('"2021-12-31"', '"2019-12-31"'), 'claim C2'],
    ['with a short column', edited('[0,600,0]', '[0,600]'), 'not all of one length'],
    ['with a code of no level', edited('"codes":[0,0]', '"codes":[0,1]'), 'past the end'],
    ['with a triangle of mixed grains', edited('"2021","age"', '"2021-Q1","age"'), 'one grain'],
  ])('is refused, and leaves nothing, if it is %s', async (_how, file, words) => {
    const before = rowCounts();
    const { status, errors } = await upload(file);
    expect([status, errors[0].message]).toEqual([400, expect.stringContaining(words)]);
    expect(rowCounts()).toEqual(before);
  });

  it('does not go into another book, or take options that it would ignore', async () => {
    const { id } = await session().books.create({ name: 'Other' });
    expect((await upload(VERSION_1, { book: id })).errors[0].message).toContain(
      'cannot go into another',
    );
    expect((await upload(VERSION_1, { scale: '1000' })).errors[0].message).toContain(
      'leave out scale',
    );
  });

  it('leaves no book behind if one of its scenarios cannot be stored', async () => {
    const before = rowCounts();
    const whole = {
      source: 'file',
      patch: { name: 'Book' },
      scenarios: [{ name: 'Good' }, { name: '' }],
    };
    await expect(session().books.importWhole(whole)).rejects.toThrow('blank');
    expect(rowCounts()).toEqual(before);
  });
});
