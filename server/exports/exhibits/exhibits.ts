import type { Workbook } from 'exceljs';
import { describeAssumption } from '../../../actuarial/indication/assumption-labels.ts';
import { outcome } from '../../../actuarial/indication/outcome.ts';
import { Layout } from '../spreadsheet/layout.ts';
import { Page } from '../spreadsheet/page.ts';
import { workbookOf } from '../spreadsheet/workbook.ts';
import { lossDevelopment, premiumDevelopment } from './development.ts';
import { groundOf, type Ground } from './ground.ts';
import { growthCheckSheet } from './growth-check.ts';
import { indication } from './indication.ts';
import { lossTrend } from './loss-trend.ts';
import { exposureTrend, premiumTrend } from './premium-trend.ts';
import { rateLevel } from './rate-level.ts';
import type { Subject } from './subject.ts';
import { summary } from './summary.ts';

interface Step {
  readonly name: string;
  readonly draw: (page: Page, ground: Ground) => void;
  /** The ids of its figures, and the paths of its assumptions. */
  readonly owns?: RegExp;
  /** The exhibit whose failure explains why the sheet is incomplete. */
  readonly part?: 'premium' | 'losses' | 'indication';
  /** A pattern of ids, without which the sheet is left out. */
  readonly onlyWith?: string;
}

const STEPS: readonly Step[] = [
  { name: 'Summary', draw: summary, part: 'indication' },
  { name: 'Rate level', draw: rateLevel, part: 'premium', owns: /^(onLevelMethod|rates\/changes)/ },
  {
    name: 'Premium development',
    draw: premiumDevelopment,
    owns: /^(premiumDevelopment|developPremium)/,
    onlyWith: 'premium/*/developmentFactor',
  },
  {
    name: 'Exposure trend',
    draw: exposureTrend,
    owns: /^(exposureTrend|trendExposure)/,
    onlyWith: 'premium/*/exposureTrendFactor',
  },
  { name: 'Premium trend', draw: premiumTrend, part: 'premium', owns: /^premium(Trend)?\// },
  {
    name: 'Development',
    draw: lossDevelopment,
    part: 'losses',
    owns: /^(development|growth|adjustForGrowth)/,
  },
  { name: 'Loss trend', draw: lossTrend, part: 'losses', owns: /^(lossTrend|losses)\// },
  {
    name: 'Indication',
    draw: indication,
    part: 'indication',
    owns: /^(indication|provisions|credibility|weights|experience\/weights)/,
  },
  { name: 'Growth check', draw: growthCheckSheet },
];

/** A rate review as a workbook, with a sheet for each step. */
export function exhibitsWorkbook(subject: Subject): Workbook {
  const ground = groundOf(subject);
  const layout = new Layout();
  const pages = new Map<Step, Page>();
  for (const step of STEPS) {
    if (step.onlyWith && ground.figures.keys(step.onlyWith).length === 0) continue;
    const page = new Page(layout, step.name, subject.title);
    pages.set(step, page);
    addFailure(page, step, subject);
    step.draw(page, ground);
  }

  const front = pages.get(STEPS[0]!)!;
  const pageOf = (path: string): Page =>
    [...pages].find(([{ owns }]) => owns?.test(path))?.[1] ?? front;
  addOtherWorking(layout, ground, pageOf);
  for (const page of pages.values())
    addRationales(page, subject, (field) => page === front || page === pageOf(field));
  addNotes(front, subject);
  return workbookOf(layout);
}

function addFailure(page: Page, { part }: Step, { exhibits }: Subject): void {
  const failure = part && outcome<unknown>(exhibits[part]).failure;
  if (!failure) return;
  page.heading(part === 'indication' ? 'There is no indication' : 'This step is incomplete');
  page.prose(`${failure.message}.`);
}

/** Whatever a formula needs and no table shows gets a line, so that any method exports whole. */
function addOtherWorking(layout: Layout, { figures }: Ground, pageOf: (id: string) => Page): void {
  const begun = new Set<Page>();
  for (let rest = layout.homeless(); rest.length > 0; rest = layout.homeless())
    for (const figure of rest) {
      const page = pageOf(figure.id);
      if (!begun.has(page)) page.heading('Other working');
      begun.add(page);
      page.figure(figures.get(figure.id) ?? figure);
    }
}

function addRationales(page: Page, subject: Subject, belongs: (field: string) => boolean): void {
  const rationales = subject.rationales.filter(({ field }) => belongs(field));
  if (rationales.length > 0) page.heading('Rationales');
  for (const { field, text } of rationales)
    page.prose(`${describeAssumption(field).label}: ${text}`);
}

function addNotes(page: Page, { exhibits }: Subject): void {
  const notes = exhibits.notes();
  if (notes.length > 0) page.heading('Notes');
  for (const { message } of notes) page.prose(message);
}
