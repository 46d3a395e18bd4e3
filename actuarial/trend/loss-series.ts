import { ratio } from '../arithmetic.ts';
import { Failure } from '../failure.ts';
import { mergeNotes, type Note } from '../note.ts';
import { seriesOf, type Series } from './series.ts';

/** What one source says of loss trend. A part that it cannot give is the failure that says why. */
export interface LossSeries {
  readonly frequency: Series | Failure;
  readonly severity: Series | Failure;
  readonly purePremium: Series | Failure;
  /** The earned exposure of each point, or the premium that stands in for it. */
  readonly exposure: Series | Failure;
}

export function componentOf(source: LossSeries, component: keyof LossSeries): Series {
  const series = source[component];
  if (series instanceof Failure) throw series;
  return series;
}

/** The same series, which also rest on `notes`. */
export function withNotes(source: LossSeries, notes: readonly Note[]): LossSeries {
  const noted = (series: Series | Failure): Series | Failure =>
    series instanceof Failure ? series : { ...series, notes: mergeNotes(notes, series.notes) };
  return {
    frequency: noted(source.frequency),
    severity: noted(source.severity),
    purePremium: noted(source.purePremium),
    exposure: noted(source.exposure),
  };
}

/** Pure premium over frequency, point by point. */
export function severityOf(
  purePremium: Series | Failure,
  frequency: Series | Failure,
): Series | Failure {
  if (purePremium instanceof Failure) return purePremium;
  if (frequency instanceof Failure) return frequency;

  const frequencies = new Map(frequency.points.map(({ period, value }) => [period, value]));
  return seriesOf(
    purePremium.points.map(({ period, value }) => ({
      period,
      value: ratio(value, frequencies.get(period)),
    })),
    mergeNotes(purePremium.notes, frequency.notes),
    purePremium.window,
  );
}

/** Per unit of exposure, which must be above 0 to measure anything. */
export function perExposure(amount: number | null, exposure: number | null): number | null {
  return exposure !== null && exposure > 0 ? ratio(amount, exposure) : null;
}
