import { NO_ASSUMPTIONS } from '../../actuarial/indication/assumptions.ts';
import { lossSeriesOf } from '../../actuarial/indication/loss-trend-source.ts';
import { review } from '../../actuarial/indication/review.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { LossTrendSourceEnum } from './assumptions-input.ts';
import { LossSeriesRef } from '../trend/loss-series.ts';

builder.objectField(BookRef, 'lossTrendSeries', (t) =>
  t.field({
    type: LossSeriesRef,
    nullable: true,
    description: "A source's series, as a scenario with no assumptions would fit them.",
    args: {
      source: t.arg({ type: LossTrendSourceEnum, required: true, description: 'The source.' }),
    },
    resolve: async (book, { source }) =>
      lossSeriesOf(review(await book.data(), NO_ASSUMPTIONS), source),
  }),
);
