import type { Page } from '../spreadsheet/page.ts';
import { addTable } from '../spreadsheet/tables.ts';
import type { Ground } from './ground.ts';
import { addGroups, onLevelColumns } from './rate-level.ts';
import { addFit, addTrendFactors } from './trend.ts';

const FIT = 'premiumTrend/fit';

export function exposureTrend(page: Page, { figures }: Ground): void {
  addTrendFactors(page, figures, 'exposureTrend', ['premium', 'exposureTrend']);
  addFit(page, figures, 'exposureTrend/fit');
}

export function premiumTrend(page: Page, { figures }: Ground): void {
  addTrendFactors(page, figures, 'premiumTrend', ['premium', 'trend']);

  const of = (field: string) => (period: string) => figures.get('premium', period, field);
  addTable(page, {
    title: 'Projected premium and exposure',
    stub: 'Period',
    rows: figures.keys('premium/*/projected'),
    columns: [
      { header: 'Premium at current rates', entry: of('onLevel') },
      { header: 'Development factor', entry: of('developmentFactor') },
      { header: 'Exposure trend factor', entry: of('exposureTrendFactor') },
      { header: 'Premium trend factor', entry: of('trendFactor') },
      { header: 'Projected premium', entry: of('projected') },
      { header: 'Exposure', entry: of('exposure') },
      { header: 'Projected exposure', entry: of('projectedExposure') },
      { header: 'Average premium', entry: of('average') },
      { header: 'Average relativity', entry: of('relativity') },
    ],
  });

  addFit(page, figures, FIT, {
    before: [
      ...onLevelColumns(figures, FIT),
      { header: 'Exposure', entry: (period) => figures.get(FIT, period, 'exposure') },
      { header: 'Factor to the latest mix', entry: (period) => figures.get(FIT, period, 'mix') },
    ],
  });
  addGroups(page, figures, FIT);
}
