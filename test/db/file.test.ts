import { readFileSync, statSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { range } from '../../actuarial/arithmetic.ts';
import { openDatabase } from '../../db/database.ts';
import { openSnapshots } from '../../db/edits/snapshots.ts';
import { openFeed } from '../../db/feed.ts';
import { migrate } from '../../db/migrate.ts';
import { openSession } from '../../db/session.ts';
import { openStore } from '../../db/store.ts';
import { FIRST, paid, temporaryPath, temporaryStore } from './temporary-store.ts';

function withSqlite(path, sql) {
  new Sqlite(path).exec(sql).close();
}

test('a file is created once', async () => {
  const { store, path } = await temporaryStore();
  expect([store.created, (await temporaryStore(path)).store.created]).toEqual([true, false]);
});

test('a new file can be read by its owner alone', async () => {
  expect(statSync((await temporaryStore()).path).mode & 0o077).toBe(0);
});

test.each([
  [
    'from a newer version',
    /newer Onlevel/,
    async (path) => {
      await (await openStore(path)).close();
      withSqlite(path, 'PRAGMA user_version = 999');
    },
  ],
  [
    "that is another program's",
    /another program/,
    (path) => withSqlite(path, 'CREATE TABLE notes (text)'),
  ],
  [
    'that is no database',
    /not a database/,
    (path) => writeFileSync(path, 'origin,12,24\n'.repeat(99)),
  ],
])('a file %s is refused untouched', async (_, message, make) => {
  const path = temporaryPath();
  await make(path);
  const before = readFileSync(path);
  await expect(openStore(path)).rejects.toMatchObject({
    code: 'BAD_INPUT',
    message: expect.stringMatching(message),
  });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a full disk gives an error, loses nothing, and is survived', async () => {
  const db = openDatabase(temporaryPath());
  migrate(db);
  const connection = { db, feed: openFeed(db), snapshots: openSnapshots(db, 1e6) };
  const { books } = openSession(connection, FIRST);
  const { id } = await books.create({ name: 'A', cells: [paid('2020', 12, 1)] });
  const cells = range(1950, 2021).flatMap((year) =>
    range(1, 40).map((lag) => paid(`${year}`, 12 * lag, 5)),
  );

  // SQLite reports its page limit exactly as it does a full disk.
  db.$client.pragma(`max_page_count = ${db.$client.pragma('page_count', { simple: true })}`);
  await expect(books.update(id, { cells })).rejects.toMatchObject({
    code: 'STORAGE_FAILED',
    message: expect.stringMatching(/full/),
  });
  expect((await (await books.get(id)).data()).cells).toEqual([paid('2020', 12, 1)]);

  db.$client.pragma('max_page_count = 100000');
  expect((await books.update(id, { cells })).revision).toBe(2);
  connection.feed.close();
  db.$client.close();
});

test('a backup never overwrites a file', async () => {
  const { store, path } = await temporaryStore();
  await expect(store.backup(path)).rejects.toThrow(/already exists/);
});
