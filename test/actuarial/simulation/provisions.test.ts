import { expect, it } from 'vitest';
import { simulate } from '../../../actuarial/simulation/simulate.ts';
import { worked } from '../indication/scenarios.ts';

it('gives a simulated scenario provisions on which both methods of indication agree', () => {
  const { book, assumptions } = simulate({ example: 'SHIFTING', noiseFree: true });
  const { indicatedChange, indicatedRate, currentRate } = worked(book, assumptions).indication();
  expect(indicatedRate / currentRate - 1).toBeCloseTo(indicatedChange, 3);
});
