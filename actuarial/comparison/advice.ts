import { ifComputable } from '../failure.ts';
import { lossTrendData, servedByDefault } from '../indication/loss-trend-source.ts';
import { componentToFit } from '../indication/loss-trend.ts';
import type { Review } from '../indication/review.ts';
import { note, type Note } from '../note.ts';
import { inWords, signedPercent } from '../phrases.ts';

// What the simulations of docs/evidence.md advise, beside the numbers that they concern.

/** Ten rate points either way. */
const WIDE_NOISE = 0.1;

export function adviceOn(review: Review, noise: number | null): Note[] {
  return [...(ifComputable(() => secondOpinion(review)) ?? []), ...thinData(noise)];
}

function secondOpinion(review: Review): Note[] {
  const { choices, data } = review.lossTrend();
  const source = choices.find(({ path }) => path === 'lossTrend/source')?.value;
  if (source !== 'ADJUSTED_CALENDAR' && source !== 'UNADJUSTED_CALENDAR') return [];

  const component = componentToFit(review);
  const developed = lossTrendData(
    review,
    servedByDefault(review, 'DEVELOPED_PERIODS', component),
    component,
  );
  const message = `Developed ${inWords(review.lossBasis().basis)} periods trend at ${signedPercent(developed.fit().annualTrend)} a year, against ${signedPercent(data().fit().annualTrend)} by calendar period. Where reserving has been stable, they are usually the steadier guide.`;
  return [note('DEVELOPED_TREND', message)];
}

function thinData(noise: number | null): Note[] {
  if (noise === null || noise <= WIDE_NOISE) return [];
  const message = `The book's own loss trend fixes the indication only to within ±${points(noise)} points, so an effect within the noise may still be real. Consider an outside index, or select a trend.`;
  return [note('WIDE_NOISE', message)];
}

/** The size of a change in rate points: "3.2" for -0.032. */
export function points(change: number): string {
  return Math.abs(change * 100).toFixed(1);
}
