import { expect, test } from 'vitest';
import { growthCheck } from '../../../actuarial/comparison/growth-check.ts';
import { price } from '../../../actuarial/comparison/price.ts';
import { simulate } from '../../../actuarial/simulation/simulate.ts';

const HALF_A_POINT = 0.005;

function errorsOn(options) {
  const { book, assumptions, trueChange } = simulate({ noiseFree: true, ...options });
  const { standardChange, correctedChange, effects } = growthCheck(book, assumptions);
  const largest = effects.toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change))[0].distortion;
  return {
    standard: standardChange - trueChange,
    corrected: correctedChange - trueChange,
    largest,
  };
}

test.each([
  ['grows and drifts', { example: 'GROWING' }, -1, 'CALENDAR_TREND'],
  ['grows, with rates that are too high', { mixDrift: 0, rateNeed: -0.1 }, -1, 'CALENDAR_TREND'],
  ['shrinks', { example: 'SHRINKING' }, +1, 'CALENDAR_TREND'],
  ['shifts to cheaper risks', { example: 'SHIFTING' }, -1, 'MIX_SHIFT'],
  ['shifts to dearer risks', { example: 'SHIFTING', mixDrift: 0.04 }, +1, 'MIX_SHIFT'],
])(
  'the corrections recover the true need of a noise-free book that %s',
  (_, options, side, cause) => {
    const { standard, corrected, largest } = errorsOn(options);
    expect(Math.abs(corrected)).toBeLessThan(HALF_A_POINT);
    expect(side * standard).toBeGreaterThan(0.1);
    expect(largest).toBe(cause);
  },
);

test('a steady book needs no correction', () => {
  const { standard, corrected } = errorsOn({ example: 'STEADY' });
  expect(Math.abs(standard)).toBeLessThan(HALF_A_POINT);
  expect(Math.abs(corrected)).toBeLessThan(HALF_A_POINT);
});

test.each(['DEVELOPED_PERIODS', 'INDEX'])(
  'a shifting book is priced right from %s too',
  (source) => {
    const { book, assumptions, trueChange } = simulate({ example: 'SHIFTING', noiseFree: true });
    const corrected = {
      onLevelMethod: 'EXTENSION_OF_EXPOSURES',
      adjustForGrowth: true,
      growth: { model: 'EXPOSURE_WEIGHTS' },
      lossTrend: { source },
    };
    expect(Math.abs(price(book, { ...assumptions, ...corrected }) - trueChange)).toBeLessThan(
      HALF_A_POINT,
    );
  },
);
