import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { paid, temporaryStore } from './temporary-store.ts';

describe('a session', () => {
  test('goes on seeing the moment of its first read', async () => {
    const { as } = await temporaryStore();
    const { id: bookId } = await as().books.create({
      name: 'Before',
      cells: [paid('2020', 12, 1)],
    });
    const { id } = await as().scenarios.create(bookId, { name: 'Base' });
    const reader = as();
    const book = await reader.books.get(bookId);

    await as().books.update(bookId, { name: 'After', cells: [paid('2020', 12, 2)] });
    await as().scenarios.update(id, { adjustForGrowth: true });
    await as().scenarios.remove(id);
    await as().scenarios.create(bookId, { name: 'New' });
    await as().books.create({ name: 'New' });

    expect((await book.data()).cells[0].value).toBe(1);
    expect(await reader.books.list({ limit: 9, offset: 0 })).toMatchObject([
      { name: 'Before', revision: 1 },
    ]);
    expect(
      (await reader.scenarios.of(bookId)).map(({ name, assumptions }) => [name, assumptions]),
    ).toEqual([['Base', {}]]);
    expect(await reader.history.of({ kind: 'BOOK', id: bookId }, { limit: 9 })).toHaveLength(2);
  });

  test('sees the history as it stood, whatever has been undone, redone or renamed since', async () => {
    const { as } = await temporaryStore();
    const { id: bookId } = await as().books.create({ name: 'A' });
    const targets = [{ bookId, patch: { cells: [paid('2020', 12, 1)] } }];
    await as().books.import({ source: 'paid.csv', targets });
    const [{ id: editId }] = await as().books.imports(bookId);
    const { id } = await as().scenarios.create(bookId, { name: 'Base' });

    const readers = [];
    for (const reverse of ['undo', 'redo', 'undo']) {
      readers.push(as());
      await readers.at(-1).horizon();
      await as().history[reverse](bookId, editId);
    }
    await as().scenarios.rename(id, 'Renamed');

    const seen = [...readers, as()].map(async ({ books, history }) => {
      const edits = await history.of({ kind: 'BOOK', id: bookId }, { limit: 9 });
      const { undone } = edits.find((edit) => edit.id === editId);
      const { scenario } = edits.find((edit) => edit.scenario);
      return [(await books.imports(bookId)).length, undone, scenario.name];
    });
    expect(await Promise.all(seen)).toEqual([
      [1, false, 'Base'],
      [0, true, 'Base'],
      [1, false, 'Base'],
      [0, true, 'Renamed'],
    ]);
  });

  test("keeps a book's data, and so its results, through others' edits", async () => {
    const { as } = await temporaryStore();
    const book = await as().books.create({ name: 'A', cells: [paid('2020', 12, 1)] });
    const before = await book.data();
    await as().books.update(book.id, { cells: [paid('2020', 12, 2)] });
    expect(await book.data()).toBe(before);
  });

  test('reads every revision rightly, whichever process wrote it and however small the cache', async () => {
    const one = await temporaryStore();
    const other = await temporaryStore(one.path, { memoryBytes: 1 });
    const step = fc.record({
      writer: fc.constantFrom(one, other),
      age: fc.constantFrom(12, 24, 36),
      value: fc.option(fc.nat(3)),
    });

    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
        const { id } = await one.as().books.create({ name: 'A' });
        const model = new Map();
        const states = [];
        for (const { writer, age, value } of steps) {
          await writer.as().books.update(id, { cells: [paid('2020', age, value)] });
          await other.as().books.create({ name: 'Evicts the first' });
          model.set(age, value);
          const cells = [12, 24, 36]
            .filter((at) => model.get(at) != null)
            .map((at) => paid('2020', at, model.get(at)));
          states.push({
            cells,
            views: [await one.as().books.get(id), await other.as().books.get(id)],
          });
        }
        for (const { cells, views } of states.reverse())
          for (const view of views) expect((await view.data()).cells).toEqual(cells);
      }),
      { numRuns: 15 },
    );
  });
});

describe('a watch', () => {
  async function watched() {
    const opened = await temporaryStore();
    const { id: bookId } = await opened.as().books.create({ name: 'A' });
    const { id } = await opened.as().scenarios.create(bookId, { name: 'Base' });
    return { ...opened, bookId, id, stream: await opened.as().watch.scenario(id) };
  }

  test('gives the present state, and then only the latest', async () => {
    const { as, id, stream } = await watched();
    expect((await stream.next()).value.revision).toBe(1);
    for (const selected of [0.1, 0.2, 0.3])
      await as().scenarios.update(id, { lossTrend: { selected } });
    expect((await stream.next()).value.revision).toBe(4);

    const waiting = stream.next();
    await stream.return();
    expect((await waiting).done).toBe(true);
  });

  test("is woken by its book's data, written by another process, and not by another scenario", async () => {
    const { as, bookId, path, stream } = await watched();
    await stream.next();
    const next = stream.next();
    await as().scenarios.create(bookId, { name: 'Other' });
    await (await temporaryStore(path)).as().books.update(bookId, { name: 'B' });
    expect((await next).value.book.name).toBe('B');
  });

  test('ends with an error when its book is deleted', async () => {
    const { as, bookId, stream } = await watched();
    await stream.next();
    await as().books.remove(bookId);
    await expect(stream.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect((await stream.next()).done).toBe(true);
  });
});
