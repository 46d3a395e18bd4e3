import type { Aggregation, OriginBasis } from '../../../actuarial/book/rows.ts';
import { inWords } from '../../../actuarial/phrases.ts';
import { quoted } from '../findings.ts';
import { keyColumnOf, type Column, type Line } from '../layout/table.ts';
import { basisIn, firstClue, premiumBasisIn } from '../layout/titles.ts';
import { phraseOf } from '../layout/words.ts';
import type { TableReader } from './table-reader.ts';

// What a table's periods and premium are, by the options, its headers and its titles, in that order.

/** The header of the periods, and a label such as "PY 2020". */
export function periodCluesOf(reader: TableReader, line: Line): string[] {
  const key = keyColumnOf(reader.table);
  return [key.captions[0]!, reader.text(line, key), `${key.captions[1] ?? ''} ${key.text}`];
}

export function basisOf(reader: TableReader, line: Line, usual: OriginBasis): OriginBasis {
  const { options, findings } = reader.reading;
  const headed = options.basis ?? firstClue(periodCluesOf(reader, line), basisIn);
  if (headed) return headed;

  const basis = firstClue(reader.table.titles, basisIn) ?? usual;
  findings.guess('BASIS', `Origins were read as ${inWords(basis)} periods.`, 'basis', basis);
  return basis;
}

/** An accident period's premium is the calendar period's. */
export function aggregationOf(reader: TableReader, line: Line): Aggregation {
  const { options, findings } = reader.reading;
  const aggregationIn = (text: string): Aggregation | undefined => {
    if (/\bcalendar\b/.test(phraseOf(text))) return 'CALENDAR';
    return basisIn(text) && (basisIn(text) === 'POLICY' ? 'POLICY' : 'CALENDAR');
  };
  const headed = options.aggregation ?? firstClue(periodCluesOf(reader, line), aggregationIn);
  if (headed) return headed;

  const aggregation = firstClue(reader.table.titles, aggregationIn) ?? 'CALENDAR';
  findings.guess(
    'AGGREGATION',
    `Exposure and premium were read by ${inWords(aggregation)} period.`,
    'aggregation',
    aggregation,
  );
  return aggregation;
}

type ExposureFigure = `${'earned' | 'written'}${'Premium' | 'Exposure'}`;

/** Undefined for a bare "Premium" whose figure another column names in full. */
export function exposureFigureOf(reader: TableReader, column: Column): ExposureFigure | undefined {
  const { name } = column.field;
  if (name !== 'premium' && name !== 'exposure') return name as ExposureFigure;

  const { options, findings } = reader.reading;
  const headers = reader.table.columns.map(({ text }) => text).join(' ');
  const basis =
    options.premiumBasis ??
    firstClue(
      [...column.captions, reader.column('premium') ? '' : headers, ...reader.table.titles],
      premiumBasisIn,
    ) ??
    'EARNED';
  const figure =
    `${basis === 'EARNED' ? 'earned' : 'written'}${name === 'premium' ? 'Premium' : 'Exposure'}` as const;

  const isTaken = reader.column(figure) !== undefined;
  const finding = isTaken
    ? `was left out, as another column holds the ${inWords(figure)}`
    : `was read as ${inWords(figure)}`;
  if (!options.premiumBasis || isTaken)
    findings.guess('PREMIUM_BASIS', `${quoted(column.header)} ${finding}.`, 'premiumBasis', basis);
  return isTaken ? undefined : figure;
}
