import { parse } from '../../actuarial/parse.ts';
import { developedSeries, developedTrendShape } from '../../actuarial/trend/developed-trend.ts';
import { indexNames, indexSeries } from '../../actuarial/trend/indices.ts';
import { withNotes } from '../../actuarial/trend/loss-series.ts';
import { lossTableSeries, lossTableShape } from '../../actuarial/trend/loss-table.ts';
import type { Series } from '../../actuarial/trend/series.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { GrainEnum, MeasureEnum, OriginBasisEnum } from '../conventions.ts';
import { LOSS_ARGUMENTS, within } from '../losses/arguments.ts';
import { DevelopmentInput, GrowthInput } from '../losses/inputs.ts';
import { LossSeriesRef } from './loss-series.ts';
import { SeriesRef } from './series.ts';

// The sources of loss trend that stand beside the calendar periods' payments.

const OutsideIndexRef = builder
  .objectRef<{ name: string; series: Series }>('OutsideIndex')
  .implement({
    description: 'A series from outside the book, such as a price or wage index.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'The name that it was given.' }),
      series: t.expose('series', { type: SeriesRef, description: 'Its points.' }),
    }),
  });

builder.objectFields(BookRef, (t) => ({
  developedTrend: t.field({
    type: LossSeriesRef,
    nullable: true,
    description: "Loss trend from each origin period's ultimates, over its own exposure.",
    args: {
      basis: t.arg({ type: OriginBasisEnum, description: 'Default: ACCIDENT.' }),
      measure: t.arg({ type: MeasureEnum, description: 'Default: REPORTED_LOSS, else PAID_LOSS.' }),
      development: t.arg({ type: DevelopmentInput, description: 'How the losses are developed.' }),
      growth: t.arg({
        type: GrowthInput,
        description: 'Given, even empty, it makes the development growth-free.',
      }),
      ...LOSS_ARGUMENTS,
    },
    resolve: async (view, args) =>
      within(await view.data(), args, ({ book, notes }) =>
        withNotes(developedSeries(book, parse(developedTrendShape, args)), notes),
      ),
  }),

  lossTableTrend: t.field({
    type: LossSeriesRef,
    nullable: true,
    description: "Loss trend from the book's plain table of calendar-period figures.",
    args: {
      grain: t.arg({ type: GrainEnum, description: 'Default: that of most of its rows.' }),
      window: t.arg.int({ description: 'How many periods each point covers. Default: 1.' }),
    },
    resolve: async (book, args) => lossTableSeries(await book.data(), parse(lossTableShape, args)),
  }),

  indices: t.field({
    type: [OutsideIndexRef],
    description: 'The outside series that the book holds, by name.',
    async resolve(view) {
      const book = await view.data();
      return indexNames(book).map((name) => ({ name, series: indexSeries(book, name) }));
    },
  }),
}));
