import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import * as library from '../../../actuarial/index.ts';

// The example names the package, which here must mean today's source and not the last build.
vi.mock('onlevel/actuarial', () => import('../../../actuarial/index.ts'));

const { bookOf, development, exposures, inForce, onLevelFactors, review, triangle } = library;

const paid = (origin: string, age: number, value: number) =>
  ({ measure: 'PAID_LOSS', origin, age, value }) as const;

it('documents every function that it exports', () => {
  const page = readFileSync('docs/library.md', 'utf8');
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});

// Half of 2023's premium is earned at the new rate, so both years come to 1,100 at current rates.
// Losses develop to 825 + 660 x 1.5 = 1,815, and 1,815 / 2,200 / 0.75 - 1 is +10%.
it('runs the example in the docs, which prints what the docs say', async () => {
  const lines = [
    'On-level factor, 2022: 1.1000',
    'On-level factor, 2023: 1.0476',
    'Ultimate losses: 1815',
    'Indicated change: 10.0%',
  ];
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await import('../../../docs/examples/indication.ts');
  expect(log.mock.calls.flat()).toEqual(lines);

  const page = readFileSync('docs/library.md', 'utf8');
  expect(page).toContain(readFileSync('docs/examples/indication.ts', 'utf8'));
  expect(page).toContain(lines.join('\n'));
});

describe('a book of plain rows', () => {
  it('takes rate changes in any order', () => {
    const rateChanges = [
      { effectiveDate: '2023-01-01', change: 0.2 },
      { effectiveDate: '2021-01-01', change: 0.1 },
    ];
    const [only] = onLevelFactors(bookOf({ rateChanges }), { from: '2022', to: '2022' });
    expect(only?.factor).toBeCloseTo(1.2, 12);
  });

  it('takes cells in any order, and accumulates increments', () => {
    const cells = [paid('2023', 12, 7), paid('2022', 24, 5), paid('2022', 12, 10)];
    const book = bookOf({ cells: cells.map((cell) => ({ ...cell, incremental: true })) });
    expect(triangle(book, { measure: 'PAID_LOSS' }).values).toEqual([
      [10, 15],
      [7, null],
    ]);
  });

  it('earns a ledger of policies', () => {
    const term = { effectiveDate: '2022-10-01', expirationDate: '2023-10-01' };
    const book = bookOf({ policies: [{ policyId: 'A', ...term, exposure: 1, premium: 400 }] });
    expect(inForce(book, '2023-01-01')).toMatchObject({ premium: 400 });
    expect(exposures(book).map((each) => each.premium.earned)).toEqual([
      expect.closeTo(100),
      expect.closeTo(300),
    ]);
    const [average] = library.averagePremium(book).points;
    expect(average).toMatchObject({ period: '2022-Q4', value: 400 });
  });

  it('refuses a cell that is given twice, and a value that cannot be', () => {
    expect(() => bookOf({ cells: [paid('2022', 12, 1), paid('2022', 12, 2)] })).toThrow(
      'given twice',
    );
    expect(() => bookOf({ rateChanges: [{ effectiveDate: '2023-02-30', change: 0.1 }] })).toThrow(
      'book.rateChanges[0].effectiveDate',
    );
  });
});

it('refuses a misspelt option rather than work without it', () => {
  const misspelt = { provisions: { profit: 0.05 } } as library.AssumptionsInput;
  expect(() => review(bookOf({}), misspelt)).toThrow(
    'assumptions.provisions.profit: there is no such field',
  );
});

it('fits a trend to a series of its own', () => {
  const points = [100, 110, 121].map((value, i) => ({ period: `${2020 + i}`, value }));
  expect(library.fitTrend(library.series(points)).annualTrend).toBeCloseTo(0.1, 12);
});

it('corrects for growth in a simulated book whose truth is known', () => {
  const { book, assumptions, trueChange } = library.simulate({
    example: 'GROWING',
    noiseFree: true,
  });
  const { standardChange, correctedChange } = library.growthCheck(book, assumptions);
  expect(Math.abs(correctedChange - trueChange)).toBeLessThan(0.01);
  expect(Math.abs(standardChange - trueChange)).toBeGreaterThan(0.05);

  // Growth makes each year's claims younger, which inflates its first link ratio.
  const losses = triangle(book, { measure: 'PAID_LOSS' });
  const [observed] = development(book, losses).factors;
  expect(development(book, losses, { growth: {} }).factors[0]).toBeLessThan(observed!);
});
