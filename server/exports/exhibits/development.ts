import { outcome } from '../../../actuarial/indication/outcome.ts';
import { capitalised, inWords } from '../../../actuarial/phrases.ts';
import { inputsOf } from '../../../actuarial/working/exhibit.ts';
import { over, times } from '../../../actuarial/working/expression.ts';
import type { Figure } from '../../../actuarial/working/figure.ts';
import { onceEach } from '../../../actuarial/once.ts';
import type { Page } from '../spreadsheet/page.ts';
import { addGrid, addTable, type Grid } from '../spreadsheet/tables.ts';
import type { Figures } from './figures.ts';
import type { Ground } from './ground.ts';
import type { Section } from './whole-triangle.ts';

export function lossDevelopment(page: Page, ground: Ground): void {
  const { figures, subject } = ground;
  addTriangles(page, ground, 'development');

  const of = (field: string) => (origin: string) => figures.get('losses', origin, field);
  const experience = outcome(subject.exhibits.losses).value?.periods ?? [];
  const methods = new Map<string, string>(
    experience.map(({ period, method }) => [period, capitalised(inWords(method))]),
  );
  addTable(page, {
    title: 'Ultimate losses',
    stub: 'Origin',
    rows: figures.keys('losses/*/(ultimate|latest)'),
    columns: [
      { header: 'Latest', entry: of('latest'), note: 'The latest diagonal of the triangle' },
      { header: 'Factor to ultimate', entry: of('factorToUltimate'), note: TO_ULTIMATE },
      { header: 'Expected losses', entry: of('expected') },
      { header: 'Ultimate losses', entry: of('ultimate') },
      {
        header: 'Method',
        entry: (origin) => methods.get(origin),
        note: 'Shown for the periods of the experience',
      },
    ],
  });
}

export function premiumDevelopment(page: Page, ground: Ground): void {
  addTriangles(page, ground, 'premiumDevelopment');
  const entry = (origin: string): Figure | undefined =>
    ground.figures.get('premium', origin, 'developmentFactor');
  addTable(page, {
    title: 'Factors to ultimate',
    stub: 'Origin',
    rows: ground.figures.keys('premium/*/developmentFactor'),
    columns: [{ header: 'Factor to ultimate', entry, note: TO_ULTIMATE }],
  });
}

const TO_ULTIMATE =
  "The product of the factors from the origin's latest age on, and the tail. Between two ages, the share developed is interpolated";

type Steps = Pick<Grid, 'stub' | 'rows' | 'columns' | 'header'>;

function addTriangles(page: Page, { figures, averages }: Ground, section: Section): void {
  const origins = figures.keys(`${section}/*/(?|?/adjustment)`);
  const ages = figures.keys(`${section}/?/*`);
  const first = ages.map((age) => figures.get(section, origins[0]!, age)).find(Boolean);
  addGrid(page, {
    title: `${first?.label.replace(/ \d.*/, '') ?? 'Amounts'}, cumulative, by age in months`,
    stub: 'Origin',
    rows: origins,
    columns: ages,
    entry: (origin, age) => figures.get(section, origin, age),
    remark: "From the book's data.",
  });

  const selected = (age: string): Figure => figures.get(section, 'factors', age)!;
  const steps: Steps = {
    stub: 'Origin',
    rows: origins,
    columns: figures.keys(`${section}/factors/*`),
    header: (age) => selected(age).label.split(' ').at(-1)!,
  };
  addLinkRatios(page, figures, section, steps);

  const usual = averages.get(section);
  addGrid(page, {
    ...steps,
    title: 'Averages and selected factors',
    stub: 'Average',
    rows: [...(usual?.keys() ?? []), 'Selected'],
    entry: (row, age) => (row === 'Selected' ? selected(age) : usual?.get(row)?.get(age)),
    style: (row) => (row === 'Selected' ? 'TOTAL' : 'VALUE'),
    remark:
      'The averages are for comparison. A selected factor is the average that the summary names, unless the summary gives a factor for its age.',
  });
  for (const tail of figures.some(`${section}/fittedTail`, `${section}/tail`)) page.figure(tail);
  addFactorsApplied(page, figures, section, steps);
}

function addLinkRatios(page: Page, figures: Figures, section: Section, steps: Steps): void {
  const ratio = (origin: string, age: string): Figure | undefined =>
    figures.get(section, origin, age, 'linkRatio');
  const adjustment = (origin: string, age: string): Figure | undefined =>
    figures.get(section, origin, age, 'adjustment');
  const averaged = onceEach((age: string) =>
    inputsOf(figures.get(section, 'factors', age)!).map(({ id }) => id),
  );
  const style: Grid['style'] = (origin, age) => {
    const isTyped = averaged(age).some((id) => id.startsWith('assumptions/'));
    const isUsed = averaged(age).some((id) => id.startsWith(`${section}/${origin}/`));
    return isTyped || isUsed ? 'VALUE' : 'LEFT_OUT';
  };

  addGrid(page, {
    ...steps,
    title: 'Link ratios',
    entry: ratio,
    style,
    remark:
      'Each cell of the triangle over the one before. A ratio that is struck out is not in the selected average.',
  });
  addGrid(page, {
    ...steps,
    title: 'Growth adjustments',
    entry: adjustment,
    remark:
      'Fitted by Onlevel to the growth of exposure within each origin. They are values here, and do not follow a change to the triangle.',
  });
  addGrid(page, {
    ...steps,
    title: 'Growth-free link ratios',
    entry(origin, age) {
      const [observed, by] = [ratio(origin, age), adjustment(origin, age)];
      return observed && by && { kind: 'WORKED', expression: times(observed, by), unit: 'FACTOR' };
    },
    style,
    remark: 'Link ratio × growth adjustment.',
  });
}

/** Growth-free factors fit no origin until its own growth is put back. */
function addFactorsApplied(page: Page, figures: Figures, section: Section, steps: Steps): void {
  addGrid(page, {
    ...steps,
    title: 'Factors applied to each origin',
    entry(origin, age) {
      const by = figures.get(section, origin, age, 'adjustment');
      if (!by || figures.get(section, origin, age, 'linkRatio')) return undefined;
      const expression = over(figures.get(section, 'factors', age)!, by);
      return { kind: 'WORKED', expression, unit: 'FACTOR' };
    },
    remark: "Selected growth-free factor ÷ growth adjustment, which puts back the origin's growth.",
  });
}
