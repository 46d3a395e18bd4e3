import type { Level } from '../../../actuarial/book/fields.ts';
import { capitalised, inWords, listed } from '../../../actuarial/phrases.ts';
import type { Period } from '../../../actuarial/time/period.ts';
import { quoted } from '../findings.ts';
import { LOSS_FIGURES, OPERATING_FIGURES, PREMIUM_FIGURES } from '../layout/kinds.ts';
import { columnsOf, type Column, type Line } from '../layout/table.ts';
import { basisIn, firstClue } from '../layout/titles.ts';
import type { PreviewValue } from '../preview.ts';
import { aggregationOf, basisOf, exposureFigureOf, periodCluesOf } from './bases.ts';
import { ADD, type Draft, type Source } from './draft.ts';
import type { Drafts } from './drafts.ts';
import { periodsOf } from './periods.ts';
import { segmentReader, variablesOf } from './segments.ts';
import type { TableReader } from './table-reader.ts';

/** A column's place in the book. */
interface Destination {
  readonly column: Column;
  readonly figure: string;
  readonly put: (
    draft: Draft,
    period: Period,
    levels: Level[],
    value: number,
    source: Source,
  ) => void;
}

/** A table by period may hold premium, ultimates, loss figures and expenses side by side. */
export function readPeriodRows(reader: TableReader, lines: readonly Line[], drafts: Drafts): void {
  const first = lines[0]!;
  const losses = lossDestinations(reader, first);
  // Loss figures are often for rolling years, whose exposure is not the book's for that period.
  const isOnlyLosses =
    losses.length > 0 && !reader.column('earnedPremium', 'writtenPremium', 'premium');
  const destinations = [
    ...(isOnlyLosses ? [] : premiumDestinations(reader, first)),
    ...ultimateDestinations(reader, first),
    ...losses,
    ...operatingDestinations(reader),
  ];
  const columns = [...new Set(destinations.map(({ column }) => column))];
  reader.description = capitalised(
    `${listed([...new Set(destinations.map(({ figure }) => inWords(figure)))])} by period`,
  );

  const periods = periodsOf(reader, lines, reader.column('period')!);
  const [segmentOf, levelsOf] = [segmentReader(reader), levelReader(reader)];
  lines.forEach((line, at) => {
    const [period, segment, levels] = [periods[at], segmentOf(line), levelsOf(line)];
    if (!period || segment === undefined) return;

    const values = new Map(columns.map((column) => [column, figureIn(reader, line, column)]));
    const shown: Record<string, PreviewValue> = { Period: period };
    if (levels.length > 0) shown.Levels = levels.map(({ level }) => level).join(', ');
    for (const { column, figure, put } of destinations) {
      const value = values.get(column);
      if (value !== undefined)
        put(drafts.of(segment), period, levels, value, { reader, line, column });
      shown[inWords(figure)] = value ?? null;
    }
    reader.show(shown);
  });
}

/** A frequency headed "%" is a percentage, whether or not each cell says so. */
function figureIn(reader: TableReader, line: Line, column: Column): number | undefined {
  const value = reader.number(line, column);
  const isPercentage = reader.text(line, column).includes('%');
  if (isPercentage && column.field.holds !== 'ratio')
    return reader.refuse(line, column, 'an amount, but a percentage');
  const isBarePercentage =
    column.field.holds === 'ratio' && !isPercentage && /%|percent/i.test(column.captions[0]!);
  return value !== undefined && isBarePercentage ? value / 100 : value;
}

/**
 * A level of "All", or none, marks the row that adds up the others. But to the left of the periods
 * a level is written as in an outline, on only the first of its rows.
 */
function levelReader(reader: TableReader): (line: Line) => Level[] {
  const variables = variablesOf(reader);
  const periods = reader.column('period')!;
  const above = variables.map(() => '');
  return (line) =>
    variables
      .map(({ variable, column }, at) => {
        above[at] = reader.name(line, column) || (column.index < periods.index ? above[at]! : '');
        return { variable, level: above[at] };
      })
      .filter(({ level }) => !/^(all( \p{L}+s)?)?$/iu.test(level));
}

function premiumDestinations(reader: TableReader, first: Line): Destination[] {
  return columnsOf(reader.table, ...PREMIUM_FIGURES).flatMap((column): Destination[] => {
    const [figure, aggregation] = [exposureFigureOf(reader, column), aggregationOf(reader, first)];
    if (!figure) return [];
    return [
      {
        column,
        figure,
        put: (draft, period, levels, value, source) =>
          draft.put('exposures', { period, aggregation, levels }, figure, value, source, ADD),
      },
    ];
  });
}

function ultimateDestinations(reader: TableReader, first: Line): Destination[] {
  return columnsOf(reader.table, 'ultimate').map((column) => {
    const basis = basisOf(reader, first, 'ACCIDENT');
    return {
      column,
      figure: 'ultimateLoss',
      put: (draft, origin, levels, value, source) =>
        draft.put('ultimates', { origin, basis, levels }, 'loss', value, source, ADD),
    };
  });
}

/** Losses by accident or policy period are a triangle's latest diagonal, and would give a false trend. */
function lossDestinations(reader: TableReader, first: Line): Destination[] {
  const { options, findings } = reader.reading;
  const columns = columnsOf(reader.table, ...LOSS_FIGURES);
  if (columns.length === 0) return [];

  const basis = firstClue(periodCluesOf(reader, first), basisIn);
  if (basis && options.kind !== 'LOSS_FIGURES') {
    const finding = `Losses by ${inWords(basis)} period need an age or valuation, so ${listed(columns.map(({ header }) => quoted(header)))} were not read as calendar-period figures.`;
    findings.guess('COLUMNS_LEFT_OUT', finding, 'kind', 'EXPOSURES');
    return [];
  }

  const exposure = reader.column('earnedExposure') ?? reader.column('exposure');
  return [...(exposure ? [exposure] : []), ...columns].map((column) => {
    const figure =
      column === exposure ? 'earnedExposure' : (column.field.name as (typeof LOSS_FIGURES)[number]);
    const adds = figure === 'earnedExposure' || figure === 'losses' || figure === 'claimCount';
    return {
      column,
      figure,
      put: (draft, period, _levels, value, source) =>
        draft.put('lossFigures', { period }, figure, value, source, adds ? ADD : undefined),
    };
  });
}

function operatingDestinations(reader: TableReader): Destination[] {
  return columnsOf(reader.table, ...OPERATING_FIGURES).map((column) => {
    const figure = column.field.name as (typeof OPERATING_FIGURES)[number];
    return {
      column,
      figure,
      put: (draft, period, _levels, value, source) =>
        draft.put('operatingFigures', { period }, figure, value, source, ADD),
    };
  });
}
