import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../actuarial/arithmetic.ts';
import { groupBy } from '../../../actuarial/group-by.ts';
import { calendarLosses } from '../../../actuarial/losses/calendar-losses.ts';
import { coarsen } from '../../../actuarial/losses/triangle/coarsen.ts';
import { valuationOf } from '../../../actuarial/losses/triangle/triangle.ts';
import { asOf } from '../../../actuarial/segment/as-of.ts';
import { addDays } from '../../../actuarial/time/civil-date.ts';
import { dayEndingAt, startOfDay } from '../../../actuarial/time/instant.ts';
import { periodHolding } from '../../../actuarial/time/period.ts';
import { bookOf, triangleIn } from './books.ts';

const money = fc.integer({ min: 0, max: 500 });
const transaction = fc.record({
  wait: fc.integer({ min: 1, max: 200 }),
  status: fc.constantFrom('OPEN', 'CLOSED'),
  paid: fc.integer({ min: -100, max: 500 }),
  caseReserve: money,
  alae: money,
  recovery: money,
});

/** Shuffled records, of which no two of one claim fall on the same day. */
const ledgers = fc
  .array(
    fc.tuple(fc.nat(500), fc.nat(100), fc.array(transaction, { minLength: 1, maxLength: 5 })),
    { minLength: 1, maxLength: 12 },
  )
  .map((claims) =>
    claims.flatMap(([loss, lag, transactions], id) => {
      const lossDate = addDays('2020-01-01', loss);
      const reportDate = addDays(lossDate, lag);
      let transactionDate = addDays(reportDate, -1);
      return transactions.map(({ wait, ...fields }) => {
        transactionDate = addDays(transactionDate, wait);
        return { claimId: `${id}`, lossDate, reportDate, transactionDate, ...fields };
      });
    }),
  )
  .chain((records) => fc.shuffledSubarray(records, { minLength: records.length }));

const books = fc
  .record({
    claims: ledgers,
    yearEndMonth: fc.constantFrom(12, 6, 1),
    valuationDate: fc.constantFrom('2021-12-31', '2022-02-28', '2022-09-30'),
  })
  .map((input) => ({ records: input.claims, book: bookOf(input) }));

const lossOptions = fc.record(
  {
    netOfRecoveries: fc.boolean(),
    withAlae: fc.boolean(),
    largeLossLimit: fc.constantFrom(300, 900),
  },
  { requiredKeys: [] },
);

/** One claim at one date, straight from the definitions. */
function plainly(records, date, { netOfRecoveries, withAlae, largeLossLimit = Infinity }) {
  const known = records
    .filter((record) => record.transactionDate <= date)
    .sort((a, b) => a.transactionDate.localeCompare(b.transactionDate));
  const total = (field) => sum(known.map((record) => record[field]));
  const net = total('paid') - (netOfRecoveries ? total('recovery') : 0);
  const paid = Math.min(net, largeLossLimit);
  const reported = Math.min(net + (known.at(-1)?.caseReserve ?? 0), largeLossLimit);
  const closed = known.at(-1)?.status === 'CLOSED';
  return {
    PAID_LOSS: paid + (withAlae ? total('alae') : 0),
    REPORTED_LOSS: reported + (withAlae ? total('alae') : 0),
    CASE_RESERVE: reported - paid,
    PAID_ALAE: total('alae'),
    RECOVERIES: total('recovery'),
    REPORTED_COUNT: Number(records[0].reportDate <= date),
    CLOSED_COUNT: Number(closed),
    PAID_COUNT: Number(closed && total('paid') > 0),
  };
}

test('every cell of every measure is what its claims show, one by one, at its valuation', () => {
  const views = fc.record({
    basis: fc.constantFrom('ACCIDENT', 'REPORT'),
    grain: fc.constantFrom('YEAR', 'QUARTER'),
  });
  fc.assert(
    fc.property(books, views, lossOptions, ({ records, book }, { basis, grain }, options) => {
      const { yearEndMonth, valuationDate } = book.settings;
      const claims = [...groupBy(records, ({ claimId }) => claimId).values()];
      const originOf = ([{ lossDate, reportDate }]) =>
        periodHolding(startOfDay(basis === 'REPORT' ? reportDate : lossDate), grain, yearEndMonth);

      for (const measure of Object.keys(plainly(claims[0], valuationDate, options))) {
        const triangle = triangleIn(book, { measure, basis, grain, ...options });
        const expected = triangle.origins.map((origin, row) =>
          triangle.ages.map((_, column) => {
            const date = dayEndingAt(valuationOf(triangle, row, column));
            const own = claims.filter((one) => originOf(one) === origin);
            return date > valuationDate
              ? null
              : sum(own.map((one) => plainly(one, date, options)[measure]));
          }),
        );
        expect(triangle.values).toEqual(expected);
        expect(triangle.origins[0]).toBe(claims.map(originOf).sort()[0]);
      }
    }),
  );
});

test('months and quarters add up to years', () => {
  fc.assert(
    fc.property(books, fc.constantFrom('MONTH', 'QUARTER'), ({ book }, grain) => {
      const request = { measure: 'REPORTED_LOSS' };
      const { origins, ages, values } = triangleIn(book, request);
      const added = coarsen(triangleIn(book, { ...request, grain }), 'YEAR');
      expect(added).toMatchObject({ origins, ages, values });
    }),
  );
});

test('calendar periods add up to the latest diagonal', () => {
  fc.assert(
    fc.property(books, lossOptions, ({ book }, options) => {
      const { values } = triangleIn(book, { measure: 'REPORTED_LOSS', ...options });
      const { periods } = calendarLosses(book, 'QUARTER', options);
      expect(sum(periods.map(({ reported }) => reported))).toBe(
        sum(values.map((row) => row.findLast((value) => value !== null))),
      );
    }),
  );
});

test('a closed calendar period never changes', () => {
  fc.assert(
    fc.property(books, ({ records, book }) => {
      fc.pre(records.some(({ transactionDate }) => transactionDate <= '2021-06-30'));
      const paid = (known) =>
        calendarLosses(known, 'MONTH')
          .periods.filter(({ period, reported }) => period <= '2021-06' && reported !== 0)
          .map(({ period, paid, reported }) => [period, paid, reported]);
      expect(paid(asOf(book, '2021-06-30').book)).toEqual(paid(book));
    }),
  );
});
