import type { Page } from '../spreadsheet/page.ts';
import { addGrid, addTable } from '../spreadsheet/tables.ts';
import type { Figures } from './figures.ts';
import type { Ground } from './ground.ts';
import { addFit, addTrendFactors } from './trend.ts';

/** How a point of pure premium is worked, by the source of the trend. */
const POINTS = new Map<unknown, string>([
  [
    'ADJUSTED_CALENDAR',
    'Each payment over the exposure of its own origin, summed; for periods under a year, the average of those in the year that ends with this one',
  ],
  ['UNADJUSTED_CALENDAR', 'Payments over exposure, both of the year that ends with the period'],
  [
    'DEVELOPED_PERIODS',
    'Ultimate losses, by the chain ladder unless they are given, over exposure',
  ],
]);

export function lossTrend(page: Page, { figures, subject }: Ground): void {
  addTrendFactors(page, figures, 'lossTrend', ['losses', 'trend']);

  const of = (field: string) => (period: string) => figures.get('losses', period, field);
  addTable(page, {
    title: 'Projected losses',
    stub: 'Period',
    rows: figures.keys('losses/*/projected'),
    columns: [
      { header: 'Ultimate losses', entry: of('ultimate') },
      { header: 'Loss trend factor', entry: of('trendFactor') },
      { header: 'Projected losses', entry: of('projected'), total: figures.get('losses/total') },
      { header: 'Exposure', entry: of('exposure') },
      { header: 'Pure premium', entry: of('purePremium') },
    ],
  });

  const source = subject.exhibits
    .effectiveAssumptions()
    .find(({ path }) => path === 'lossTrend/source');
  addFit(page, figures, 'lossTrend/purePremium', { note: POINTS.get(source?.value) });
  for (const part of ['frequency', 'severity'])
    addFit(page, figures, `lossTrend/${part}`, {
      note: "Worked by Onlevel from the book's data. They do not follow a change to the triangle",
    });
  addCalendarData(page, figures);
}

function addCalendarData(page: Page, figures: Figures): void {
  const of = (name: string) => (period: string) => figures.get('lossTrend', name, period);
  const periods = figures.keys('lossTrend/(exposure|paid|adjusted)/*');
  const base = periods.map(of('exposure')).find(Boolean);
  addTable(page, {
    title: 'Behind the points',
    stub: 'Period',
    rows: periods,
    columns: [
      { header: base?.label.replace(/ \S+$/, '') ?? '', entry: of('exposure') },
      { header: 'Paid', entry: of('paid'), note: "The sum of the period's payments, below" },
      {
        header: 'Adjusted pure premium',
        entry: of('adjusted'),
        note: "The sum of the period's payments, below, each over (1) of its own origin",
      },
    ],
  });
  addGrid(page, {
    title: 'Payments, by origin and by the period in which they were made',
    stub: 'Origin',
    rows: figures.keys('lossTrend/paid/?/*'),
    columns: figures.keys('lossTrend/paid/*/?'),
    entry: (origin, period) => figures.get('lossTrend/paid', period, origin),
    remark:
      "Those in blue are from the book's data, and do not follow a change to the triangle on Development.",
  });
}
