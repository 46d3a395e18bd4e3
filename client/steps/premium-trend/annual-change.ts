import type { Format } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';
import { TREND, type FittedSeries } from '../trend/series.ts';

type Point = FittedSeries['points'][number];

/** A point's change over a year, opening to the two points that it compares. */
export function annualChangeTerm(
  label: string,
  { period, value, annualChange }: Point,
  points: readonly Point[],
  format: Format<number>,
): Term {
  const earlier = `${Number(period.slice(0, 4)) - 1}${period.slice(4)}`;
  const before = points.find((point) => point.period === earlier)?.value;
  return worked(
    term(`Annual change ${period}`, annualChange, TREND),
    `${period} ÷ ${earlier} − 1`,
    [term(`${label} ${period}`, value, format), term(`${label} ${earlier}`, before, format)],
  );
}
