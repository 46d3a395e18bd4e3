import { MEASURES, type Measure } from '../../../../actuarial/book/rows.ts';
import { groupBy } from '../../../../actuarial/group-by.ts';
import type { Period } from '../../../../actuarial/time/period.ts';
import { AT_AGE } from '../../layout/field.ts';
import { columnsOf, type Column, type Line } from '../../layout/table.ts';
import {
  couldBeCounts,
  firstClue,
  incrementalIn,
  measureIn,
  namesRatios,
} from '../../layout/titles.ts';
import { isStep } from '../../values/age-label.ts';
import { periodsOf } from '../periods.ts';
import { segmentReader } from '../segments.ts';
import type { TableReader } from '../table-reader.ts';

/** A line of a triangle, with whose it is. */
export interface OriginLine {
  readonly line: Line;
  readonly origin: Period;
  readonly segment: string;
}

/** Some columns of some lines, which hold one measure. A table has one series or several. */
export interface Series {
  readonly reader: TableReader;
  readonly lines: readonly OriginLine[];
  readonly columns: readonly Column[];
  /** Texts that may describe it, the nearest first. */
  readonly clues: readonly string[];
  readonly named: Measure | 'OTHER' | undefined;
  /** The text that named it. */
  readonly namedBy: string;
  /** Named only as "reported", which may be losses or counts. */
  readonly isUnsure: boolean;
}

export function originLinesOf(reader: TableReader, lines: readonly Line[]): OriginLine[] {
  const origins = periodsOf(reader, lines, reader.column('origin')!);
  const segmentOf = segmentReader(reader);
  return lines.flatMap((line, at) => {
    const [origin, segment] = [origins[at], segmentOf(line)];
    return origin && segment !== undefined ? { line, origin, segment } : [];
  });
}

/** Lines are parted by their section and measure column, and columns by their captions. */
export function seriesOf(reader: TableReader, lines: readonly OriginLine[]): Series[] {
  const { table } = reader;
  const measureColumn = reader.column('measure');
  let label = '';
  const lineGroups = groupBy(
    lines,
    ({ line }) => `${(label = reader.text(line, measureColumn) || label)}\n${line.section ?? ''}`,
  );

  return [...lineGroups].flatMap(([labels, group]) =>
    columnGroupsOf(reader, lines).map((columns) => {
      const { field, captions } = columns[0]!;
      const [own = '', ...over] = captions;
      const [measure = '', section = ''] = labels.split('\n');
      const texts = [
        own,
        measure,
        section,
        ...over,
        reader.column('origin')!.text,
        ...table.titles,
      ];
      const mapped =
        field.name === 'writtenPremium'
          ? 'WRITTEN_PREMIUM'
          : MEASURES.find((name) => name === field.name);

      const namedBy = mapped ? own : (texts.find((text) => measureIn(text)) ?? '');
      const named = mapped ?? measureIn(namedBy);
      // What the title of another measure's triangle says is not said of this one.
      const clues = texts.filter(
        (text) => text === namedBy || (measureIn(text) ?? named) === named,
      );
      return {
        reader,
        lines: group,
        columns,
        clues,
        named,
        namedBy,
        isUnsure: !mapped && named === 'REPORTED_LOSS' && couldBeCounts(namedBy),
      };
    }),
  );
}

function columnGroupsOf(reader: TableReader, lines: readonly OriginLine[]): Column[][] {
  const wide = columnsOf(reader.table, AT_AGE.name);
  const cluesOf = ({ text, captions }: Column): string =>
    [
      firstClue(captions, measureIn),
      firstClue(captions, incrementalIn),
      captions.some(namesRatios),
      isStep(text),
    ].join();
  if (wide.length > 0) return [...groupBy(wide, cluesOf).values()];

  const premium = reader.column('writtenPremium');
  const measures = columnsOf(reader.table, 'value', 'reported', ...MEASURES);
  const develops = premium && (measures.length === 0 || changesWithAge(reader, lines, premium));
  return [...measures, ...(develops ? [premium] : [])].map((column) => [column]);
}

function changesWithAge(
  reader: TableReader,
  lines: readonly OriginLine[],
  column: Column,
): boolean {
  return [...groupBy(lines, ({ segment, origin }) => origin + segment).values()].some(
    (row) => new Set(row.map(({ line }) => reader.text(line, column)).filter(Boolean)).size > 1,
  );
}

/** Link ratios and shares are small and seldom whole. */
export function looksLikeRatios({ reader, lines, columns }: Series): boolean {
  const values = lines.flatMap(({ line }) =>
    columns.flatMap(({ index }) => reader.peek(line.cells[index]) ?? []),
  );
  return (
    values.filter((value) => Math.abs(value) < 30).length >= 0.9 * values.length &&
    !values.every(Number.isInteger)
  );
}

export function isTitledAsRatios({ columns, clues, namedBy }: Series): boolean {
  const nearest = clues.filter(Boolean);
  const upToName = nearest.slice(0, nearest.indexOf(namedBy) + 2 || undefined);
  return isStep(columns[0]!.text) || (namedBy ? upToName : nearest).some(namesRatios);
}
