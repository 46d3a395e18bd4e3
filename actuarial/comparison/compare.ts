import type { Book } from '../book/book.ts';
import { cannotCompute } from '../failure.ts';
import type { Assumptions } from '../indication/assumptions.ts';
import type { EffectiveAssumption } from '../indication/effective-assumptions.ts';
import type { Exhibits } from '../indication/exhibits.ts';
import { once } from '../once.ts';
import { LINES, priceIfPossible, type ChangeMeasure } from './price.ts';
import { shapleyValues, type ShapleyValue } from './shapley.ts';

/** A scenario as it stands, or as it was signed off: then the book is that of the day. */
export interface Side {
  readonly book: Book;
  readonly exhibits: Exhibits;
}

export interface AssumptionDifference {
  readonly path: string;
  readonly label: string;
  /** Null on a side that has no use for the assumption. */
  readonly before: EffectiveAssumption | null;
  readonly after: EffectiveAssumption | null;
}

type AssumptionGroup = (typeof GROUP_OF)[keyof Assumptions];
export type Driver = 'METHODS' | 'DATA' | AssumptionGroup;

export interface WaterfallBar extends ShapleyValue {
  readonly group: Driver;
  readonly label: string;
}

export interface Comparison {
  readonly before: Exhibits;
  readonly after: Exhibits;
  readonly differences: () => readonly AssumptionDifference[];
  readonly beforeChange: () => number;
  readonly afterChange: () => number;
  /** The bars add up to the change after less the change before. */
  readonly waterfall: () => readonly WaterfallBar[];
}

const GROUP_OF = {
  segment: 'EXPERIENCE',
  experience: 'EXPERIENCE',
  forecast: 'FORECAST',
  onLevelMethod: 'RATE_LEVEL',
  developPremium: 'RATE_LEVEL',
  premiumDevelopment: 'RATE_LEVEL',
  trendExposure: 'PREMIUM_TREND',
  exposureTrend: 'PREMIUM_TREND',
  premiumTrend: 'PREMIUM_TREND',
  development: 'DEVELOPMENT',
  adjustForGrowth: 'DEVELOPMENT',
  growth: 'DEVELOPMENT',
  lossTrend: 'LOSS_TREND',
  provisions: 'PROVISIONS',
  credibility: 'CREDIBILITY',
} as const satisfies Record<keyof Assumptions, string>;

const SECTIONS = Object.keys(GROUP_OF) as (keyof Assumptions)[];

const LABELS: Record<Driver, string> = {
  METHODS: 'Changes to Onlevel',
  DATA: 'New data',
  EXPERIENCE: 'Experience',
  FORECAST: 'Forecast',
  RATE_LEVEL: 'Rate level',
  PREMIUM_TREND: 'Premium trend',
  DEVELOPMENT: 'Development',
  LOSS_TREND: 'Loss trend',
  PROVISIONS: 'Provisions',
  CREDIBILITY: 'Credibility',
};

/** Smaller differences than this are rounding. */
const ROUNDING = 1e-12;

export function compare(
  before: Side,
  after: Side,
  measure: ChangeMeasure = 'INDICATED',
): Comparison {
  const beforeChange = (): number => before.exhibits.indication()[LINES[measure]];
  const afterChange = (): number => after.exhibits.indication()[LINES[measure]];
  return {
    before: before.exhibits,
    after: after.exhibits,
    differences: once(() => differencesOf(before.exhibits, after.exhibits)),
    beforeChange,
    afterChange,
    waterfall: once(() => {
      const total = afterChange() - beforeChange();
      const bars = attributed(before, after, measure);
      // What today's methods do not reproduce of a frozen result is the work of an upgrade.
      const rest = bars.reduce((left, { change }) => left - change, total);
      return Math.abs(rest) > ROUNDING * (1 + Math.abs(total))
        ? [bar('METHODS', { change: rest, turns: [] }), ...bars]
        : bars;
    }),
  };
}

function bar(group: Driver, value: ShapleyValue): WaterfallBar {
  return { group, label: LABELS[group], ...value };
}

function attributed(before: Side, after: Side, measure: ChangeMeasure): WaterfallBar[] {
  const [old, current] = [before.exhibits.assumptions, after.exhibits.assumptions];
  const changed = SECTIONS.filter((section) => !same(old[section], current[section]));
  const drivers: Driver[] = [
    ...(before.book === after.book ? [] : (['DATA'] as const)),
    ...new Set(changed.map((section) => GROUP_OF[section])),
  ];

  const changes = shapleyValues(drivers, (on) => {
    const sections = SECTIONS.map((name) => [
      name,
      (on.includes(GROUP_OF[name]) ? current : old)[name],
    ]);
    const assumptions = Object.fromEntries(sections) as Assumptions;
    return priceIfPossible((on.includes('DATA') ? after : before).book, assumptions, measure);
  });
  if (changes) return drivers.map((group, at) => bar(group, changes[at]!));
  throw cannotCompute(
    'The change cannot be attributed: neither side can be priced with only part of the other in it. Compare two that share a segment and experience periods',
  );
}

/** In value, or in whether it was typed. What someone typed comes first. */
function differencesOf(before: Exhibits, after: Exhibits): AssumptionDifference[] {
  const [old, current] = [before, after].map(
    (side) => new Map(side.effectiveAssumptions().map((one) => [one.path, one])),
  );
  const all = [...new Map([...old!, ...current!]).values()].map(({ path, label }) => ({
    path,
    label,
    before: old!.get(path) ?? null,
    after: current!.get(path) ?? null,
  }));

  const isTyped = (one: EffectiveAssumption | null): boolean => one?.source === 'TYPED';
  const rank = ({ before, after }: AssumptionDifference): number =>
    isTyped(before) || isTyped(after) ? 0 : 1;
  return all
    .filter(
      ({ before, after }) =>
        !same(before?.value, after?.value) || isTyped(before) !== isTyped(after),
    )
    .sort((a, b) => rank(a) - rank(b));
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
