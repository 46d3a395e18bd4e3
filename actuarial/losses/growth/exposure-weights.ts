import { range, sum } from '../../arithmetic.ts';
import { cannotCompute } from '../../failure.ts';
import type { Note } from '../../note.ts';
import { inWords } from '../../phrases.ts';
import { MONTHS_IN, periodsCovering, shiftPeriod, spanOf, type Period } from '../../time/period.ts';
import { noteOn } from '../development/pattern-notes.ts';
import type { Triangle } from '../triangle/triangle.ts';
import { emerged } from './emergence.ts';
import type { Exposures } from './exposures.ts';

/**
 * What each origin shows at each age, relative to one of flat exposure, with its own exposure even
 * within each month or quarter.
 */
export function weightedEmergence(
  triangle: Triangle,
  exposures: Exposures,
  decay: number,
): { relative: number[][]; notes: Note[] } {
  const months = Math.min(MONTHS_IN[exposures.grain], MONTHS_IN[triangle.grain]);
  const length = months / 12;
  // For each age, what each part of an origin shows for a unit of exposure.
  const shown = triangle.ages.map((age) =>
    range(0, MONTHS_IN[triangle.grain] / months).map((part) =>
      emerged({ start: part * length, length, growth: 0 }, decay, age / 12),
    ),
  );

  const [carried, flat]: [Period[], Period[]] = [[], []];
  const relative = triangle.origins.map((origin) => {
    const { weights, carriedOn } = weightsOf(origin, triangle, exposures);
    if (carriedOn) carried.push(origin);
    const own = shown.map(
      (parts) => sum(parts.map((part, at) => part * weights[at]!)) / sum(parts),
    );

    // Before its first exposure an origin has no losses, and so nothing to adjust.
    const firstExposed = own.find((value) => value > 0);
    if (firstExposed === undefined || weights.some((weight) => weight < 0)) {
      flat.push(origin);
      return own.map(() => 1);
    }
    return own.map((value) => value || firstExposed);
  });

  const evenOrigins = months === MONTHS_IN[triangle.grain] ? [inWords(triangle.grain)] : [];
  const notes = [
    ...noteOn(
      'EXPOSURE_CARRIED_ON',
      carried,
      (list) => `The rest of ${list} is taken to earn exposure at the latest rate known.`,
    ),
    ...noteOn(
      'NOT_ADJUSTED',
      flat,
      (list) => `The exposure of ${list} is 0 or in part negative, so it is not adjusted.`,
    ),
    ...noteOn(
      'NOT_ADJUSTED',
      evenOrigins,
      (grain) =>
        `Exposure is taken as even within each ${grain}, so origins of a ${grain} need no adjustment.`,
    ),
  ];
  return { relative, notes };
}

function weightsOf(
  origin: Period,
  { yearEndMonth, valuation }: Triangle,
  { grain, values }: Exposures,
): { weights: number[]; carriedOn: boolean } {
  const periods = periodsCovering(spanOf(origin, yearEndMonth), grain, yearEndMonth);
  let latest = values.get(shiftPeriod(periods[0]!, -1));
  const weights = periods.map((period) => {
    const isOver = spanOf(period, yearEndMonth).end <= valuation;
    latest = values.get(period) ?? (isOver ? undefined : latest);
    if (latest === undefined)
      throw cannotCompute(
        `Exposure weights need the exposure of ${period}: bring it, or use a constant rate of growth`,
      );
    return latest;
  });
  return { weights, carriedOn: periods.some((period) => !values.has(period)) };
}
