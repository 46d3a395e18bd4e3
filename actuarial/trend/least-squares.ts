import jStat from 'jstat';
import { mean, sum } from '../arithmetic.ts';

const CONFIDENCE = 0.95;

/** Values that differ by less than this, or this share of their size, differ only by rounding. */
const ROUNDING = 1e-13;

interface Line {
  readonly slope: number;
  readonly fitted: readonly number[];
  /** Null where the values do not vary, so that there is nothing to explain. */
  readonly rSquared: number | null;
  /** Half the width of the slope's 95% interval. Null for two points, which leave no residual. */
  readonly slopeMargin: number | null;
}

/** The straight line through two or more points with distinct `xs`. */
export function leastSquares(xs: readonly number[], ys: readonly number[]): Line {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const spreadOfX = sum(xs.map((x) => (x - meanX) ** 2));
  const spreadOfY = sum(ys.map((y) => (y - meanY) ** 2));
  const slope = sum(xs.map((x, at) => (x - meanX) * (ys[at]! - meanY))) / spreadOfX;

  const fitted = xs.map((x) => meanY + slope * (x - meanX));
  const unexplained = sum(ys.map((y, at) => (y - fitted[at]!) ** 2));
  const varies = Math.sqrt(spreadOfY / ys.length) > ROUNDING * Math.max(1, Math.abs(meanY));

  const freedom = xs.length - 2;
  const standardError = Math.sqrt(unexplained / freedom / spreadOfX);
  return {
    slope,
    fitted,
    rSquared: varies ? Math.max(0, 1 - unexplained / spreadOfY) : null,
    slopeMargin:
      freedom > 0 ? jStat.studentt.inv((1 + CONFIDENCE) / 2, freedom) * standardError : null,
  };
}
