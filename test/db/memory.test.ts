import { getHeapStatistics } from 'node:v8';
import Sqlite from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import type { Book } from '../../actuarial/book/book.ts';
import { remembered } from '../../actuarial/remembered.ts';
import { collectGarbage } from '../../db/memory.ts';
import { paid, temporaryStore } from './temporary-store.ts';

const MIB = 2 ** 20;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function heldBytes() {
  collectGarbage();
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Eight tiny books, in a store with room for 500 MiB more, and a result of 100 MiB for each. */
async function booksWithLargeResults() {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  const memoryBytes = heldBytes() + 500 * MIB;
  const { as } = await temporaryStore(undefined, { memoryBytes });
  const ids: string[] = [];
  for (let book = 0; book < 8; book++)
    ids.push((await as().books.create({ name: 'A', cells: [paid('2020', 12, book)] })).id);

  let computed = 0;
  const result = remembered<[Book], Uint8Array>(() => (computed++, new Uint8Array(100 * MIB)));
  /** Whether the book's result had to be computed. */
  async function isCold(book: number) {
    const before = computed;
    result(await (await as().books.get(ids[book])).data());
    return computed > before;
  }
  return { memoryBytes, isCold };
}

test('past the bound on memory, the books least recently used go, with what is remembered of them', async () => {
  const { memoryBytes, isCold } = await booksWithLargeResults();
  for (const book of [0, 1, 2, 3, 4, 5, 6, 7, 0]) await isCold(book);
  expect(heldBytes()).toBeGreaterThan(memoryBytes);

  vi.advanceTimersByTime(1000);
  expect(heldBytes()).toBeLessThan(memoryBytes);
  expect([await isCold(0), await isCold(7), await isCold(1)]).toEqual([false, false, true]);
});

test('garbage past the bound costs no book its results', async () => {
  const { isCold } = await booksWithLargeResults();
  await isCold(0);
  expect(new Uint8Array(600 * MIB).length).toBeGreaterThan(0);

  vi.advanceTimersByTime(1000);
  expect(await isCold(0)).toBe(false);
});

test('listing books takes as many queries for thirty as for one', async () => {
  const { as, path } = await temporaryStore();
  const statement = Object.getPrototypeOf(new Sqlite(':memory:').prepare('select 1'));

  async function queriesToList(count: number) {
    const { books } = (await temporaryStore(path)).as();
    const spies = ['get', 'all', 'iterate'].map((method) => vi.spyOn(statement, method));
    expect(await books.list({ limit: 100, offset: 0 })).toHaveLength(count);
    const queries = spies.flatMap(({ mock }) => mock.calls).length;
    vi.restoreAllMocks();
    return queries;
  }

  await as().books.create({ name: 'First' });
  const forOne = await queriesToList(1);
  for (let book = 1; book < 30; book++) await as().books.create({ name: `Book ${book}` });
  expect(forOne).toBeGreaterThan(0);
  expect(await queriesToList(30)).toBe(forOne);
});

test("another process's commit has access checked again only if it changed access", async () => {
  const { store, path } = await temporaryStore();
  const other = (await temporaryStore(path)).as();
  const onAccessChange = vi.fn();
  store.onAccessChange(onAccessChange);

  await other.books.create({ name: 'A' });
  store.catchUp();
  expect(onAccessChange).not.toHaveBeenCalled();

  await other.users.add({ username: 'ann', password: 'a long enough password' });
  store.catchUp();
  expect(onAccessChange).toHaveBeenCalledOnce();
});
