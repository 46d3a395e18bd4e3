import { textOf } from '../table/sheet.ts';
import { ageLabelOf } from '../values/age-label.ts';
import { figureOf, isUnobserved } from '../values/figure.ts';
import { isPeriodLabel, partOfYearNamed } from '../values/period-label.ts';
import { AT_AGE, type Field } from './field.ts';
import type { HeaderCell } from './header-cells.ts';
import type { KindOfTable } from './kinds.ts';
import { isSummaryLabel } from './row-labels.ts';
import { phraseOf } from './words.ts';

/** A header's cells, and the fields that they have been given so far. */
export interface Assignment {
  readonly kind: KindOfTable;
  readonly cells: readonly HeaderCell[];
  readonly fields: Map<HeaderCell, Field>;
}

/**
 * Gives fields to columns whose names did not earn them. `isExpected` says that a title or the user
 * has named the kind, so that plainer headers will do.
 */
export function assignByContent(assignment: Assignment, isExpected: boolean): void {
  const { kind } = assignment.kind;
  if (kind === 'TRIANGLE') assignWideTriangle(assignment);
  else assignPeriods(assignment, isExpected);

  if (!isExpected) return;
  if (kind === 'INDEX') assignIndices(assignment);
  if (kind === 'ULTIMATES') assignUltimates(assignment);
  if (kind === 'RATING_PLAN' && !cellFor(assignment, 'level'))
    give(
      assignment,
      'level',
      freeCells(assignment)
        .filter(({ text }) => text)
        .slice(0, 1),
    );
}

function assignWideTriangle(assignment: Assignment): void {
  const { cells, fields } = assignment;
  const free = freeCells(assignment);
  if (
    cellFor(assignment, 'development') ||
    !areAges(free, cellFor(assignment, 'origin') !== undefined)
  )
    return;
  const ages = free.filter(({ text }) => ageLabelOf(text));
  give(assignment, AT_AGE.name, ages);

  // The corner may be blank, or say anything: often it names the measure.
  const isAvailable = (cell: HeaderCell): boolean =>
    !ages.includes(cell) && fields.get(cell)?.holds !== 'text';
  const origin =
    cellFor(assignment, 'origin') ?? cells.find((cell) => isAvailable(cell) && holdsPeriods(cell));
  if (!origin || (!cellFor(assignment, 'origin') && isRowLabel(origin.text))) return;
  give(assignment, 'origin', [origin]);

  // A mistyped or missing age must be refused, not passed over.
  const [left, right] = [Math.min(origin.index, ages[0]!.index), ages.at(-1)!.index];
  const between = freeCells(assignment).filter(({ index }) => left < index && index < right);
  give(assignment, AT_AGE.name, between.filter(isSpoiltAge));
}

/** Whether some of these headers count off the ages of a triangle, as a row of its figures would not. */
function areAges(cells: readonly HeaderCell[], hasOrigin: boolean): boolean {
  const labels = cells.flatMap(({ text }) => ageLabelOf(text) ?? []);
  if (labels.length < (hasOrigin ? 1 : 2) || new Set(labels.map(({ form }) => form)).size > 1)
    return false;
  if (cells.some(({ text }) => figureOf(text) && !ageLabelOf(text))) return false;

  const counts = labels.flatMap((label) => (label.form === 'count' ? label.count : []));
  const ages = [...new Set(counts)].sort((a, b) => a - b);
  const steps = ages.slice(1).map((age, at) => age - ages[at]!);
  return steps.filter((step) => [1, 3, 6, 12].includes(step)).length >= steps.length / 2;
}

function isSpoiltAge({ text, samples }: HeaderCell): boolean {
  const isSpoilt = isUnobserved(text) || /^#|^\S* ?\d+\S*$|^inf/i.test(text);
  return (
    isSpoilt &&
    samples.some(figureOf) &&
    !samples.every((cell) => /^(19|20)\d\d$/.test(textOf(cell)))
  );
}

function assignPeriods(assignment: Assignment, isExpected: boolean): void {
  if (cellFor(assignment, 'period')) return;
  const periods = freeCells(assignment).find(
    (cell) => (cell.text === '' || isExpected) && holdsPeriods(cell),
  );
  if (periods && !isRowLabel(periods.text)) give(assignment, 'period', [periods]);
}

/** A column for each month or quarter, or else each column of figures is an index. */
function assignIndices(assignment: Assignment): void {
  if (cellFor(assignment, 'index') ?? cellFor(assignment, 'indexName')) return;
  const parts = freeCells(assignment).filter(({ text }) => partOfYearNamed(text));
  if (parts.length > 1) return give(assignment, 'indexInPart', parts);

  const candidates = [...freeCells(assignment), cellFor(assignment, 'value') ?? []].flat();
  const isLevel = ({ text, samples }: HeaderCell): boolean =>
    text !== '' && samples.some(figureOf) && !/change|percent/.test(phraseOf(text));
  give(assignment, 'index', candidates.filter(isLevel));
}

function assignUltimates(assignment: Assignment): void {
  const plain = assignment.cells.find(({ text }) =>
    /^(selected|(selected )?(loss|value|amount))$/.test(phraseOf(text)),
  );
  if (plain && !cellFor(assignment, 'ultimate')) give(assignment, 'ultimate', [plain]);
}

export function holdsPeriods({ samples }: HeaderCell): boolean {
  const first = samples.map(textOf).find((text) => /\d/.test(text) && !isSummaryLabel(text));
  return isPeriodLabel(first) || samples.filter(isPeriodLabel).length > samples.length / 2;
}

/** Such a cell starts a row of the table, not its header. */
function isRowLabel(text: string): boolean {
  return isPeriodLabel(text) || isSummaryLabel(text);
}

function cellFor({ cells, fields }: Assignment, name: string): HeaderCell | undefined {
  return cells.find((cell) => fields.get(cell)?.name === name);
}

function freeCells({ cells, fields }: Assignment): HeaderCell[] {
  return cells.filter((cell) => !fields.has(cell));
}

function give({ kind, fields }: Assignment, name: string, cells: readonly HeaderCell[]): void {
  const field = kind.fields.find((one) => one.name === name);
  if (field) for (const cell of cells) fields.set(cell, field);
}
