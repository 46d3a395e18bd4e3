import { describe, expect, test } from 'vitest';
import { LOCAL_USER } from '../../db/viewer.ts';
import { FIRST, paid, SECOND, temporaryStore } from './temporary-store.ts';

async function sharedScenario(assumptions = { lossTrend: { selected: 0.01 } }) {
  const opened = await temporaryStore();
  const { id: bookId } = await opened
    .as()
    .books.create({ name: 'A', cells: [paid('2020', 12, 1)] });
  const { id } = await opened.as().scenarios.create(bookId, { name: 'Base', assumptions });
  return {
    ...opened,
    bookId,
    id,
    edit: (viewer, patch, request) => opened.as(viewer).scenarios.update(id, patch, request),
    assumptions: async () => (await opened.as().scenarios.get(id)).assumptions,
  };
}

const trend = (selected) => ({ lossTrend: { selected } });

describe('a patch', () => {
  test('merges lists entry by entry, and a null value removes an entry', async () => {
    const { edit, assumptions } = await sharedScenario({
      development: {
        selectedFactors: [
          { age: 120, value: 1.1 },
          { age: 12, value: 2 },
        ],
        exclusions: [{ origin: '2020', age: 12, excluded: true }],
      },
    });
    await edit(FIRST, {
      development: {
        selectedFactors: [
          { age: 24, value: 1.5 },
          { age: 12, value: null },
        ],
        exclusions: [{ origin: '2020', age: 12, excluded: false }],
      },
    });
    expect(await assumptions()).toEqual({
      development: {
        selectedFactors: [
          { age: 24, value: 1.5 },
          { age: 120, value: 1.1 },
        ],
      },
    });
  });

  test('returns a whole group to its defaults with null, and merges nothing from an empty list', async () => {
    const weights = [{ period: '2020', value: 1 }];
    const { edit, assumptions } = await sharedScenario({
      lossTrend: { selected: 0.1, projected: 0 },
      experience: { weights },
    });
    await edit(FIRST, { lossTrend: null, experience: { weights: [] } });
    expect(await assumptions()).toEqual({ experience: { weights } });
  });

  test('is refused whole if one value is bad', async () => {
    const { edit, assumptions } = await sharedScenario();
    await expect(
      edit(FIRST, { ...trend(0.2), provisions: { variableExpenseRatio: 25 } }),
    ).rejects.toThrow(/variableExpenseRatio/);
    expect(await assumptions()).toEqual(trend(0.01));
  });
});

describe('edits from one base revision', () => {
  test('are both kept if they change different fields', async () => {
    const { edit, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.05), { baseRevision: 1 });
    await edit(SECOND, { lossTrend: { projected: 0.02 } }, { baseRevision: 1 });
    expect(await assumptions()).toEqual({ lossTrend: { selected: 0.05, projected: 0.02 } });
  });

  test.each([
    ['sets', trend(0.09), 0.09],
    ['clears the group of', { lossTrend: null }, null],
  ])('conflict, with both values, if the later %s the same field', async (_, patch, yours) => {
    const { edit, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.05), { baseRevision: 1, mutationId: 'm' });

    await expect(
      edit(SECOND, { ...patch, adjustForGrowth: true }, { baseRevision: 1 }),
    ).rejects.toMatchObject({
      code: 'CONFLICT',
      details: {
        revision: 2,
        conflicts: [
          { field: 'lossTrend/selected', yours, theirs: 0.05, author: FIRST.name, mutationId: 'm' },
        ],
      },
    });
    expect(await assumptions()).toEqual(trend(0.05));
  });

  test("merge and conflict in the same way on a book's data", async () => {
    const { as, bookId, dataOf } = await sharedScenario();
    const setCell = (viewer, age, value) =>
      as(viewer).books.update(bookId, { cells: [paid('2020', age, value)] }, { baseRevision: 1 });
    await setCell(FIRST, 12, 5);
    await setCell(SECOND, 24, 8);
    await expect(setCell(SECOND, 12, 6)).rejects.toMatchObject({
      details: { conflicts: [{ yours: 6, theirs: 5 }] },
    });
    expect((await dataOf(bookId)).cells.map(({ value }) => value)).toEqual([5, 8]);
  });

  test('cannot come from the future', async () => {
    const { edit } = await sharedScenario();
    await expect(edit(FIRST, trend(0.05), { baseRevision: 2 })).rejects.toMatchObject({
      code: 'BAD_INPUT',
    });
  });
});

