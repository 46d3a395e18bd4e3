import type { Book } from '../../../actuarial/book/book.ts';
import { MEASURES, ORIGIN_BASES, type OriginBasis } from '../../../actuarial/book/rows.ts';
import type { ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { sliceRecords, takeRecords, type Ledger } from '../../../actuarial/ledger/ledger.ts';
import { bookTriangle } from '../../../actuarial/losses/book-triangle.ts';
import { dayTable, type DayTable } from '../../../actuarial/losses/claims/movements.ts';
import { startOfDayNumber } from '../../../actuarial/time/instant.ts';
import type { Benchmark, Comparison } from '../benchmark.ts';
import { simulatedBook } from '../large-book.ts';
import { timed } from '../timing.ts';
import { medians } from './rounds.ts';

const ROUNDS = 15;
const WARM_UP = 50;
const CLAIM_MEASURES = MEASURES.filter((measure) => measure !== 'WRITTEN_PREMIUM');

export const trianglesBenchmark: Benchmark = {
  name: 'triangles',
  async run({ records }) {
    const { book } = simulatedBook(records);
    const byDate = { ...book, claims: inOrderOfDate(book.claims) };
    return [
      { ...(await compare(book, ['ACCIDENT'], '8 triangles by accident quarter')), target: 10 },
      { ...(await compare(byDate, ['ACCIDENT'], 'The same, records in date order')), target: 10 },
      await compare(book, ORIGIN_BASES, 'All 24, with policy and report quarters'),
    ];
  },
};

async function compare(
  book: Book,
  bases: readonly OriginBasis[],
  what: string,
): Promise<Comparison> {
  const quarters = quartersOf(book.claims);
  // The loop is too short to be compiled in full by its first rounds, which would flatter the ratio.
  for (let run = 0; run < WARM_UP; run++) sumByQuarter(book.claims, quarters);

  const figures = await medians(ROUNDS, async () => {
    const [claims, policies] = [asNew(book.claims), asNew(book.policies)];
    return {
      figure: await timed(() => quarterlyTriangles({ ...book, claims, policies }, bases)),
      baseline: await timed(() => sumByQuarter(claims, quarters)),
    };
  });
  return { what, ...figures, against: 'One plain loop', unit: 'ms' };
}

/** The same records in new objects, of which nothing is remembered. */
function asNew<Kind extends Ledger>(ledger: Kind): Kind {
  return sliceRecords(ledger, 0, ledger.length);
}

/** The simulator gives each claim's records together, and a system's journal would not. */
function inOrderOfDate(claims: ClaimLedger): ClaimLedger {
  const dates = claims.columns.transactionDate;
  return takeRecords(
    claims,
    Int32Array.from(dates.keys()).sort((a, b) => dates[a]! - dates[b]! || a - b),
  );
}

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
