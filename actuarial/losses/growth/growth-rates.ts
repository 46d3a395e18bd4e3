import { periodsCovering, periodsPerYear, shiftPeriod, spanOf } from '../../time/period.ts';
import type { Period } from '../../time/period.ts';
import type { Triangle } from '../triangle/triangle.ts';
import type { Exposures } from './exposures.ts';

/** Each origin's annual growth, or null where its exposure cannot tell. */
export function growthRates(triangle: Triangle, exposures: Exposures): (number | null)[] {
  const { grain, values } = exposures;
  const year = periodsPerYear(grain);

  return triangle.origins.map((origin, row) => {
    const periods = periodsCovering(
      spanOf(origin, triangle.yearEndMonth),
      grain,
      triangle.yearEndMonth,
    );
    const first = periods[0]!;
    // An origin that is not over goes by the latest period that is.
    const last =
      periods.findLast(
        (period) =>
          values.has(period) || spanOf(period, triangle.yearEndMonth).end <= triangle.valuation,
      ) ?? shiftPeriod(first, -1);
    if (grain === 'YEAR') return aroundYear(exposures, last);

    const opening = periods.find((period) => values.get(period)) ?? first;
    const ahead = growthBetween(exposures, opening, shiftPeriod(opening, year), 1);
    const behind = growthBetween(exposures, shiftPeriod(last, -year), last, 1);
    if (row === 0) return ahead ?? behind;
    // With nothing a year before, an origin is as good as the first.
    return values.get(shiftPeriod(last, -year)) ? behind : ahead;
  });
}

/** From the year before to the year after, or one-sided at either end of the data. */
function aroundYear(exposures: Exposures, year: Period): number | null {
  const [before, after] = [shiftPeriod(year, -1), shiftPeriod(year, 1)];
  const [hasBefore, hasAfter] = [exposures.values.has(before), exposures.values.has(after)];
  if (!hasBefore && !hasAfter) return null;
  const years = Number(hasBefore) + Number(hasAfter);
  return growthBetween(exposures, hasBefore ? before : year, hasAfter ? after : year, years);
}

function growthBetween(
  { values }: Exposures,
  from: Period,
  to: Period,
  years: number,
): number | null {
  const [earlier = 0, later = 0] = [values.get(from), values.get(to)];
  return earlier > 0 && later > 0 ? (later / earlier) ** (1 / years) - 1 : null;
}