describe('a retry', () => {
  test('is not applied again, even if the first try changed nothing', async () => {
    const { edit, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.01), { mutationId: 'm' });
    await edit(SECOND, trend(0.07));
    await edit(FIRST, trend(0.01), { mutationId: 'm' });
    expect(await assumptions()).toEqual(trend(0.07));
  });

  test('gets the first answer, after a restart too', async () => {
    const { as, bookId, path } = await sharedScenario();
    const save = (session) =>
      session.books.saveRateChange(
        bookId,
        { effectiveDate: '2020-01-01', change: 0.1 },
        { mutationId: 'm' },
      );
    const first = await save(as());
    await as().books.removeRateChange(bookId, first.id);

    const reopened = await temporaryStore(path);
    expect(await save(reopened.as())).toEqual(first);
    expect((await reopened.dataOf(bookId)).rateChanges).toEqual([]);
  });

  test("is not confused with someone else's mutation id", async () => {
    const { edit, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.02), { mutationId: '1' });
    await edit(SECOND, trend(0.03), { mutationId: '1' });
    expect(await assumptions()).toEqual(trend(0.03));
  });

  test('of an edit that was refused is tried afresh', async () => {
    const { edit, assumptions } = await sharedScenario();
    await expect(edit(FIRST, trend(-2), { mutationId: 'm' })).rejects.toThrow();
    await edit(FIRST, trend(0.02), { mutationId: 'm' });
    expect(await assumptions()).toEqual(trend(0.02));
  });
});

describe('the history', () => {
  test('says who changed what and why, newest first, a page at a time', async () => {
    const { as, edit, bookId } = await sharedScenario();
    await edit(SECOND, trend(0.05), { reason: 'Repair costs' });
    const page = (before) => as().history.of({ kind: 'BOOK', id: bookId }, { limit: 2, before });

    const [latest, second] = await page();
    expect(latest).toMatchObject({
      authorName: SECOND.name,
      reason: 'Repair costs',
      summary: 'Set loss trend',
      scenario: { name: 'Base' },
    });
    expect(await latest.changes({ limit: 9, offset: 0 })).toEqual([
      {
        field: 'lossTrend/selected',
        label: 'Loss trend',
        unit: 'CHANGE',
        before: 0.01,
        after: 0.05,
      },
    ]);
    expect(await page(second.id)).toMatchObject([{ summary: 'Created the book', scenario: null }]);
  });

  test('restores any revision of a scenario, as a new edit', async () => {
    const { as, edit, id } = await sharedScenario();
    await as().scenarios.setRationale(id, 'lossTrend/selected', 'Fitted');
    await edit(FIRST, { lossTrend: null, adjustForGrowth: true });
    await as().scenarios.setRationale(id, 'lossTrend/selected', '');

    const restored = await as().scenarios.restore(id, 2);
    expect(restored).toMatchObject({
      revision: 5,
      rationales: [{ field: 'lossTrend/selected', text: 'Fitted' }],
    });
    expect(restored.assumptions).toEqual(trend(0.01));
    await expect(as().scenarios.restore(id, 6)).rejects.toThrow(/no revision 6/);
  });

  test('of a copy is its own', async () => {
    const { as, id, assumptions } = await sharedScenario();
    await as().scenarios.setRationale(id, 'lossTrend/selected', 'Fitted');
    const copy = await as().scenarios.copy(id, 'High');
    expect(copy).toMatchObject({
      name: 'High',
      revision: 1,
      assumptions: trend(0.01),
      rationales: [{ text: 'Fitted' }],
    });
    await as().scenarios.update(copy.id, trend(0.09));
    expect(await assumptions()).toEqual(trend(0.01));
  });
});

