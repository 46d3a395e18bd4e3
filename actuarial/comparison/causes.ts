import { sum } from '../arithmetic.ts';
import { cannotCompute } from '../failure.ts';
import { lossTrendData } from '../indication/loss-trend-source.ts';
import { componentToFit } from '../indication/loss-trend.ts';
import type { Review } from '../indication/review.ts';
import { firstServed } from '../indication/trend-data.ts';
import type { Pattern } from '../losses/development/pattern.ts';
import { growthFreeRatios } from '../losses/growth/growth-adjustment.ts';
import { linkRatios, type Rows } from '../losses/triangle/triangle.ts';
import { amount, capitalised, inWords, percent, signedPercent } from '../phrases.ts';
import { exposureTable } from '../premium/exposure-table.ts';
import { overallRelativity } from '../premium/mix.ts';
import { grainOf } from '../time/period.ts';
import { fitTrend } from '../trend/fit.ts';
import { observations, seriesOf, type Series } from '../trend/series.ts';
import type { Unit } from '../working/figure.ts';

/** What in the book's own numbers makes the standard method go wrong. */
export interface Cause {
  /** The first part of a sentence, which the effect on the indication completes. */
  readonly finding: string;
  readonly chart: () => Chart;
}

export interface Chart {
  readonly title: string;
  readonly unit: Unit;
  readonly lines: readonly { readonly name: string; readonly series: Series }[];
}

export function writingsCause(standard: Review, corrected: Review): Cause {
  const total = (review: Review): number =>
    sum(review.premium().periods.map(({ onLevel }) => onLevel.value));
  const method = inWords(corrected.rateLevel().method);
  return {
    finding: `On-level premium is ${whole(total(standard))} by the parallelogram, which takes writings as even, and ${whole(total(corrected))} by ${method}`,
    chart: () => exposureChart(corrected),
  };
}

function whole(value: number): string {
  return amount(Math.round(value));
}

/** Written by quarter if the book has it, since that is what the parallelogram takes as level. */
function exposureChart(review: Review): Chart {
  const views = (['written', 'earned'] as const).flatMap((basis) =>
    (['CALENDAR', 'POLICY'] as const).flatMap((aggregation) =>
      (['QUARTER', 'YEAR'] as const).map((grain) => (): Chart => {
        const table = exposureTable(review.segment().book, { aggregation, grain });
        const points = table.map(({ period, exposure }) => ({ period, value: exposure[basis] }));
        const last = points.findLastIndex(({ value }) => value);
        if (last < 0) throw cannotCompute('The book has no exposure to chart');
        const name = `${capitalised(basis)} exposure`;
        const lines = [{ name, series: seriesOf(points.slice(0, last + 1)) }];
        return { title: `${name} by ${inWords(grain)}`, unit: 'EXPOSURE', lines };
      }),
    ),
  );
  return firstServed(views);
}

export function mixCause(standard: Review, corrected: Review): Cause {
  if (standard.wholeBook.ratingPlans.length === 0)
    throw cannotCompute(
      'The shift in mix needs a rating plan, and exposure by its rating levels: bring them',
    );

  const [without, withMix] = [standard.premiumTrend().data(), corrected.premiumTrend().data()];
  const relativity = overallRelativity(standard.segment().book, {
    basis: without.kind === 'WRITTEN_PREMIUM' ? 'WRITTEN' : 'EARNED',
    grain: grainOf(observations(without.series)[0]!.period),
  });
  const drift = fitTrend(relativity, { latest: standard.assumptions.premiumTrend?.latest });
  return {
    finding: `The average relativity drifts by ${signedPercent(drift.annualTrend)} a year, and average premium trends at ${signedPercent(withMix.fit().annualTrend)} with that drift and at ${signedPercent(without.fit().annualTrend)} without it`,
    chart: () => ({
      title: 'Average relativity under the current plan',
      unit: 'FACTOR',
      lines: [{ name: 'All rating variables', series: relativity }],
    }),
  };
}

export function calendarCause(review: Review): Cause {
  const component = componentToFit(review);
  const unadjusted = lossTrendData(review, 'UNADJUSTED_CALENDAR', component);
  const adjusted = lossTrendData(review, 'ADJUSTED_CALENDAR', component);
  const [before, after] = [unadjusted.fit(), adjusted.fit()];
  const interval =
    after.widenedLower === null || after.widenedUpper === null
      ? ''
      : ` (${signedPercent(after.widenedLower)} to ${signedPercent(after.widenedUpper)})`;
  return {
    finding: `Calendar ${inWords(component)} trends at ${signedPercent(before.annualTrend)} a year, and at ${signedPercent(after.annualTrend)}${interval} once each payment is set against the exposure that produced it`,
    chart: () => ({
      title: `Paid calendar ${inWords(component)}`,
      unit: adjusted.unit,
      lines: [
        { name: 'Unadjusted', series: unadjusted.series },
        { name: 'Adjusted for exposure', series: adjusted.series },
      ],
    }),
  };
}

export function developmentCause(standard: Review, corrected: Review): Cause {
  const [observed, growthFree] = [standard.lossDevelopment(), corrected.lossDevelopment()];
  const { triangle, growth } = growthFree.pattern;
  if (triangle.ages.length < 2)
    throw cannotCompute('The triangle has one age, and so no link ratios: bring later valuations');

  const last = standard.experience().periods.at(-1)!;
  const origin = triangle.origins.includes(last) ? last : growthFree.pattern.origins.at(-1)!.origin;
  const [before, after] = [observed, growthFree].map(({ of }) =>
    of(origin).factorToUltimate.value.toFixed(3),
  );
  return {
    finding: `${mostDistorted(growthFree.pattern)}${origin} develops by ${before} on observed link ratios and by ${after} on growth-free ones`,
    chart: () => ({
      title: `Link ratios from ${triangle.ages[0]} to ${triangle.ages[1]} months`,
      unit: 'FACTOR',
      lines: [
        { name: 'Observed', series: firstColumn(growthFree.pattern, linkRatios(triangle)) },
        {
          name: 'Growth-free',
          series: firstColumn(growthFree.pattern, growthFreeRatios(triangle, growth!)),
        },
      ],
    }),
  };
}

/** It may be an old origin, such as the book's first, whose link ratios are in every average. */
function mostDistorted({ triangle, growth }: Pattern): string {
  const distortions = growth!.adjustments.map(([first]) => 1 / first! - 1);
  const largest = distortions.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  if (percent(largest) === percent(0)) return '';
  const origin = triangle.origins[distortions.indexOf(largest)];
  return `The change in exposure within ${origin} moves its first link ratio by ${signedPercent(largest)}, the most of any period, and `;
}

function firstColumn({ triangle }: Pattern, ratios: Rows): Series {
  const points = triangle.origins.map((period, row) => ({ period, value: ratios[row]![0] }));
  return seriesOf(points.filter(({ value }) => value != null));
}
