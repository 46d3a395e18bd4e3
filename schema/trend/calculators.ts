import { z } from 'zod';
import { settingsShape } from '../../actuarial/book/settings.ts';
import { parse } from '../../actuarial/parse.ts';
import { civilDateShape } from '../../actuarial/time/civil-date.ts';
import { completeForecast, forecastShape } from '../../actuarial/trend/forecast.ts';
import { periodValuesShape, seriesOf } from '../../actuarial/trend/series.ts';
import { trendPeriod } from '../../actuarial/trend/trend-period.ts';
import { builder } from '../builder.ts';
import { CalculatorsRef } from '../calculators.ts';
import { OriginBasisEnum, PeriodValueInput } from '../conventions.ts';
import { ForecastInput, TrendKindEnum, TrendPeriodRef } from './forecast.ts';
import { SeriesRef } from './series.ts';

/** With no book there is no end of data to default the effective date from. */
const datedForecastShape = forecastShape.extend({
  effectiveDate: z.string('give the date on which the new rates start').pipe(civilDateShape),
});

builder.objectFields(CalculatorsRef, (t) => ({
  series: t.field({
    type: SeriesRef,
    description: 'Any figures by period, to fit a trend to.',
    args: {
      points: t.arg({
        type: [PeriodValueInput],
        required: true,
        description: 'Of one grain, in any order.',
      }),
    },
    resolve: (_, { points }) => seriesOf(parse(periodValuesShape, points, 'points')),
  }),

  trendPeriod: t.field({
    type: TrendPeriodRef,
    description: "How long one period's losses or premium are trended for.",
    args: {
      kind: t.arg({ type: TrendKindEnum, required: true, description: 'What is being trended.' }),
      period: t.arg({ type: 'Period', required: true, description: 'The experience period.' }),
      basis: t.arg({
        type: OriginBasisEnum,
        required: true,
        defaultValue: 'ACCIDENT',
        description: 'A calendar period is trended like an accident period.',
      }),
      policyTermMonths: t.arg.int({
        required: true,
        defaultValue: 12,
        description: "The term of the experience's policies.",
      }),
      yearEndMonth: t.arg.int({ description: 'The month in which years end. Default: 12.' }),
      forecast: t.arg({
        type: ForecastInput,
        required: true,
        description: 'The new rates. Its effective date is needed.',
      }),
    },
    resolve: (_, { kind, period, basis, forecast, ...calendar }) => {
      const settings = parse(settingsShape, calendar);
      const given = parse(datedForecastShape, forecast, 'forecast');
      const defaults = { ...settings, effectiveDate: given.effectiveDate };
      return trendPeriod(kind, period, basis, settings, completeForecast(given, defaults));
    },
  }),
}));
