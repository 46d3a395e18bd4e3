import type { EffectiveAssumption } from '../../../actuarial/indication/effective-assumptions.ts';
import { civilDate } from '../../../actuarial/time/civil-date.ts';
import { startOfDay } from '../../../actuarial/time/instant.ts';
import { formula } from '../../../actuarial/working/formula.ts';
import { repeated } from '../spreadsheet/cell.ts';
import { SOURCES, type Page } from '../spreadsheet/page.ts';
import type { Ground } from './ground.ts';

const RESULTS = [
  'indicatedChange',
  'credibility',
  'credibilityWeightedChange',
  'lossRatio',
  'permissibleLossRatio',
  'indicatedRate',
].map((name) => `indication/${name}`);

const GUIDE = [
  'Numbers in blue are inputs. Those in black are formulas, and follow them. To try another trend or provision, type over its cell on this sheet.',
  'The form of the calculation is fixed: its methods, its periods, which of them have any weight, and which link ratios are averaged. So are text and the growth check. To change those, change the scenario and export it again.',
];

export function summary(page: Page, ground: Ground): void {
  const { subject, figures } = ground;
  page.row([]);
  for (const [label, words] of subject.facts) page.prose(`${label}: ${words}`);

  const results = figures.some(...RESULTS);
  if (results.length > 0) page.heading('Results');
  for (const [at, result] of results.entries())
    page.line(result.label, repeated(result), 'From Indication', at === 0);

  page.heading('Reading this workbook');
  for (const words of GUIDE) page.prose(words);

  page.heading('Assumptions');
  for (const assumption of subject.exhibits.effectiveAssumptions())
    if (isListed(assumption, ground)) addAssumption(page, assumption, ground);
}

/** Averaged factors stand under their triangle, and default weights enter nothing. */
function isListed({ path, source }: EffectiveAssumption, { weighted }: Ground): boolean {
  if (path.includes('/selectedFactors/')) return source !== 'FITTED';
  return weighted || source === 'TYPED' || !path.startsWith('experience/weights/');
}

/** Every assumption that is a number has its home here, so that there is one place to change it. */
function addAssumption(page: Page, assumption: EffectiveAssumption, { figures }: Ground): void {
  const { path, label, value, text, source } = assumption;
  const figure = figures.get('assumptions', path);
  const day = figure?.unit === 'DATE' && civilDate(value);
  const expression = figure?.expression() ?? null;
  const origin = SOURCES[source] + (expression === null ? '' : ` (= ${formula(expression)})`);

  if (!figure) page.line(label, { kind: 'TEXT', text }, origin);
  else if (day && startOfDay(day) === figure.value)
    page.line(label, { kind: 'DAY', day, id: figure.id }, origin);
  else page.line(label, { kind: 'HOME', figure }, origin);
}
