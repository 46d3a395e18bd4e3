import { ifComputable } from '../../failure.ts';
import type { Period } from '../../time/period.ts';
import type { GrowthAdjustment } from '../growth/growth-adjustment.ts';
import { onCycle, type Triangle } from '../triangle/triangle.ts';
import { averageOf, pairsToAverage } from './averages.ts';
import type { Average, DevelopmentOptions } from './options.ts';

interface UsualAverage {
  readonly label: string;
  readonly average: Average;
  readonly latest?: number;
  readonly excludeHighLow: boolean;
}

export interface AverageRow extends UsualAverage {
  /** One a step of the on-cycle triangle; null where the ratios give no such average. */
  readonly factors: readonly (number | null)[];
  /** At each step, those whose ratios are averaged. */
  readonly origins: readonly (readonly Period[])[];
}

const USUAL_AVERAGES: readonly UsualAverage[] = [
  { label: 'Volume, all', average: 'VOLUME', excludeHighLow: false },
  { label: 'Volume, latest 5', average: 'VOLUME', latest: 5, excludeHighLow: false },
  { label: 'Volume, latest 3', average: 'VOLUME', latest: 3, excludeHighLow: false },
  { label: 'Simple, all', average: 'SIMPLE', excludeHighLow: false },
  { label: 'Simple, latest 5', average: 'SIMPLE', latest: 5, excludeHighLow: false },
  { label: 'Simple, latest 3', average: 'SIMPLE', latest: 3, excludeHighLow: false },
  { label: 'Simple, all, ex hi/lo', average: 'SIMPLE', excludeHighLow: true },
  {
    label: 'Simple, latest 5, ex hi/lo',
    average: 'SIMPLE',
    latest: 5,
    excludeHighLow: true,
  },
  { label: 'Median', average: 'MEDIAN', excludeHighLow: false },
  { label: 'Geometric', average: 'GEOMETRIC', excludeHighLow: false },
];

/** The averages that a reviewer chooses among, each without the excluded ratios. */
export function usualAverages(
  triangle: Triangle,
  { exclusions }: DevelopmentOptions,
  growth?: GrowthAdjustment,
): AverageRow[] {
  return USUAL_AVERAGES.map((usual) => {
    const steps = pairsToAverage(onCycle(triangle), { ...usual, exclusions }, growth?.onCycle);
    const factors = steps.map((pairs) => ifComputable(() => averageOf(pairs, usual.average)));
    const origins = steps.map((pairs) => pairs.map(({ origin }) => origin));
    return { ...usual, factors, origins };
  });
}
