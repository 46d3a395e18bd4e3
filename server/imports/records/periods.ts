import { inWords } from '../../../actuarial/phrases.ts';
import { fromDayNumber } from '../../../actuarial/time/civil-date.ts';
import { startOfDayNumber, type Instant } from '../../../actuarial/time/instant.ts';
import {
  grainOf,
  GRAINS,
  MONTHS_IN,
  periodHolding,
  periodShape,
  spanOf,
  type Grain,
  type Period,
} from '../../../actuarial/time/period.ts';
import { quoted } from '../findings.ts';
import type { Column, Line } from '../layout/table.ts';
import { firstClue } from '../layout/titles.ts';
import { phraseOf } from '../layout/words.ts';
import {
  partOfYearNamed,
  periodLabelOf,
  straddlingYearOf,
  type PeriodLabel,
} from '../values/period-label.ts';
import type { TableReader } from './table-reader.ts';

/** The period of each line. A label is read beside the others of its column, and each only once. */
export function periodsOf(
  reader: TableReader,
  lines: readonly Line[],
  column: Column,
): (Period | undefined)[] {
  let above = '';
  const texts = lines.map(
    (line) => (above = reader.text(line, column) || (fillsDown(reader) ? above : '')),
  );
  const labels = labelsOf([...new Set(texts)], column);
  const grain = grainOfDates(reader, column, [...labels.values()]);

  const known = new Map<string, Period | undefined>();
  const part = reader.column('partOfYear');
  return lines.map((line, at) => {
    const text = texts[at]!;
    if (!known.has(text)) known.set(text, periodOf(reader, line, column, labels.get(text)!, grain));
    const period = known.get(text);
    return period && part && grainOf(period) === 'YEAR'
      ? partOf(reader, line, part, period)
      : period;
  });
}

/** Pivot tables write a period only on the first of its rows. */
function fillsDown(reader: TableReader): boolean {
  return reader.column('development', 'partOfYear', 'level', 'measure') !== undefined;
}

/** 2011-12 is a month, unless its column runs 2010-11, 2011-12. 20231 is a serial, unless it is headed "quarter". */
function labelsOf(texts: readonly string[], column: Column): Map<string, PeriodLabel | null> {
  const allStraddle = texts.length > 1 && texts.every(straddlingYearOf);
  const ofQuarters = grainNamed(column.text) === 'QUARTER';
  return new Map(
    texts.map((text): [string, PeriodLabel | null] => [
      text,
      allStraddle
        ? { form: 'straddling', period: straddlingYearOf(text)! }
        : periodLabelOf(
            ofQuarters ? text.replace(/^((?:19|20)\d\d)[.0-]?([1-4])$/, quarterIf(texts)) : text,
          ),
    ]),
  );
}

/** Quarters that are named for a month (2023-03, 2023-06) have numbers past 4 among them. */
function quarterIf(texts: readonly string[]): string {
  return texts.every((text) => /^\d{4}[.0-]?[1-4]$/.test(text)) ? '$1Q$2' : '$&';
}

export function grainNamed(text: string): Grain | undefined {
  const phrase = phraseOf(text);
  const words = [
    ['MONTH', /\bmonth(ly)?\b/],
    ['QUARTER', /\bquarter(ly)?\b/],
    ['HALF_YEAR', /\bhalf\b/],
    ['YEAR', /\byear(ly)?\b/],
  ] as const;
  return words.find(([, word]) => word.test(phrase))?.[0];
}

/** The month that a label falls in, if it is a date or a month and so may stand for a longer period. */
function monthOf(reader: TableReader, label: PeriodLabel | null): Instant | undefined {
  if (label?.form === 'named' && grainOf(label.period) === 'MONTH')
    return spanOf(label.period, 12).start;
  const day = label?.form === 'date' ? reader.dayOf(label.date) : null;
  return day === null ? undefined : Math.floor(startOfDayNumber(day));
}

