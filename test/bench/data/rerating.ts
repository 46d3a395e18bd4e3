import { join } from 'node:path';
import type { RatingPlan } from '../../../actuarial/book/rating-plan.ts';
import type { PolicyLedger } from '../../../actuarial/ledger/policy-ledger.ts';
import type { Benchmark } from '../benchmark.ts';
import { simulatedBook, storeBook } from '../large-book.ts';
import { startOnlevel } from '../server-process.ts';
import { timed } from '../timing.ts';
import { assume, indicatedChange, settled } from './requests.ts';
import { medians } from './rounds.ts';

const ROUNDS = 31;

const EDIT = `mutation($id: ID!, $plan: RatingPlanPatch!) {
  updateBook(id: $id, patch: { ratingPlans: [$plan] }) { scenarios { indication { indicatedChange } } }
}`;

/** Each round stores a relativity that no earlier one had, and asks for the indication with it. */
export const reratingBenchmark: Benchmark = {
  name: 'rerating',
  async run({ records, folder }) {
    const db = join(folder, 'rerating.db');
    const simulation = simulatedBook(records);
    const { bookId, scenarioId } = await storeBook(db, simulation);
    const { policies, ratingPlans } = simulation.book;
    const plan = ratingPlans.at(-1)!;

    const server = await startOnlevel(db);
    await assume(server, scenarioId, { onLevelMethod: 'EXTENSION_OF_EXPOSURES' });
    await indicatedChange(server, scenarioId);
    await settled();

    const { edit, loop } = await medians(ROUNDS, async (round) => {
      const relativities = [
        { variable: 'tier', level: 'Standard', relativity: 1.01 + round / 100 },
      ];
      const patch = { effectiveDate: plan.effectiveDate, relativities };
      return {
        edit: await timed(() => server.data(EDIT, { id: bookId, plan: patch })),
        loop: await timed(() => totalPremium(policies, plan)),
      };
    });
    await server.stop();

    const what = 'Change of one relativity, to the indication';
    return [
      { what, figure: edit, against: 'One plain loop', baseline: loop, unit: 'ms', target: 5 },
    ];
  },
};

/** Written out for the book's five variables, as quick as a loop can be. */
function totalPremium({ length, columns, variables }: PolicyLedger, plan: RatingPlan): number {
  type Five<Item> = [Item, Item, Item, Item, Item];
  const [a, b, c, d, e] = variables.map(({ codes }) => codes) as Five<Int32Array>;
  const [ofA, ofB, ofC, ofD, ofE] = variables.map(({ variable, levels }) =>
    Float64Array.from(
      levels,
      (level) =>
        plan.relativities.find((one) => one.variable === variable && one.level === level)!
          .relativity,
    ),
  ) as Five<Float64Array>;
  const { exposure } = columns;

  let total = 0;
  for (let row = 0; row < length; row++)
    total +=
      exposure[row]! *
      ofA[a[row]!]! *
      ofB[b[row]!]! *
      ofC[c[row]!]! *
      ofD[d[row]!]! *
      ofE[e[row]!]!;
  return plan.baseRate * total;
}
