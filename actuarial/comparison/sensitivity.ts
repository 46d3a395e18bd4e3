import type { Book } from '../book/book.ts';
import { badInput, ifComputable, limitExceeded } from '../failure.ts';
import { patchAssumptions, type AssumptionsPatch } from '../indication/assumption-fields.ts';
import type { Assumptions } from '../indication/assumptions.ts';
import {
  effectiveAssumptions,
  type EffectiveAssumption,
} from '../indication/effective-assumptions.ts';
import { outcome } from '../indication/outcome.ts';
import { review, type Review } from '../indication/review.ts';
import type { Trend } from '../indication/trend.ts';
import { LIMITS } from '../limits.ts';
import type { Unit } from '../working/figure.ts';
import { price, priceIfPossible, type ChangeMeasure } from './price.ts';

interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface StatedRange extends Interval {
  readonly path: string;
}

export type RangeSource = 'FITTED' | 'STATED' | 'DEFAULT';

export interface SensitivityBar extends StatedRange {
  readonly label: string;
  readonly unit: Unit | null;
  readonly value: number;
  readonly rangeSource: RangeSource;
  /** Null where the scenario cannot be priced at that end. */
  readonly changeAtLow: number | null;
  readonly changeAtHigh: number | null;
}

export interface Sensitivity {
  readonly indicatedChange: number;
  /** Widest first, as in a tornado chart. */
  readonly bars: readonly SensitivityBar[];
}

type Range = StatedRange & Pick<SensitivityBar, 'rangeSource'>;
type Numeric = EffectiveAssumption & { readonly value: number };

/** How far either way a main assumption is moved when it has no interval and no stated range. */
const DEFAULT_STEP = 0.01;

const ALWAYS_VARIED =
  /^(\w+Trend\/(selected|projected)|development\/(tail|expectedLossRatio)|provisions\/(\w+Ratio|profitProvision))$/;
const VARIED_IF_TYPED = /^provisions\/\w+Load$/;

/** The indication at each end of each main assumption's range, with the others held. */
export function sensitivity(
  book: Book,
  assumptions: Assumptions,
  stated: readonly StatedRange[] = [],
  measure: ChangeMeasure = 'INDICATED',
): Sensitivity {
  const indicatedChange = price(book, assumptions, measure);
  const stages = review(book, assumptions);
  const numeric = effectiveAssumptions(stages).filter(
    (one): one is Numeric => typeof one.value === 'number',
  );
  checkStated(stated, numeric, assumptions);

  const ranges = [
    ...numeric.flatMap(defaultRange),
    ...fittedRanges(stages),
    ...stated.map((range): Range => ({ ...range, rangeSource: 'STATED' })),
  ];
  const bars = [...new Map(ranges.map((range) => [range.path, range])).values()].map((range) => {
    const { label, unit, value } = numeric.find(({ path }) => path === range.path)!;
    const at = (end: number): number | null => {
      const varied = outcome(() => patchAssumptions(assumptions, patchAt(range.path, end))).value;
      return varied && priceIfPossible(book, varied, measure);
    };
    return {
      ...range,
      label,
      unit,
      value,
      changeAtLow: at(range.low),
      changeAtHigh: at(range.high),
    };
  });

  const width = ({ changeAtLow, changeAtHigh }: SensitivityBar): number =>
    Math.abs((changeAtHigh ?? indicatedChange) - (changeAtLow ?? indicatedChange));
  return { indicatedChange, bars: bars.sort((a, b) => width(b) - width(a)) };
}

/**
 * The 95% interval of a fitted rate, widened where its points overlap. It keeps its width about a
 * rate that was then corrected.
 */
export function fittedInterval({ first, data }: Trend): Interval | null {
  if (first.by !== 'RATE' || first.rate.source !== 'FITTED') return null;
  const fit = ifComputable(() => data().fit());
  if (!fit || fit.widenedLower === null || fit.widenedUpper === null) return null;
  const shift = first.rate.value - fit.annualTrend;
  return { low: fit.widenedLower + shift, high: fit.widenedUpper + shift };
}

function fittedRanges({ lossTrend, premiumTrend, exposureTrend }: Review): Range[] {
  return [lossTrend(), premiumTrend(), exposureTrend()].flatMap((trend) => {
    const interval = trend && fittedInterval(trend);
    return interval ? [{ path: `${trend.name}/selected`, ...interval, rangeSource: 'FITTED' }] : [];
  });
}

function defaultRange({ path, value, source, unit }: Numeric): Range[] {
  if (!ALWAYS_VARIED.test(path) && !(source === 'TYPED' && VARIED_IF_TYPED.test(path))) return [];
  const lowest = unit === 'RATIO' && path !== 'provisions/profitProvision' ? 0 : -Infinity;
  return [
    {
      path,
      low: Math.max(lowest, value - DEFAULT_STEP),
      high: value + DEFAULT_STEP,
      rangeSource: 'DEFAULT',
    },
  ];
}

function checkStated(
  stated: readonly StatedRange[],
  numeric: readonly Numeric[],
  assumptions: Assumptions,
): void {
  if (stated.length > LIMITS.sensitivityRanges)
    throw limitExceeded(`At most ${LIMITS.sensitivityRanges} ranges can be stated at once`);
  for (const { path, low, high } of stated) {
    if (!numeric.some((one) => one.path === path))
      throw badInput(
        `The scenario has no numeric assumption "${path}": give a path from its effective assumptions`,
      );
    if (low > high) throw badInput(`The range of ${path} runs backwards, from ${low} to ${high}`);
    for (const end of [low, high]) patchAssumptions(assumptions, patchAt(path, end));
  }
}

/** The patch that sets one numeric assumption, which may be a list's entry for an age or a period. */
function patchAt(path: string, value: number): AssumptionsPatch {
  const [group, field, key] = path.split('/') as [string, string, string?];
  const entry = field === 'selectedFactors' ? { age: Number(key), value } : { period: key, value };
  return { [group]: { [field]: key === undefined ? value : [entry] } };
}
