import { graphql, type FragmentOf } from '../../graphql.ts';
import type { Line } from '../../kit/chart/period-chart.tsx';
import { changes } from '../../kit/format/format.ts';

export type TrendName = 'premiumTrend' | 'lossTrend' | 'exposureTrend';

/** A tenth of a point a year matters over several years, so trends show two places. */
export const TREND = changes(2);

const FIT = graphql(`
  fragment FitParts on TrendFit {
    model
    latest
    annualTrend
    slope
    rSquared
    widenedLower
    widenedUpper
    periods
    fitted
    notes {
      code
      message
    }
  }
`);

/** The operation that spreads it declares `$model`. */
export const FITTED_SERIES = graphql(
  `
    fragment FittedSeries on Series {
      window
      points {
        period
        value
        annualChange
      }
      notes {
        message
      }
      fits(model: $model) {
        ...FitParts
      }
    }
  `,
  [FIT],
);

export const SCENARIO_TREND = graphql(
  `
    fragment ScenarioTrendParts on ScenarioTrend {
      rate
      projectedRate
      pivotDate
      source
      kind
      description
      notes {
        code
        message
      }
      fit {
        ...FitParts
      }
    }
  `,
  [FIT],
);

export const TREND_STEP = graphql(`
  fragment TrendStepParts on TrendStep {
    from
    to
    years
    rate
    factor
  }
`);

export type Fit = FragmentOf<typeof FIT>;
export type FittedSeries = FragmentOf<typeof FITTED_SERIES>;
export type ScenarioTrend = FragmentOf<typeof SCENARIO_TREND>;
export type TrendStep = FragmentOf<typeof TREND_STEP>;

/** One experience period on its way to the forecast. */
export interface TrendedPeriod {
  readonly period: string;
  readonly trendFactor: number | null;
  readonly steps: readonly TrendStep[];
}

/** A fit as a chart's dashed line. It takes the tone of the series that it runs through. */
export function fitLine({ periods, fitted, annualTrend }: Fit, tone = 0): Line {
  return {
    label: `Fit to ${periods.length} points, ${TREND.show(annualTrend)} a year`,
    points: periods.map((period, at) => ({ period, value: fitted[at] })),
    fitted: true,
    tone,
  };
}

/** The first step takes each period straight to the latest average, and so has no annual rate. */
export function stepsByRatio(trend: ScenarioTrend | null | undefined): boolean {
  return trend?.rate === null && trend.source === 'FITTED';
}
