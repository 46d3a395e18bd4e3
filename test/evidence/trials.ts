import type { Book } from '../../actuarial/book/book.ts';
import { growthCheck, type GrowthCheck } from '../../actuarial/comparison/growth-check.ts';
import { price } from '../../actuarial/comparison/price.ts';
import { indexIds } from '../../actuarial/ledger/id-index.ts';
import { parametersOf, type SimulationOptions } from '../../actuarial/simulation/parameters.ts';
import { simulate } from '../../actuarial/simulation/simulate.ts';
import { calendarTrend, defaultCalendarOptions } from '../../actuarial/trend/calendar-trend.ts';
import { developedSeries } from '../../actuarial/trend/developed-trend.ts';
import { fitTrend } from '../../actuarial/trend/fit.ts';
import { componentOf, type LossSeries } from '../../actuarial/trend/loss-series.ts';

export const KINDS: Record<string, SimulationOptions> = {
  Steady: { example: 'STEADY' },
  'Growing 20% throughout': { example: 'STEADY', growth: Array(10).fill(0.2) },
  'Growing ever faster': { example: 'GROWING' },
  Shrinking: { example: 'SHRINKING' },
  'Shifting mix': { example: 'SHIFTING' },
};

/** The developed contenders get every other correction, so that only the trend's source differs. */
const OTHER_CORRECTIONS = {
  onLevelMethod: 'EXTENSION_OF_EXPOSURES',
  adjustForGrowth: true,
  growth: { model: 'EXPOSURE_WEIGHTS' },
} as const;

export const CONTENDERS = [
  'Standard',
  'Corrected',
  'Developed, 10 years',
  'Developed, 5 years',
] as const;

/** How the methods did on one book. It holds plain numbers, so that the book can be freed. */
export interface Trial {
  readonly kind: string;
  readonly policies: number;
  readonly claims: number;
  /** Each contender's indicated change less the true one. */
  readonly errors: Record<(typeof CONTENDERS)[number], number>;
  readonly effects: Pick<
    GrowthCheck['effects'][number],
    'label' | 'change' | 'material' | 'withinNoise'
  >[];
  readonly noise: number;
  /** By source: whether the fit's 95% interval holds the true trend. */
  readonly intervalHolds: Record<string, boolean>;
}

export function runTrial(kind: string, more: SimulationOptions): Trial {
  const options = { ...KINDS[kind], ...more };
  const { book, assumptions, trueChange } = simulate(options);
  const { policies, frequencyTrend, severityTrend, mixDrift } = parametersOf(options);
  const trueTrend = (1 + frequencyTrend) * (1 + severityTrend) * (1 + mixDrift) - 1;

  const check = growthCheck(book, assumptions);
  if (check.untested.length > 0) throw new Error(check.untested[0]!.reason);
  const developed = (latest: number): number =>
    price(book, {
      ...assumptions,
      ...OTHER_CORRECTIONS,
      lossTrend: { source: 'DEVELOPED_PERIODS', latest },
    });

  return {
    kind,
    policies,
    claims: indexIds(book.claims.columns.claimId)
      .first()
      .filter((first, row) => first === row).length,
    errors: {
      Standard: check.standardChange - trueChange,
      Corrected: check.correctedChange - trueChange,
      'Developed, 10 years': developed(10) - trueChange,
      'Developed, 5 years': developed(5) - trueChange,
    },
    effects: check.effects.map(({ label, change, material, withinNoise }) => ({
      label,
      change,
      material,
      withinNoise,
    })),
    noise: check.noise!,
    intervalHolds: intervalsHolding(trueTrend, book),
  };
}

function intervalsHolding(trend: number, book: Book): Trial['intervalHolds'] {
  const fitOf = (source: LossSeries) => fitTrend(componentOf(source, 'purePremium'));
  const holds = (lower: number | null, upper: number | null) => lower! <= trend && trend <= upper!;

  const quarters = fitOf(calendarTrend(book, defaultCalendarOptions(book)).adjusted);
  const years = fitOf(calendarTrend(book, { olderLags: 'DROP' }).adjusted);
  const developed = fitOf(developedSeries(book, { growth: OTHER_CORRECTIONS.growth }));
  return {
    'Year-ending quarters': holds(quarters.lower, quarters.upper),
    'The same, widened': holds(quarters.widenedLower, quarters.widenedUpper),
    'Calendar years': holds(years.lower, years.upper),
    'Developed years': holds(developed.lower, developed.upper),
  };
}