/** The longest grain that the gaps between the dates allow, where the header does not ask for less. */
function grainOfDates(
  reader: TableReader,
  column: Column,
  labels: readonly (PeriodLabel | null)[],
): Grain {
  const { options, findings } = reader.reading;
  const months = labels.flatMap((label) => monthOf(reader, label) ?? []);
  if (options.grain || months.length === 0) return options.grain ?? 'MONTH';

  const named = firstClue(column.captions, grainNamed);
  const areDates = labels.some((label) => label?.form === 'date');
  const spaced = GRAINS.find((grain) =>
    months.every((month) => (month - months[0]!) % MONTHS_IN[grain] === 0),
  )!;
  const isRegular =
    months.length > 1 && (areDates || (months.length > 2 && months.length === labels.length));
  const allowed = isRegular || named ? spaced : 'MONTH';
  const grain = named && MONTHS_IN[named] < MONTHS_IN[allowed] ? named : allowed;

  if (areDates || grain !== 'MONTH')
    findings.guess(
      'GRAIN',
      `Each date under ${quoted(column.header)} stands for a ${inWords(grain)}.`,
      'grain',
      grain,
    );
  return grain;
}

function periodOf(
  reader: TableReader,
  line: Line,
  column: Column,
  label: PeriodLabel | null,
  grain: Grain,
): Period | undefined {
  const { yearEndMonth } = reader.reading.target.settings;
  const misfit = (length: Grain): undefined =>
    reader.refuse(
      line,
      column,
      `the start or end of a ${inWords(length)} of a book whose years end in month ${yearEndMonth}. Check the book's yearEndMonth, or the length of the periods`,
      'grain',
    );

  if (label?.form === 'straddling')
    return yearEndMonth === 12
      ? reader.refuse(line, column, "a calendar year, as the book's are", 'yearEndMonth')
      : label.period;
  if (label?.form === 'range')
    return (
      periodBetween(reader, label) ??
      reader.refuse(
        line,
        column,
        `a year, half, quarter or month of a book whose years end in month ${yearEndMonth}`,
        'yearEndMonth',
      )
    );

  const month = monthOf(reader, label);
  if (month === undefined && label?.form === 'named') return label.period;
  if (month === undefined)
    return reader.refuse(
      line,
      column,
      label
        ? `a date in the order ${reader.reading.dateOrder()}`
        : 'a period, such as 2023, 2023Q3 or Jul 2023',
    );

  const period = periodHolding(month, grain, yearEndMonth);
  const { start, end } = spanOf(period, yearEndMonth);
  const isFirstOfMonth =
    label?.form !== 'date' || fromDayNumber(reader.dayOf(label.date)!).endsWith('-01');
  return month === end - 1 || (month === start && isFirstOfMonth) ? period : misfit(grain);
}

function periodBetween(
  reader: TableReader,
  { from, to }: { from: string; to: string },
): Period | undefined {
  const [first, last] = [reader.dayOf(from), reader.dayOf(to)];
  if (first === null || last === null) return undefined;
  const { yearEndMonth } = reader.reading.target.settings;
  const [start, end] = [startOfDayNumber(first), Math.round(startOfDayNumber(last))];
  return GRAINS.map((grain) => periodHolding(start, grain, yearEndMonth)).find((period) => {
    const span = spanOf(period, yearEndMonth);
    return span.start === start && span.end === end;
  });
}

/** A year, with its quarter or month in the next column. */
function partOf(reader: TableReader, line: Line, column: Column, year: Period): Period | undefined {
  const text = reader.text(line, column);
  if (text === '') return year;
  const letter = { MONTH: '', QUARTER: 'Q', HALF_YEAR: 'H', YEAR: '?' }[
    grainNamed(column.text) ?? 'YEAR'
  ];
  const part =
    partOfYearNamed(text) ??
    (letter ? letter + Number(text) : String(Number(text)).padStart(2, '0'));
  return (
    periodShape.safeParse(`${year}-${part}`).data ??
    reader.refuse(line, column, 'a quarter, half or month of a year')
  );
}
