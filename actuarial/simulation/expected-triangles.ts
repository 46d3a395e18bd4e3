import { range, sum } from '../arithmetic.ts';
import type { Cell } from '../book/rows.ts';
import { middle, startOfDayNumber, type Instant, type Span } from '../time/instant.ts';
import { spanOf } from '../time/period.ts';
import { CLAIM_KINDS, RESERVE_ADEQUACY, SHARE_PAID, type ClaimModel } from './claim-model.ts';
import { quartersOf, risksOf, type Cohort } from './cohorts.ts';
import { termOf } from './expected-policies.ts';
import { dayAt, HISTORY_END } from './timeline.ts';

const MEASURES = [
  'PAID_LOSS',
  'REPORTED_LOSS',
  'REPORTED_COUNT',
  'CLOSED_COUNT',
  'PAID_COUNT',
] as const;

/** The claims that one day is expected to bring. */
interface Accidents {
  readonly when: Instant;
  readonly claims: number;
  readonly severity: number;
}

/** Accident-quarter triangles of what the claims are expected to have done by each valuation. */
export function expectedTriangles(cohorts: readonly Cohort[], model: ClaimModel): Cell[] {
  return quartersOf(cohorts).flatMap((origin) => {
    const quarter = spanOf(origin, 12);
    const accidents = dailyAccidents(cohorts, model, quarter);
    const ages = range(0, (HISTORY_END - quarter.start) / 3).map((lag) => 3 * (lag + 1));

    return ages.flatMap((age) => {
      const values = valuedAt(quarter.start + age, accidents, model);
      return MEASURES.map((measure): Cell => ({
        measure,
        basis: 'ACCIDENT',
        origin,
        age,
        value: values[measure],
      }));
    });
  });
}

function dailyAccidents(cohorts: readonly Cohort[], model: ClaimModel, span: Span): Accidents[] {
  const covers = cohorts.map((cohort) => ({ ...termOf(cohort), risks: risksOf(cohort) }));

  return range(dayAt(span.start), dayAt(span.end)).map((day) => {
    const inForce = covers.filter(
      ({ effective, expiration }) => effective <= day && day < expiration,
    );
    const [start, end] = [startOfDayNumber(day), startOfDayNumber(day + 1)];
    const when = middle({ start, end });
    return {
      when,
      claims: sum(inForce.map(({ risks }) => risks)) * model.frequencyAt(when) * (end - start),
      severity: model.severityAt(when),
    };
  });
}

function valuedAt(
  valuation: Instant,
  accidents: readonly Accidents[],
  model: ClaimModel,
): Record<(typeof MEASURES)[number], number> {
  let [reported, closed, costOfClosed, costOfOpen] = [0, 0, 0, 0];

  for (const kind of CLAIM_KINDS) {
    const [toReport, toClose] = [model.monthsToReport(kind), model.monthsToClose(kind)];
    for (const { when, claims, severity } of accidents) {
      const shareUnreported = Math.exp((when - valuation) / toReport);
      // The chance that the first of two exponential waits is over, and the second is not.
      const shareOpen =
        (toClose * (Math.exp((when - valuation) / toClose) - shareUnreported)) /
        (toClose - toReport);
      const shareClosed = 1 - shareUnreported - shareOpen;

      const count = claims * kind.share;
      reported += count * (1 - shareUnreported);
      closed += count * shareClosed;
      costOfClosed += count * shareClosed * severity * kind.relativeCost;
      costOfOpen += count * shareOpen * severity * kind.relativeCost;
    }
  }

  return {
    PAID_LOSS: costOfClosed * SHARE_PAID,
    REPORTED_LOSS: costOfClosed * SHARE_PAID + costOfOpen * RESERVE_ADEQUACY,
    REPORTED_COUNT: reported,
    CLOSED_COUNT: closed,
    PAID_COUNT: closed * SHARE_PAID,
  };
}
