import { cannotCompute } from '../failure.ts';
import { inWords, listed } from '../phrases.ts';
import { earnedExposure } from '../premium/earned.ts';
import { periodsPerYear } from '../time/period.ts';
import {
  calendarTrend,
  defaultCalendarOptions,
  type CalendarTrend,
} from '../trend/calendar-trend.ts';
import { indexNames, indexSeries } from '../trend/indices.ts';
import { componentOf, type LossSeries } from '../trend/loss-series.ts';
import { lossTableSeries } from '../trend/loss-table.ts';
import { observations } from '../trend/series.ts';
import type { LossTrendSource } from './assumptions.ts';
import { choose } from './choice.ts';
import { aggregationFor } from './data-on-hand.ts';
import { developedLossSeries } from './developed-losses.ts';
import { lossOptionsOf } from './experience.ts';
import { calendarWorking, developedWorking } from './loss-point-working.ts';
import type { Review } from './review.ts';
import { firstServed, fittable, trendData, type TrendData } from './trend-data.ts';

export type Component = 'frequency' | 'severity' | 'purePremium';

const FEWEST_CALENDAR_POINTS = 4;

const NAMES: Record<LossTrendSource, string> = {
  ADJUSTED_CALENDAR: 'adjusted calendar',
  UNADJUSTED_CALENDAR: 'unadjusted calendar',
  DEVELOPED_PERIODS: 'developed',
  LOSS_TABLE: 'tabled calendar',
  INDEX: 'the index',
};

/** The source that was typed, or that naming an index implies. */
export function typedSource({
  assumptions: { lossTrend = {} },
}: Review): LossTrendSource | undefined {
  return lossTrend.source ?? (lossTrend.index === undefined ? undefined : 'INDEX');
}

/** The scenario's source: the typed one, or the first of the defaults that can be fitted. */
export function sourceOf(review: Review, component: Component): LossTrendSource {
  const defaults = ['ADJUSTED_CALENDAR', 'DEVELOPED_PERIODS', 'LOSS_TABLE'] as const;
  return (
    typedSource(review) ??
    firstServed(defaults.map((source) => () => servedByDefault(review, source, component)))
  );
}

/** Premium that stands in for exposure also moves with mix and rates, so it is never a default. */
export function servedByDefault(
  review: Review,
  source: LossTrendSource,
  component: Component,
): LossTrendSource {
  const { book } = review.segment();
  if (source === 'DEVELOPED_PERIODS') {
    const { basis, grain } = review.lossBasis();
    earnedExposure(book, grain, aggregationFor(basis));
  }
  if (source === 'ADJUSTED_CALENDAR' && calendarOf(review).premiumStandsIn)
    throw cannotCompute(
      'The book has no earned exposure. Bring it, or choose a source, in which premium will stand in',
    );

  const { series } = fittable(lossTrendData(review, source, component));
  const points = observations(series).length;
  if (source === 'ADJUSTED_CALENDAR' && points < FEWEST_CALENDAR_POINTS)
    throw cannotCompute(
      `A calendar trend needs ${FEWEST_CALENDAR_POINTS} complete periods, and the book has ${points}: bring more, or quarters`,
    );
  return source;
}

export function lossTrendData(
  review: Review,
  source: LossTrendSource,
  component: Component,
): TrendData {
  const typed = review.assumptions.lossTrend ?? {};
  const { yearEndMonth, policyTermMonths } = review.wholeBook.settings;
  const isIndex = source === 'INDEX';
  const byPolicy = source === 'DEVELOPED_PERIODS' && review.lossBasis().basis === 'POLICY';
  return trendData(
    {
      id: `lossTrend/${component}`,
      name: `${NAMES[source]} ${isIndex ? indexName(review) : inWords(component)}`,
      unit: isIndex || component === 'frequency' ? 'NUMBER' : 'AMOUNT',
      kind: 'LOSS',
      series: componentOf(lossSeriesOf(review, source), component),
      working: component === 'purePremium' ? pointWorking(review, source) : undefined,
      choices: [
        choose('lossTrend/source', typed.source, source),
        ...(isIndex ? [choose('lossTrend/index', typed.index, indexName(review))] : []),
      ],
    },
    typed,
    yearEndMonth,
    byPolicy ? policyTermMonths / 2 : 0,
  );
}

/** A source's series, of the scenario's own segment and losses. */
export function lossSeriesOf(review: Review, source: LossTrendSource): LossSeries {
  const { book } = review.segment();
  switch (source) {
    case 'ADJUSTED_CALENDAR':
      return calendarOf(review).adjusted;
    case 'UNADJUSTED_CALENDAR':
      return calendarOf(review).unadjusted;
    case 'DEVELOPED_PERIODS':
      return developedLossSeries(review);
    case 'LOSS_TABLE':
      return lossTableSeries(book, { grain: review.assumptions.lossTrend?.grain });
    case 'INDEX': {
      const prices = indexSeries(book, indexName(review));
      const lacking = cannotCompute(
        'An index measures the cost of claims, and not how many there are',
      );
      return { purePremium: prices, severity: prices, frequency: lacking, exposure: lacking };
    }
  }
}

function pointWorking(review: Review, source: LossTrendSource): TrendData['working'] {
  if (source === 'DEVELOPED_PERIODS') return developedWorking(review);
  if (source === 'LOSS_TABLE' || source === 'INDEX') return undefined;
  const adjusted = source === 'ADJUSTED_CALENDAR';
  return calendarWorking(
    review.segment().book,
    calendarOf(review),
    lossOptionsOf(review),
    adjusted,
  );
}

function calendarOf(review: Review): CalendarTrend {
  const { book } = review.segment();
  const grain = review.assumptions.lossTrend?.grain;
  const options = grain
    ? ({ grain, window: periodsPerYear(grain), olderLags: 'DROP' } as const)
    : defaultCalendarOptions(book);
  return calendarTrend(book, { ...options, ...lossOptionsOf(review) });
}

function indexName({ wholeBook, assumptions }: Review): string {
  const names = indexNames(wholeBook);
  const name = assumptions.lossTrend?.index ?? (names.length === 1 ? names[0] : undefined);
  if (name !== undefined) return name;
  throw cannotCompute(
    names.length === 0
      ? 'The book has no index to fit the loss trend to: import one, or choose another source'
      : `Name the index to fit the loss trend to: the book has ${listed(names)}`,
  );
}
