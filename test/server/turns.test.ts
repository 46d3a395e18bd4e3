import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { range } from '../../actuarial/arithmetic.ts';
import { LOCAL_USER } from '../../db/viewer.ts';
import { openApi } from '../../server/graphql/api.ts';
import { createLog } from '../../server/log.ts';
import { takingTurns } from '../../server/threads/turns.ts';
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
  const turn = takingTurns();
  const done = [];
  async function step(name) {
    await turn();
    await Promise.resolve().then().then();
    clock.now += 6;
    done.push(name);
  }

  const other = setImmediate().then(() => done.push('other'));
  await Promise.all([other, ...['a', 'b', 'c'].map(step)]);
  expect(done).toEqual(['a', 'b', 'other', 'c']);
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
