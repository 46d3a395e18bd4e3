import type { Schema } from '../../graphql.ts';
import { decimals, type Format } from '../../kit/format/format.ts';
import type { PathValue } from '../../live/assumption-paths.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { TREND, type Fit } from '../trend/series.ts';
import type { LossSeries, Series } from './queries.ts';

export type SourceName = Schema<'LossTrendSource'>;

export const SOURCE_NAMES: Readonly<Record<SourceName, string>> = {
  ADJUSTED_CALENDAR: 'Adjusted calendar',
  UNADJUSTED_CALENDAR: 'Unadjusted calendar',
  DEVELOPED_PERIODS: 'Developed periods',
  LOSS_TABLE: 'Loss table',
  INDEX: 'Index',
};

/** Each source keeps its colour and shape from chart to chart. */
export const TONES: Readonly<Record<SourceName, number>> = {
  ADJUSTED_CALENDAR: 0,
  UNADJUSTED_CALENDAR: 1,
  DEVELOPED_PERIODS: 2,
  LOSS_TABLE: 3,
  INDEX: 4,
};

export const COMPONENT_NAMES = {
  purePremium: 'Pure premium',
  frequency: 'Frequency',
  severity: 'Severity',
} as const;
export type Component = keyof typeof COMPONENT_NAMES;

/** The series that one source gives. */
export interface Source {
  readonly name: SourceName;
  /** Beside others of its kind: "Adjusted". */
  readonly label: string;
  readonly series: LossSeries;
  /** How a point of each is made, for its working. */
  readonly formulas: Readonly<Record<'purePremium' | 'frequency', string>>;
}

/** The scenario's curve and points, by which every source is fitted. */
export function useFitOptions(): { model: Schema<'TrendModel'>; latest: number | null } {
  const { typed } = useAssumptions();
  return { model: typed('lossTrend/model') ?? 'EXPONENTIAL', latest: typed('lossTrend/latest') };
}

export function exposureName({ exposure }: LossSeries): string {
  const standsIn = exposure?.notes.some(({ code }) => code === 'PREMIUM_AS_EXPOSURE');
  return standsIn ? 'On-level premium' : 'Earned exposure';
}

/** Four figures at least, since a frequency may be 0.05 a car or 0.00002 a dollar. */
export function formatOf({ points }: Pick<Series, 'points'>): Format<number> {
  const largest = Math.max(0, ...points.map(({ value }) => Math.abs(value ?? 0))) || 1;
  if (largest >= 1000) return decimals(0);
  return decimals(Math.min(10, Math.max(2, 3 - Math.floor(Math.log10(largest)))));
}

/** "+3.10% to +6.90%". Two points give no interval. */
export function intervalOf({ widenedLower, widenedUpper }: Fit): string | undefined {
  if (widenedLower === null || widenedUpper === null) return undefined;
  return `${TREND.show(widenedLower)} to ${TREND.show(widenedUpper)}`;
}

/** A rate typed whole overrides frequency and severity, so typing either of those clears it. */
export function typedRate(component: Component, rate: number | null): PathValue[] {
  const overriding = component === 'purePremium' ? [] : ['selected', 'annualAmount'];
  return [
    { path: `lossTrend/${component === 'purePremium' ? 'selected' : component}`, value: rate },
    ...(rate === null
      ? []
      : overriding.map((field) => ({ path: `lossTrend/${field}`, value: null }))),
  ];
}
