import { changeShape } from '../../../actuarial/book/fields.ts';
import type { RateChange } from '../../../actuarial/book/rows.ts';
import { groupBy } from '../../../actuarial/group-by.ts';
import { signedPercent } from '../../../actuarial/phrases.ts';
import { civilDate, fromDayNumber, type CivilDate } from '../../../actuarial/time/civil-date.ts';
import { grainOf } from '../../../actuarial/time/period.ts';
import { quoted } from '../findings.ts';
import type { Column, Line } from '../layout/table.ts';
import type { ImportOptions } from '../options.ts';
import { textOf } from '../table/sheet.ts';
import { periodLabelOf } from '../values/period-label.ts';
import type { Drafts } from './drafts.ts';
import { segmentReader } from './segments.ts';
import type { TableReader } from './table-reader.ts';

type Notation = NonNullable<ImportOptions['changes']>;

interface Entry {
  readonly line: Line;
  readonly segment: string;
  readonly effectiveDate: CivilDate;
  readonly value: number;
  /** Written with a percent sign, so that `value` is already a fraction. */
  readonly isPercentage: boolean;
}

export function readRateChanges(reader: TableReader, lines: readonly Line[], drafts: Drafts): void {
  const column = reader.column('change') ?? reader.column('factor') ?? reader.column('rateIndex')!;
  const entries = entriesOf(reader, lines, column);
  const notation = reader.reading.options.changes ?? notationOf(reader, entries, column);
  if (!notation) return;
  if (
    !reader.column('scope') &&
    lines.some(({ cells }) => cells.some((cell) => /\blaw\b|in.?force/i.test(textOf(cell))))
  )
    reader.reading.findings.note(
      'SCOPE',
      'A row mentions a law or policies in force, but with no column of scopes every change was read as for new and renewal policies only.',
    );

  for (const [segment, history] of groupBy(entries, (entry) => entry.segment))
    history.forEach((entry, at) => {
      const { line, effectiveDate } = entry;
      if (notation === 'INDEX' && at === 0 && isBase(entry.value)) return;
      // Rounding drops the error of the subtraction: 1.05 - 1 is 0.05.
      const change = Number(changeOf(entry, history[at - 1], notation).toFixed(14));
      const scope = scopeOf(reader, line);
      const { error } = changeShape.safeParse(change);

      if (error)
        reader.problem(
          line,
          column,
          `${quoted(reader.text(line, column))} is ${signedPercent(change)}, and ${error.issues[0]!.message}`,
          'changes',
        );
      else if (scope)
        drafts
          .of(segment)
          .put(
            'rateChanges',
            { effectiveDate, scope },
            'change',
            change,
            { reader, line, column },
            (a, b) => (1 + a) * (1 + b) - 1,
          );
      reader.show({
        'Effective date': effectiveDate,
        Change: signedPercent(change, 2),
        Scope: scope === 'IN_FORCE' ? 'in force' : 'new and renewal',
      });
    });
}

/** By date. The earliest row may have no change, if it marks the level that the others start from. */
function entriesOf(reader: TableReader, lines: readonly Line[], column: Column): Entry[] {
  const segmentOf = segmentReader(reader);
  const dated = lines
    .map((line) => ({
      line,
      segment: segmentOf(line),
      effectiveDate: effectiveDateOf(reader, line),
      value: reader.number(line, column),
    }))
    .flatMap(({ segment, effectiveDate, ...rest }) =>
      segment !== undefined && effectiveDate ? { segment, effectiveDate, ...rest } : [],
    )
    .sort((a, b) => a.effectiveDate.localeCompare(b.effectiveDate));

  return dated.flatMap(({ value, ...entry }, at) => {
    const text = reader.text(entry.line, column);
    if (value !== undefined) return { ...entry, value, isPercentage: text.includes('%') };
    const isStart =
      at === 0 &&
      entry.line.cells.some((cell) =>
        /initial|base|start|inception|^1([.,]0+)?$/i.test(textOf(cell)),
      );
    if (isStart)
      reader.reading.findings.note(
        'ROWS_LEFT_OUT',
        `The row for ${entry.effectiveDate} has no change, and was left out as the starting level.`,
      );
    else reader.refuse(entry.line, column, 'a number');
    return [];
  });
}

