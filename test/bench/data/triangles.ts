import type { Book } from '../../../actuarial/book/book.ts';
import { MEASURES, ORIGIN_BASES, type OriginBasis } from '../../../actuarial/book/rows.ts';
import type { ClaimLedger } from '../../../actuarial/ledger/claim-ledger.ts';
import { sliceRecords, takeRecords, type Ledger } from '../../../actuarial/ledger/ledger.ts';
import { bookTriangle } from '../../../actuarial/losses/book-triangle.ts';
import { claimHistories } from '../../../actuarial/losses/claims/histories.ts';
import { matchPolicies } from '../../../actuarial/losses/claims/policy-match.ts';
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
    const all = 'All 24, with policy and report quarters';
    return [
      await compare(book, ['ACCIDENT'], '8 triangles by accident quarter'),
      await compare(byDate, ['ACCIDENT'], 'The same, records in date order'),
      await compare(book, ORIGIN_BASES, all),
      await compare(byDate, ORIGIN_BASES, 'The same, records in date order'),
    ];
  },
};

async function compare(
  book: Book,
  bases: readonly OriginBasis[],
  what: string,
): Promise<Comparison> {
  const origins = bases.map((basis) => originDates(book, basis));
  const quarters = quartersOf(book);
  const sumPlainly = () => sumByQuarter(book.claims, origins, quarters);
  // The loop is too short to be compiled in full by its first rounds, which would flatter the ratio.
  for (let run = 0; run < WARM_UP; run++) sumPlainly();

  const figures = await medians(ROUNDS, async () => {
    const [claims, policies] = [asNew(book.claims), asNew(book.policies)];
    return {
      figure: await timed(() => quarterlyTriangles({ ...book, claims, policies }, bases)),
      baseline: await timed(sumPlainly),
    };
  });
  return { what, ...figures, against: 'One plain loop', unit: 'ms', target: 10 };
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

/** For each record. The plain loop is handed these, so it is spared matching claims to policies. */
function originDates({ claims, policies }: Book, basis: OriginBasis): Int32Array {
  const { lossDate, reportDate } = claims.columns;
  if (basis !== 'POLICY') return basis === 'REPORT' ? reportDate : lossDate;

  const { rows, starts } = claimHistories(claims);
  const dates = lossDate.slice();
  matchPolicies(claims, policies).policyRows.forEach((policy, claim) => {
    for (const row of rows.subarray(starts[claim], starts[claim + 1]))
      dates[row] = policies.columns.effectiveDate[policy] ?? lossDate[row]!;
  });
  return dates;
}

function quartersOf({ claims: { columns }, policies }: Book): DayTable {
  const firstDay = policies.columns.effectiveDate.reduce((a, b) => Math.min(a, b));
  const lastDay = columns.transactionDate.reduce((a, b) => Math.max(a, b));
  const quarterOf = (instant: number): number => Math.floor(instant / 3);
  return dayTable(
    firstDay,
    lastDay,
    (day) => quarterOf(day) - quarterOf(startOfDayNumber(firstDay)),
  );
}

/** Adds each record into its cells. It never finds a claim's other records, as balances and counts need. */
function sumByQuarter(
  { length, columns }: ClaimLedger,
  origins: readonly Int32Array[],
  { firstDay, values }: DayTable,
): Float64Array {
  const { transactionDate, paid, caseReserve, alae, recovery, closed } = columns;
  const count = values.at(-1)! + 1;
  const totals = new Float64Array(6 * origins.length * count * count);
  for (const [basis, dates] of origins.entries()) {
    for (let row = 0; row < length; row++) {
      const origin = basis * count + values[dates[row]! - firstDay]!;
      const cell = 6 * (origin * count + values[transactionDate[row]! - firstDay]!);
      totals[cell]! += paid[row]!;
      totals[cell + 1]! += caseReserve[row]!;
      totals[cell + 2]! += alae[row]!;
      totals[cell + 3]! += recovery[row]!;
      totals[cell + 4]! += closed[row]!;
      totals[cell + 5]! += 1;
    }
  }
  return totals;
}
