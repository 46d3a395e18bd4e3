import { assumptionsShape } from '../../../actuarial/indication/assumptions.ts';
import { exhibitsOf } from '../../../actuarial/indication/exhibits.ts';
import { parse } from '../../../actuarial/parse.ts';
import { bookOf, changes, levels, relativities } from '../premium/books.ts';

export const assume = (typed: object = {}) => parse(assumptionsShape, typed);

export const worked = (book, typed: object = {}) => exhibitsOf(book, assume(typed));

export const effective = (exhibits, path: string) =>
  exhibits.effectiveAssumptions().find((one) => one.path === path);

/** Cumulative rows by year, a column every twelve months. */
export function cells(measure: string, rows: Record<string, number[]>, basis = 'ACCIDENT') {
  return Object.entries(rows).flatMap(([origin, row]) =>
    row.map((value, lag) => ({ measure, basis, origin, age: 12 * (lag + 1), value })),
  );
}

/** Rows of one or more figures, a year each from the first. */
export function yearly(first: number, columns: Record<string, number[]>, key = 'period') {
  return Object.values(columns)[0].map((_, at) => ({
    [key]: `${first + at}`,
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[at]])),
  }));
}

/** Ultimates of 600 and 750, which trend for 3.5 and 2.5 years under FLAT's forecast. */
export const SMALL = {
  exposures: yearly(2020, { earnedPremium: [1000, 1000], earnedExposure: [10, 10] }),
  cells: cells('REPORTED_LOSS', { 2020: [400, 600], 2021: [500] }),
};

export const FLAT = {
  forecast: { effectiveDate: '2023-01-01' },
  lossTrend: { selected: 0 },
  premiumTrend: { selected: 0 },
};

interface Recipe {
  /** The annual growth in writings, in the last three of its eight years. */
  growth?: number;
  /** The annual change in the average relativity. */
  mixDrift?: number;
  lossTrend?: number;
}

const FIRST_YEAR = 2016;
const MONTHS = 96;
const BASE_RATE = 500;
const LOSS_COST = 300;
/** The share of a loss that is still unpaid a year after it happens. */
const UNPAID = 0.3;

/**
 * A noise-free book of annual policies in two territories, made month by month from first
 * principles. Its true change is that of policies written in 2024, at a permissible ratio of 75%.
 */
export function knownBook({ growth = 0, mixDrift = 0, lossTrend = 0.04 }: Recipe = {}) {
  const written = (month) => 1000 * (1 + growth) ** (Math.max(0, month + 0.5 - 60) / 12);
  const relativity = (month) => 1.5 * (1 + mixDrift) ** ((month + 0.5 - 48) / 12);
  const rateIndex = (month) => (month >= 75 ? 1 : 1 / 1.08);
  const earned = (month, perUnit) =>
    total(0, 13, (back) => (written(month - back) * perUnit(month - back)) / (back % 12 ? 12 : 24));
  const losses = (month) =>
    earned(month, relativity) * LOSS_COST * (1 + lossTrend) ** ((month + 0.5) / 12);
  const paid = (month, by) =>
    month < by
      ? losses(month) *
        (1 -
          (UNPAID ** ((by - month) / 12) - UNPAID ** ((by - month - 1) / 12)) *
            (12 / Math.log(UNPAID)))
      : 0;

  const starts = Array.from({ length: MONTHS / 3 }, (_, quarter) => 3 * quarter);
  const quarterAt = (month) => `${FIRST_YEAR + Math.floor(month / 12)}-Q${(month % 12) / 3 + 1}`;
  const inQuarter = (start, ofMonth) => total(start, start + 3, ofMonth);
  const territories = [
    { territory: 'A', factor: 1, share: (month) => 2 - relativity(month) },
    { territory: 'B', factor: 2, share: (month) => relativity(month) - 1 },
  ];

  const book = bookOf({
    rateChanges: changes(['2022-04-01', 0.08]),
    ratingPlans: [{ baseRate: BASE_RATE, relativities: relativities('territory', { A: 1, B: 2 }) }],
    exposures: starts.flatMap((start) =>
      territories.map(({ territory, factor, share }) => {
        const premium = (month) => share(month) * BASE_RATE * factor * rateIndex(month);
        return {
          period: quarterAt(start),
          levels: levels({ territory }),
          writtenExposure: inQuarter(start, (month) => written(month) * share(month)),
          writtenPremium: inQuarter(start, (month) => written(month) * premium(month)),
          earnedExposure: inQuarter(start, (month) => earned(month, share)),
          earnedPremium: inQuarter(start, (month) => earned(month, premium)),
        };
      }),
    ),
    cells: starts.flatMap((start) =>
      starts
        .filter((age) => start + age < MONTHS)
        .map((age) => ({
          measure: 'PAID_LOSS',
          origin: quarterAt(start),
          age: age + 3,
          value: inQuarter(start, (month) => paid(month, start + age + 3)),
        })),
    ),
  });

  const lossRatio = (LOSS_COST * (1 + lossTrend) ** (MONTHS / 12 + 1)) / BASE_RATE;
  return { book, trueChange: lossRatio / 0.75 - 1 };
}

export const KNOWN_PROVISIONS = { provisions: { variableExpenseRatio: 0.25 } };

function total(from: number, to: number, term: (at: number) => number) {
  let sum = 0;
  for (let at = from; at < to; at++) sum += term(at);
  return sum;
}