function effectiveDateOf(reader: TableReader, line: Line): CivilDate | undefined {
  const column = reader.column('effectiveDate')!;
  const label = periodLabelOf(line.cells[column.index]);
  if (label?.form === 'named' && grainOf(label.period) === 'MONTH') {
    reader.reading.findings.note(
      'FIRST_OF_MONTH',
      'Changes that are dated by month take effect on its first day.',
    );
    return civilDate(`${label.period}-01`);
  }
  const day = reader.date(line, column);
  return day === undefined ? undefined : fromDayNumber(day);
}

function isBase(index: number): boolean {
  return index === 1 || index === 100;
}

function changeOf(
  { value, isPercentage }: Entry,
  before: Entry | undefined,
  notation: Notation,
): number {
  if (notation === 'INDEX') return value / (before?.value ?? (value > 20 ? 100 : 1)) - 1;
  if (notation === 'FACTOR') return value - 1;
  return notation === 'PERCENT' && !isPercentage ? value / 100 : value;
}

const MEANINGS: Readonly<Record<Notation, string>> = {
  PERCENT: 'percentages (5 is +5%)',
  FRACTION: 'fractions (0.05 is +5%)',
  FACTOR: 'factors (1.05 is +5%)',
  INDEX: 'a cumulative index',
};

/** The one notation under which the header makes sense and every change is of a usual size. */
function notationOf(
  reader: TableReader,
  entries: readonly Entry[],
  column: Column,
): Notation | undefined {
  const bare = entries.filter(({ isPercentage, value }) => !isPercentage && value !== 0);
  const sizes = entries.filter(({ value }) => value !== 0).map(({ value }) => Math.abs(value));
  const areFactors = entries.every(({ value }) => value > 0.6 && value < 1.6);
  if (bare.length === 0 && column.field.name === 'change' && !areFactors) return 'PERCENT';
  if (entries.length === 0) return undefined;

  const notation =
    bare.length > 0 && bare.length < sizes.length
      ? undefined
      : likelyNotation(entries, sizes, areFactors, column);
  const { line } = bare[0] ?? entries[0]!;
  if (!notation)
    return reader.problem(
      line,
      column,
      `the file does not show whether ${quoted(reader.text(line, column))} is a percentage, a fraction, a factor or an index`,
      'changes',
    );
  reader.reading.findings.guess(
    'CHANGES',
    `The figures under ${quoted(column.header)} were read as ${MEANINGS[notation]}.`,
    'changes',
    notation,
  );
  return notation;
}

function likelyNotation(
  entries: readonly Entry[],
  sizes: readonly number[],
  areFactors: boolean,
  { field, captions }: Column,
): Notation | undefined {
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  // Textbooks head each change's own factor "rate level index", so an index must show that it is one.
  if (field.name === 'rateIndex')
    return isBase(entries[0]!.value) || /cum/i.test(captions.join()) ? 'INDEX' : undefined;
  if (field.name === 'factor' && entries.every(({ value }) => value > 0.4 && value < 3))
    return 'FACTOR';
  if (sizes.every((size) => size > 60) || entries.some(({ isPercentage }) => isPercentage))
    return undefined;

  if (/%|percent|pct/i.test(captions[0]!)) return largest >= 0.4 ? 'PERCENT' : undefined;
  if (largest < 0.5) return 'FRACTION';
  if (areFactors) return sizes.every((size) => Number.isInteger(2 * size)) ? undefined : 'FACTOR';
  return largest >= 2 ? 'PERCENT' : undefined;
}

/** Under a header that asks "In force?", yes and no will do. */
function scopeOf(reader: TableReader, line: Line): RateChange['scope'] | undefined {
  const column = reader.column('scope');
  const text = reader.text(line, column).toLowerCase();
  if (/in[ _-]?force|\blaw\b|mid[ -]?term|benefit|all policies|^(all|y|yes|true|1|x)$/.test(text))
    return 'IN_FORCE';
  if (/new|renewal|rate|filing|filed|manual|experience|crease|^(n|no|false|0|n ?& ?r|)$/.test(text))
    return 'NEW_AND_RENEWAL';
  return reader.refuse(
    line,
    column!,
    'a scope: "new and renewal" or "in force". If the column holds something else, leave it out',
    'mapping',
  );
}
