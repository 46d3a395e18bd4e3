import type { TrendName } from '../../../actuarial/indication/trend.ts';
import { inputsOf } from '../../../actuarial/working/exhibit.ts';
import { apply, isOperation, type Operation } from '../../../actuarial/working/expression.ts';
import { caption, computed, type Figure } from '../../../actuarial/working/figure.ts';
import type { Page } from '../spreadsheet/page.ts';
import { addTable, type Column } from '../spreadsheet/tables.ts';
import type { Figures } from './figures.ts';

// The tables that the trends of premium, exposure and losses have in common.

/** A period's trend figures have ids like `losses/2021/trendFactor`: its exhibit, then a stem. */
export function addTrendFactors(
  page: Page,
  figures: Figures,
  name: TrendName,
  [root, stem]: readonly [exhibit: string, stem: string],
): void {
  const rows = figures.keys(`${root}/*/${stem}Factor`);
  if (rows.length === 0) return;

  page.heading('Selections');
  const selections = ['selected', 'annualAmount', 'projected', 'pivotDate'].map(
    (field) => `assumptions/${name}/${field}`,
  );
  for (const figure of figures.some(...selections, `${name}/to`)) page.figure(figure);
  page.remark('Dates are in years, and every month is a twelfth: 2025.500 is 1 July 2025.');

  const of = (field: string) => (period: string) => figures.get(root, period, stem + field);
  addTable(page, {
    title: 'Trend factors',
    stub: 'Period',
    rows,
    columns: [
      {
        header: 'Middle of the period',
        entry: (period) => figures.get('periods', period, 'middle'),
      },
      { header: 'Average date', entry: of('From') },
      { header: 'Years of trend', entry: of('Years') },
      { header: 'Step 1 years', entry: of('Steps/1/years') },
      { header: 'Step 1 factor', entry: of('Steps/1/factor') },
      { header: 'Step 2 years', entry: of('Steps/2/years') },
      { header: 'Step 2 factor', entry: of('Steps/2/factor') },
      { header: 'Trend factor', entry: of('Factor') },
    ],
  });
}

interface Points {
  /** The columns from which a point is worked. */
  readonly before?: readonly Column[];
  readonly note?: string;
}

/** A series and the line fitted to it. SLOPE takes ranges, so its x and y are given columns. */
export function addFit(page: Page, figures: Figures, id: string, points: Points = {}): void {
  const rows = figures.keys(`${id}/*`);
  if (rows.length === 0) return;
  const point = (period: string): Figure => figures.get(id, period)!;
  const slope = figures.get(id, 'slope');
  const { xs, ys } = slope ? coordinatesOf(slope) : { xs: [], ys: [] };
  const place = (period: string): number => rows.indexOf(period);

  addTable(page, {
    title: point(rows[0]!).label.replace(/ \S+$/, ''),
    stub: 'Period',
    rows,
    columns: [
      ...(points.before ?? []),
      { header: 'Point', entry: point, note: points.note },
      {
        header: 'Logarithm',
        entry(period) {
          const y = ys[place(period)] ?? 0;
          return isOperation(y) ? { kind: 'WORKED', expression: y, unit: 'NUMBER' } : undefined;
        },
        note: 'The natural logarithm of the point',
      },
      { header: 'Years', entry: (period) => xs[place(period)], note: 'Since the first point' },
    ],
  });
  if (!slope) return;

  page.heading('The fit');
  const figure = { ...slope, expression: () => apply('SLOPE', ...ys, ...xs) };
  const of = ys.some(isOperation) ? 'logarithms' : 'points';
  page.line(slope.label, { kind: 'HOME', figure }, `Least squares, of the ${of} on the years`);
  for (const result of figures.some(`${id}/lastFitted`, id)) page.figure(result, result.id === id);
}

function coordinatesOf(slope: Figure): { xs: Figure[]; ys: Operation['operands'] } {
  const { operands } = slope.expression() as Operation;
  const count = inputsOf(slope).length;
  const xs = operands
    .slice(count)
    .map((years, at) => computed(caption(`${slope.id}/x/${at}`, 'Years', 'YEARS'), years));
  return { xs, ys: operands.slice(0, count) };
}
