import fc from 'fast-check';
import { expect } from 'vitest';
import { z } from 'zod';
import { EMPTY_BOOK, type Book } from '../../../actuarial/book/book.ts';
import { ratingPlanShape } from '../../../actuarial/book/rating-plan.ts';
import * as rows from '../../../actuarial/book/rows.ts';
import { settingsShape } from '../../../actuarial/book/settings.ts';
import { claimLedger, claimRecordShape } from '../../../actuarial/ledger/claim-ledger.ts';
import { policyLedger, policyRecordShape } from '../../../actuarial/ledger/policy-ledger.ts';
import { addDays, civilDate } from '../../../actuarial/time/civil-date.ts';

const bookShape = z.object({
  rateChanges: z.array(rows.rateChangeShape).default([]),
  ratingPlans: z.array(ratingPlanShape).default([]),
  exposures: z.array(rows.exposureRowShape).default([]),
  cells: z.array(rows.cellShape).default([]),
  ultimates: z.array(rows.givenUltimateShape).default([]),
  operatingFigures: z.array(rows.operatingRowShape).default([]),
  lossFigures: z.array(rows.lossFigureRowShape).default([]),
  indexPoints: z.array(rows.indexPointShape).default([]),
  policies: z.array(policyRecordShape).default([]).transform(policyLedger),
  claims: z.array(claimRecordShape).default([]).transform(claimLedger),
});

/** A book from plain input, with its settings beside its rows. */
export function bookOf(input: Record<string, unknown>): Book {
  return { ...EMPTY_BOOK, ...bookShape.parse(input), settings: settingsShape.parse(input) };
}

export function changes(...list: [date: string, change: number, scope?: string][]) {
  return list
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([effectiveDate, change, scope], id) => ({ id: `${id}`, effectiveDate, change, scope }));
}

export function levels(byVariable: Record<string, string>) {
  return Object.entries(byVariable).map(([variable, level]) => ({ variable, level }));
}

export function relativities(variable: string, byLevel: Record<string, number>) {
  return Object.entries(byLevel).map(([level, relativity]) => ({ variable, level, relativity }));
}

/** An annual policy of one exposure, unless `rest` says otherwise. */
export function policy(policyId: string, effectiveDate: string, premium: number, rest = {}) {
  const expirationDate = `${Number(effectiveDate.slice(0, 4)) + 1}${effectiveDate.slice(4)}`;
  return { policyId, effectiveDate, expirationDate, exposure: 1, premium, ...rest };
}

/** Matches numbers to some decimal places, and nulls exactly. */
export function near(values: readonly (number | null)[], places = 8) {
  return values.map((value) => (value === null ? null : expect.closeTo(value, places)));
}

export const codesOf = ({ notes }: { notes: readonly { code: string }[] }) =>
  notes.map(({ code }) => code);

const dayOf = (offset: number) => addDays(civilDate('2019-01-01'), offset);

/** Policies of any term, with changes in mid-term, of either sign, booked early or late. */
export const anyPolicies = fc.array(
  fc
    .record({
      id: fc.integer({ min: 1, max: 6 }),
      effective: fc.oneof(fc.constantFrom(0, 181), fc.nat(900)),
      days: fc.oneof(fc.constant(365), fc.integer({ min: 1, max: 800 })),
      elapsed: fc.oneof(fc.constant(0), fc.nat(99)),
      lag: fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 500 })),
      exposure: fc.integer({ min: -2, max: 9 }),
      premium: fc.integer({ min: -500, max: 2000 }),
      territory: fc.constantFrom('A', 'B'),
    })
    .map(({ id, effective, days, elapsed, lag, exposure, premium, territory }) => {
      const start = effective + Math.floor((days * elapsed) / 100);
      return {
        policyId: `P${id}`,
        effectiveDate: dayOf(effective),
        expirationDate: dayOf(effective + days),
        transactionDate: dayOf(start),
        bookedDate: dayOf(start + lag),
        exposure,
        premium,
        levels: levels({ territory }),
      };
    }),
  { minLength: 1, maxLength: 12 },
);

export const anyDate = fc.nat(1400).map(dayOf);

export const anySettings = fc.record({
  policyTermMonths: fc.constantFrom(1, 6, 12, 18),
  dayCount: fc.constantFrom('MONTHS', 'DAYS'),
  yearEndMonth: fc.integer({ min: 1, max: 12 }),
  earningPattern: fc.constantFrom(undefined, [0.1, 0.2, 0.3, 0.4], [0, 0.7, 0.3]),
});

export const anyChanges = fc
  .array(
    fc.tuple(
      anyDate,
      fc.integer({ min: -20, max: 30 }).map((points) => points / 100),
      fc.constantFrom('NEW_AND_RENEWAL', 'IN_FORCE'),
    ),
    { maxLength: 5 },
  )
  .map((list) => changes(...list));
