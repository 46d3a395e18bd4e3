import { decimals, NUMBER, SHORT_FACTOR, type Format } from '../../kit/format/format.ts';
import type { Term } from '../../kit/surroundings.ts';
import { term, worked } from '../terms.ts';
import { TREND, type Fit, type FittedSeries } from './series.ts';

const SLOPE = decimals(5);

export type FitTerms = Record<'trend' | 'lower' | 'upper' | 'rSquared', Term>;

/** A fit's figures, each of which opens down to the points of its series. */
export function fitTerms(fit: Fit, series: FittedSeries, format: Format<number>): FitTerms {
  const used = new Set(fit.periods);
  const points = series.points
    .filter(({ period }) => used.has(period))
    .map(({ period, value }) => term(period, value, format));
  const linear = fit.model === 'LINEAR';
  const values = linear ? 'the points' : 'the logarithms of the points';

  const slope = worked(
    term('Slope a year', fit.slope, SLOPE),
    `The least-squares line through ${values}, on time in years`,
    points,
  );
  const trendOf = (slope: string): string =>
    linear ? `${slope} ÷ Last fitted value` : `EXP(${slope}) − 1`;
  const inputs = linear ? [slope, term('Last fitted value', fit.fitted.at(-1), format)] : [slope];

  function bound(label: string, value: number | null, sign: string): Term {
    const overlaps = series.window > 1;
    const margin = `Student's t × the slope's standard error${overlaps ? ' × √Periods in a point' : ''}`;
    return worked(
      term(`${label} end of the 95% interval`, value, TREND),
      `${trendOf(`(Slope a year ${sign} margin)`)}, where the margin is ${margin}`,
      overlaps ? [...inputs, term('Periods in a point', series.window, NUMBER)] : inputs,
    );
  }

  return {
    trend: worked(
      term(`Trend fitted to ${points.length} points`, fit.annualTrend, TREND),
      trendOf('Slope a year'),
      inputs,
    ),
    lower: bound('Lower', fit.widenedLower, '−'),
    upper: bound('Upper', fit.widenedUpper, '+'),
    rSquared: worked(
      term('R²', fit.rSquared, SHORT_FACTOR),
      `The share of the variation in ${values} that the line explains`,
      [slope],
    ),
  };
}
