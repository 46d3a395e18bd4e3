import { componentOf, type LossSeries } from '../../actuarial/trend/loss-series.ts';
import { builder } from '../builder.ts';
import { SeriesRef } from './series.ts';

export const LossSeriesRef = builder.objectRef<LossSeries>('LossSeries').implement({
  description: 'What one source says of loss trend.',
  fields: (t) => {
    const part = (component: keyof LossSeries, description: string): ReturnType<typeof t.field> =>
      t.field({
        type: SeriesRef,
        nullable: true,
        description,
        resolve: (source) => componentOf(source, component),
      });
    return {
      frequency: part('frequency', 'Claims per unit of exposure.'),
      severity: part('severity', 'Losses per claim.'),
      purePremium: part('purePremium', 'Losses per unit of exposure.'),
      exposure: part('exposure', "Each point's earned exposure, or the premium that stands in."),
    };
  },
});
