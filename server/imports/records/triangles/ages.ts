import { groupBy } from '../../../../actuarial/group-by.ts';
import { inWords } from '../../../../actuarial/phrases.ts';
import { startOfDayNumber, type Instant } from '../../../../actuarial/time/instant.ts';
import {
  grainOf,
  GRAINS,
  MONTHS_IN,
  spanOf,
  type Grain,
  type Period,
} from '../../../../actuarial/time/period.ts';
import { firstClue } from '../../layout/titles.ts';
import { phraseOf } from '../../layout/words.ts';
import type { AgeLabel } from '../../values/age-label.ts';
import type { PeriodLabel } from '../../values/period-label.ts';
import { grainNamed } from '../periods.ts';
import type { TableReader } from '../table-reader.ts';

interface Labelled {
  readonly origin: Period;
  readonly label: AgeLabel;
  readonly value: number;
}

/** In months from the origin's start. Undefined for a valuation that is not a date after all. */
type AgeOf = (cell: Labelled) => number | undefined;

/** How a triangle counts its ages, as the whole of it shows. */
export function agesOf(reader: TableReader, cells: readonly Labelled[]): AgeOf {
  const counted = cells.flatMap(({ origin, label, value }) =>
    label.form === 'count' ? { origin, value, ...label } : [],
  );
  const monthsOf = counted.length > 0 ? monthsOfCounts(reader, counted) : () => undefined;
  const instantOf = instantsOfValuations(reader, cells);

  return ({ origin, label }) => {
    if (label.form === 'count') return monthsOf(label.count);
    const instant = instantOf(label.valuation);
    return instant === undefined ? undefined : instant - startOf(reader, origin);
  };
}

export function startOf({ reading }: TableReader, origin: Period): Instant {
  return spanOf(origin, reading.target.settings.yearEndMonth).start;
}

interface Counted {
  readonly origin: Period;
  readonly count: number;
  readonly unit?: Grain;
  readonly value: number;
}

function monthsOfCounts(reader: TableReader, cells: readonly Counted[]): (count: number) => number {
  const { options, findings } = reader.reading;
  const filled = cells.filter(({ value }) => value !== 0);
  const counts = [...new Set(cells.map(({ count }) => count))].sort((a, b) => a - b);
  const step = Math.min(...counts.slice(1).map((count, at) => count - counts[at]!));
  const originGrain = grainOf(cells[0]!.origin);
  const namedUnit =
    cells.find(({ unit }) => unit)?.unit ?? firstClue(ageCaptionsOf(reader), grainNamed);

  // A column 0 of nothing but zeros is the moment before the origin starts.
  const fromZero = options.ages
    ? options.ages === 'LAGS_FROM_0'
    : filled.some(({ count }) => count === 0);
  const areLags = options.ages
    ? options.ages !== 'MONTHS' && (step === 1 || step === Infinity)
    : step === 1 || (step === Infinity && counts[0]! % 3 !== 0) || counts.join() === '0';
  const unit = areLags
    ? (options.lagLength ?? namedUnit ?? unitOfStaircase(filled, originGrain))
    : 'MONTH';
  const shift = fromZero ? (areLags ? 1 : Math.min(step, MONTHS_IN[originGrain])) : 0;
  const monthsOf = (count: number): number => (count + shift) * MONTHS_IN[unit];

  const first = counts.find((count) => monthsOf(count) > 0) ?? 1;
  if (!options.ages && (areLags || fromZero))
    findings.guess(
      'AGES',
      `Ages count from ${fromZero ? 0 : 1}: ${first} is ${monthsOf(first)} months.`,
      'ages',
      fromZero ? 'LAGS_FROM_0' : 'LAGS_FROM_1',
    );
  if (areLags && !options.lagLength)
    findings.guess('LAG_LENGTH', `Each lag is a ${inWords(unit)}.`, 'lagLength', unit);
  return monthsOf;
}

/** The captions that speak of development, which over a wide triangle may also speak of its origins. */
function ageCaptionsOf(reader: TableReader): string[] {
  const long = reader.column('development');
  if (long) return long.captions.slice(0, 1);
  const captions = reader.table.columns.flatMap((column) => column.captions.map(phraseOf));
  return captions.flatMap(
    (text) =>
      /\b(development|age|lag) (in )?(year|quarter|month)\b|\b(year|quarter|month) of (development|age)\b/.exec(
        text,
      )?.[0] ?? [],
  );
}

/** Where each origin has four lags fewer than the year before it, a lag is a quarter. */
function unitOfStaircase(cells: readonly Counted[], originGrain: Grain): Grain {
  const rows = [...groupBy(cells, ({ origin }) => origin)].sort(([a], [b]) => (a < b ? -1 : 1));
  const lasts = rows.map(([, row]) => row.reduce((last, { count }) => Math.max(last, count), 0));
  const drops = lasts.slice(1).map((last, at) => lasts[at]! - last);
  const fits = (grain: Grain): boolean =>
    drops.filter((drop) => drop * MONTHS_IN[grain] === MONTHS_IN[originGrain]).length >
    drops.length / 2;
  return GRAINS.find(fits) ?? originGrain;
}

/** A period means its end, and a date the nearest end of a month. */
function instantsOfValuations(
  reader: TableReader,
  cells: readonly Labelled[],
): (valuation: PeriodLabel) => Instant | undefined {
  const instants = new Map<PeriodLabel, Instant | undefined>();
  const firsts: Instant[] = [];
  for (const { label } of cells) {
    if (label.form === 'count' || instants.has(label.valuation)) continue;
    const { valuation } = label;
    if ('period' in valuation)
      instants.set(
        valuation,
        spanOf(valuation.period, reader.reading.target.settings.yearEndMonth).end,
      );
    else {
      const day = reader.dayOf(valuation.form === 'date' ? valuation.date : valuation.to);
      instants.set(valuation, day === null ? undefined : Math.round(startOfDayNumber(day)));
      if (day !== null && Number.isInteger(startOfDayNumber(day)))
        firsts.push(startOfDayNumber(day));
    }
  }

  const lead =
    firsts.length === instants.size && firsts.length > 0
      ? leadOfFirsts(reader, cells, firsts, instants)
      : 0;
  return (valuation) => {
    const instant = instants.get(valuation);
    return instant === undefined ? undefined : instant + lead;
  };
}

/** Valuations on the 1st are the eve of that day, unless they name the month or period that they open. */
function leadOfFirsts(
  reader: TableReader,
  cells: readonly Labelled[],
  firsts: readonly Instant[],
  instants: ReadonlyMap<PeriodLabel, Instant | undefined>,
): number {
  const step =
    MONTHS_IN[
      GRAINS.find((grain) =>
        firsts.every((first) => (first - firsts[0]!) % MONTHS_IN[grain] === 0),
      )!
    ];
  const closesQuarters = step > 1 && (firsts[0]! + 1 - startOf(reader, cells[0]!.origin)) % 3 === 0;
  const opensOrigins = cells.some(
    ({ origin, label, value }) =>
      label.form === 'valuation' &&
      value !== 0 &&
      instants.get(label.valuation) === startOf(reader, origin),
  );

  const lead = closesQuarters ? 1 : opensOrigins ? step : 0;
  const meaning =
    lead === 0
      ? 'the end of the day before'
      : `the end of the ${lead === 1 ? 'month' : `${lead} months`} that they open`;
  reader.reading.findings.note(
    'VALUATIONS',
    `Valuations on the first of a month were read as ${meaning}.`,
  );
  return lead;
}
