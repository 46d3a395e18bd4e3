import { expect, test } from 'vitest';
import { paid, SECOND, temporaryStore } from './temporary-store.ts';

async function reviewed() {
  const opened = await temporaryStore();
  const { id: bookId } = await opened.as().books.create({
    name: 'A',
    exposures: [{ period: '2020', earnedPremium: 1000 }],
    cells: [paid('2020', 12, 600)],
  });
  const assumptions = {
    lossTrend: { selected: 0 },
    premiumTrend: { selected: 0 },
    provisions: { variableExpenseRatio: 0.25 },
  };
  const { id } = await opened.as().scenarios.create(bookId, { name: 'Base', assumptions });
  return { ...opened, bookId, id };
}

test('a sign-off reads the same after its data changes, its scenario is deleted and the file is reopened', async () => {
  const { as, bookId, id, path } = await reviewed();
  await as().scenarios.setRationale(id, 'lossTrend/selected', 'Flat');
  const signed = await as(SECOND).signOffs.create(id, 'Filing', { reason: 'Reviewed' });
  const results = await signed.results();
  expect(
    results.figures.find((figure) => figure.id === 'indication/indicatedChange').value,
  ).toBeCloseTo(0.6 / 0.75 - 1, 12);

  await as().books.update(bookId, { cells: [paid('2020', 12, 900)] });
  await as().scenarios.rename(id, 'Renamed');
  await as().scenarios.remove(id);

  const [again] = await (await temporaryStore(path)).as().signOffs.of(bookId);
  expect(again).toMatchObject({
    name: 'Filing',
    authorName: SECOND.name,
    reason: 'Reviewed',
    scenarioName: 'Base',
    rationales: [{ text: 'Flat' }],
  });
  expect(await again.results()).toEqual(results);
  expect((await again.book.data()).cells[0].value).toBe(600);
});

test('signing is in the history, raises no revision, is done once, and cannot be undone', async () => {
  const { as, bookId, id } = await reviewed();
  const sign = () => as().signOffs.create(id, 'Filing', { mutationId: 'm' });
  expect((await sign()).id).toBe((await sign()).id);

  const [edit] = await as().history.of({ kind: 'SCENARIO', id }, { limit: 1 });
  expect(edit).toMatchObject({ kind: 'SIGN_OFF', revision: 1 });
  await expect(as().history.undo(bookId, edit.id)).rejects.toThrow(/cannot be undone/);
});

test('nothing is signed if the scenario or its data has moved since the signer looked', async () => {
  const { as, bookId, id } = await reviewed();
  await as(SECOND).books.update(bookId, { cells: [paid('2020', 12, 900)] });
  await expect(
    as().signOffs.create(id, 'Filing', { revision: 1, bookRevision: 1 }),
  ).rejects.toThrow(/book's data has changed/);
  await as(SECOND).scenarios.update(id, { adjustForGrowth: true });
  await expect(
    as().signOffs.create(id, 'Filing', { revision: 1, bookRevision: 2 }),
  ).rejects.toThrow(/scenario has changed/);
  expect(await as().signOffs.of(bookId)).toEqual([]);
});
