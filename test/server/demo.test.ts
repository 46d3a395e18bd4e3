import { expect, test } from 'vitest';
import { calendarTrend, defaultCalendarOptions } from '../../actuarial/trend/calendar-trend.ts';
import { fitTrend } from '../../actuarial/trend/fit.ts';
import { componentOf } from '../../actuarial/trend/loss-series.ts';
import { seedDemo } from '../../server/demo.ts';
import { temporaryStore } from '../db/temporary-store.ts';

test('the demo is one labelled book, whose two trends differ by more than their noise', async () => {
  const { as, dataOf } = await temporaryStore();
  await seedDemo(as());

  const [{ id, name, description }, ...others] = await as().books.list({ limit: 10, offset: 0 });
  expect(others).toEqual([]);
  expect(name).toMatch(/simulated/);
  expect(description).toMatch(/^Simulated data/);
  expect((await as().scenarios.of(id)).map((scenario) => scenario.name)).toEqual(['Base']);

  const book = await dataOf(id);
  for (const options of [{}, defaultCalendarOptions(book)]) {
    const { unadjusted, adjusted } = calendarTrend(book, options);
    const [standard, corrected] = [unadjusted, adjusted].map((source) =>
      fitTrend(componentOf(source, 'purePremium')),
    );
    expect(standard.upper).toBeLessThan(corrected.lower);
  }
});
