import type { Book } from '../../../actuarial/book/book.ts';
import { MEASURES, ORIGIN_BASES, type OriginBasis } from '../../../actuarial/book/rows.ts';
import type { ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { bookTriangle } from '../../../actuarial/losses/book-triangle.ts';
import { dayTable, type DayTable } from '../../../actuarial/losses/claims/movements.ts';
import { startOfDayNumber } from '../../../actuarial/time/instant.ts';
import type { Benchmark } from '../benchmark.ts';
import { simulatedBook } from '../large-book.ts';
import { timed } from '../timing.ts';
import { medians } from './rounds.ts';

const ROUNDS = 15;
const CLAIM_MEASURES = MEASURES.filter((measure) => measure !== 'WRITTEN_PREMIUM');

/** Each round works on a copy of the book, of which nothing is remembered. */
export const trianglesBenchmark: Benchmark = {
  name: 'triangles',
  async run({ records }) {
    const { book } = simulatedBook(records);
    const quarters = quartersOf(book.claims);

    const { byAccident, byEveryBasis, loop } = await medians(ROUNDS, async () => {
      const [first, second] = [structuredClone(book), structuredClone(book)];
      return {
        byAccident: await timed(() => quarterlyTriangles(first, ['ACCIDENT'])),
        byEveryBasis: await timed(() => quarterlyTriangles(second, ORIGIN_BASES)),
        loop: await timed(() => sumByQuarter(book.claims, quarters)),
      };
    });

    const ofLoop = { against: 'One plain loop', baseline: loop, unit: 'ms' } as const;
    return [
      {
        what: 'Claim ledger to 8 accident-quarter triangles',
        figure: byAccident,
        ...ofLoop,
        target: 10,
      },
      { what: 'To all 24, with policy and report quarters', figure: byEveryBasis, ...ofLoop },
    ];
  },
};

function quarterlyTriangles(book: Book, bases: readonly OriginBasis[]): void {
  for (const basis of bases)
    for (const measure of CLAIM_MEASURES) bookTriangle(book, { measure, basis, grain: 'QUARTER' });
}

function quartersOf({ columns }: ClaimLedger): DayTable {
  const firstDay = columns.lossDate.reduce((a, b) => Math.min(a, b));
  const lastDay = columns.transactionDate.reduce((a, b) => Math.max(a, b));
  const quarterOf = (instant: number): number => Math.floor(instant / 3);
  return dayTable(
    firstDay,
    lastDay,
    (day) => quarterOf(day) - quarterOf(startOfDayNumber(firstDay)),
  );
}

/** Adds each record into its cell. It never finds a claim's other records, as balances and counts need. */
function sumByQuarter(
  { length, columns }: ClaimLedger,
  { firstDay, values }: DayTable,
): Float64Array {
  const { lossDate, transactionDate, paid, caseReserve, alae, recovery, closed } = columns;
  const count = values.at(-1)! + 1;
  const totals = new Float64Array(6 * count * count);
  for (let row = 0; row < length; row++) {
    const origin = values[lossDate[row]! - firstDay]!;
    const cell = 6 * (origin * count + values[transactionDate[row]! - firstDay]!);
    totals[cell]! += paid[row]!;
    totals[cell + 1]! += caseReserve[row]!;
    totals[cell + 2]! += alae[row]!;
    totals[cell + 3]! += recovery[row]!;
    totals[cell + 4]! += closed[row]!;
    totals[cell + 5]! += 1;
  }
  return totals;
}