describe('undo', () => {
  test("walks back through one's own edits, and redo forward, leaving a colleague's alone", async () => {
    const { as, edit, bookId, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.02));
    await edit(FIRST, trend(0.03));
    await edit(SECOND, { adjustForGrowth: true });

    const seen = [];
    for (const step of ['undo', 'undo', 'redo', 'undo', 'redo', 'redo']) {
      await as(FIRST).history[step](bookId);
      seen.push((await assumptions()).lossTrend.selected);
    }
    expect(seen).toEqual([0.02, 0.01, 0.02, 0.01, 0.02, 0.03]);
    expect(await as(FIRST).history.redo(bookId)).toBeNull();
    expect((await assumptions()).adjustForGrowth).toBe(true);
  });

  test('is refused if someone has since changed that field, and can be tried again later', async () => {
    const { as, edit, bookId, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.02));
    await edit(SECOND, trend(0.03));
    await expect(as(FIRST).history.undo(bookId)).rejects.toMatchObject({
      code: 'CONFLICT',
      details: { conflicts: [{ yours: 0.01, theirs: 0.03 }] },
    });

    await as(SECOND).history.undo(bookId);
    await as(FIRST).history.undo(bookId);
    expect(await assumptions()).toEqual(trend(0.01));
  });

  test('tells people apart by name where there are no accounts', async () => {
    const { as, edit, bookId, assumptions } = await sharedScenario();
    const [left, right] = ['Left', 'Right'].map((name) => ({ ...LOCAL_USER, name }));
    await edit(left, trend(0.02));
    await edit(right, { adjustForGrowth: true });
    await as(left).history.undo(bookId);
    expect(await assumptions()).toEqual({ ...trend(0.01), adjustForGrowth: true });
  });

  test("cannot name a colleague's edit", async () => {
    const { as, edit, bookId } = await sharedScenario();
    await edit(FIRST, trend(0.02));
    const [{ id: editId }] = await as().history.of({ kind: 'BOOK', id: bookId }, { limit: 1 });
    await expect(as(SECOND).history.undo(bookId, editId)).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });

  test('cannot be redone after a new edit, unless it is named', async () => {
    const { as, edit, bookId, assumptions } = await sharedScenario();
    await edit(FIRST, trend(0.02));
    const { targetId } = await as().history.undo(bookId);
    await edit(FIRST, { adjustForGrowth: true });
    expect(await as().history.redo(bookId)).toBeNull();
    await as().history.redo(bookId, targetId);
    expect((await assumptions()).lossTrend.selected).toBe(0.02);
  });

  test('brings back a deleted scenario and a deleted book', async () => {
    const { as, id, bookId, assumptions } = await sharedScenario();
    await as().scenarios.remove(id);
    await as().books.remove(bookId);
    await as().history.undo(bookId);
    expect(await as().scenarios.of(bookId)).toEqual([]);
    await as().history.undo(bookId);
    expect(await assumptions()).toEqual(trend(0.01));
  });

  test("takes back a new scenario only while that loses no one's work, and never the book by default", async () => {
    const { as, edit, bookId } = await sharedScenario();
    await edit(SECOND, { adjustForGrowth: true });
    await expect(as(FIRST).history.undo(bookId)).rejects.toMatchObject({ code: 'CONFLICT' });

    await as(SECOND).history.undo(bookId);
    await as(FIRST).history.undo(bookId);
    expect(await as().scenarios.of(bookId)).toEqual([]);
    expect(await as(FIRST).history.undo(bookId)).toBeNull();
  });
});

describe('an import', () => {
  const change = (effectiveDate, size) => ({ effectiveDate, change: size });

  test('replaces rate changes of the same date, and is undone in one step', async () => {
    const { as, bookId, dataOf } = await sharedScenario();
    const sizes = async () => (await dataOf(bookId)).rateChanges.map((one) => one.change);
    await as().books.update(bookId, {
      rateChanges: [
        change('2020-01-01', 0.1),
        change('2020-01-01', 0.2),
        change('2021-01-01', 0.3),
      ],
    });
    await as().books.import({
      source: 'r.csv',
      targets: [
        { bookId, patch: { rateChanges: [change('2020-01-01', 0.4), change('2022-01-01', 0.5)] } },
      ],
    });
    expect(await sizes()).toEqual([0.4, 0.3, 0.5]);

    await as().history.undo(bookId);
    expect(await sizes()).toEqual([0.1, 0.2, 0.3]);
  });

  test('stores no book if one of them is bad', async () => {
    const { as } = await temporaryStore();
    const targets = [
      { patch: { name: 'Good' } },
      { patch: { name: 'Bad', cells: [paid('2020', 0, 1)] } },
    ];
    await expect(as().books.import({ source: 'f.csv', targets })).rejects.toThrow(/age/);
    expect(await as().books.count()).toBe(0);
    expect((await as().books.create({ name: 'Next' })).revision).toBe(1);
  });

  test('can be removed by a colleague, keeping the book and what was edited since', async () => {
    const { as, dataOf } = await temporaryStore();
    const patch = { name: 'A', cells: [paid('2020', 12, 1), paid('2020', 24, 2)] };
    const [{ id }] = (await as().books.import({ source: 't.csv', targets: [{ patch }] })).books;
    await as().books.update(id, { cells: [paid('2020', 24, 3)] });

    const [imported] = await as(SECOND).books.imports(id);
    await as(SECOND).history.removeImport(id, imported.id);
    expect((await dataOf(id)).cells).toEqual([paid('2020', 24, 3)]);
    expect(await as().books.imports(id)).toEqual([]);
  });
});
