import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { range } from '../../actuarial/arithmetic.ts';
import { LOCAL_USER } from '../../db/viewer.ts';
import { openApi } from '../../server/graphql/api.ts';
import { createLog } from '../../server/log.ts';
import { Turns } from '../../server/threads/turns.ts';
import { bookOf, policy } from '../actuarial/premium/books.ts';
import { paid, temporaryStore } from '../db/temporary-store.ts';

afterEach(() => void vi.restoreAllMocks());

/** A clock that moves only when it is told to, or by `eachReading`. */
function stoppedClock(eachReading = 0) {
  const clock = { now: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => (clock.now += eachReading));
  return clock;
}

it('lets others in once a slice is spent, counting the work that a step does after an await', async () => {
  const clock = stoppedClock();
  const turns = new Turns();
  const done = [];
  async function step(name) {
    await turns.next();
    await Promise.resolve().then().then();
    clock.now += 6;
    done.push(name);
  }

  const other = setImmediate().then(() => done.push('other'));
  await Promise.all([other, ...['a', 'b', 'c'].map(step)]);
  expect(done).toEqual(['a', 'b', 'other', 'c']);
});

it("does not count the others' time as its own", async () => {
  const clock = stoppedClock();
  const turns = new Turns();
  void setImmediate().then(() => (clock.now += 5000));
  clock.now += 30;
  await turns.next();
  clock.now += 4;
  expect([clock.now, turns.ownMs]).toEqual([5034, 34]);
});

it('drops the state that is under way when the server stops, and logs no error', async () => {
  const { store, as } = await temporaryStore();
  const log = createLog('error');
  const logged = vi.spyOn(log, 'error');
  const api = openApi({ store, log });
  const { policies } = bookOf({ policies: [policy('A', '2020-01-01', 100)] });
  const { id } = await as().books.create({ name: 'A', policies: { records: policies } });
  // Only the last of these needs the database, to load the ledger.
  const fields = [...range(0, 20).map((n) => `f${n}: triangles { grain }`), 'exposures { period }'];

  stoppedClock(20);
  const query = `subscription { bookChanged(id: "${id}") { ${fields.join(' ')} } }`;
  const first = api.run({ query }, { identify: async () => LOCAL_USER });
  await setImmediate();
  api.close();
  await store.close();
  for (let turn = 0; turn < 2 * fields.length; turn++) await setImmediate();
  expect(await first).toMatchObject({ errors: [{ extensions: { code: 'UNAVAILABLE' } }] });
  expect(logged).not.toHaveBeenCalled();
});

it('answers an edit during a query of many small books, which still shows one state', async () => {
  const { store, as } = await temporaryStore();
  const api = openApi({ store, log: createLog('error') });
  const ask = async (query) =>
    JSON.parse((await api.run({ query }, { identify: async () => LOCAL_USER })).json).data;
  let last;
  for (const number of range(0, 30))
    last = await as().books.create({ name: `Book ${number}`, cells: [paid('2020', 12, 100)] });

  stoppedClock(5);
  const answered = [];
  const query = ask('{ books { triangle(measure: PAID_LOSS) { values } } }');
  void query.then(() => answered.push('query'));
  await setImmediate();
  await ask(`mutation {
    setTriangleCells(
      bookId: "${last.id}", measure: PAID_LOSS, cells: [{ origin: "2020", age: 12, value: 7 }]
    ) { ages }
  }`);
  answered.push('edit');

  expect((await query).books.at(-1).triangle.values).toEqual([[100]]);
  expect(answered).toEqual(['edit', 'query']);
  api.close();
});
