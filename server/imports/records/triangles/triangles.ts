import type { Measure, OriginBasis } from '../../../../actuarial/book/rows.ts';
import { LIMITS } from '../../../../actuarial/limits.ts';
import { inWords } from '../../../../actuarial/phrases.ts';
import { grainOf } from '../../../../actuarial/time/period.ts';
import { quoted } from '../../findings.ts';
import { PREMIUM_FIGURES } from '../../layout/kinds.ts';
import { columnsOf, type Column, type Line } from '../../layout/table.ts';
import { firstClue, incrementalIn } from '../../layout/titles.ts';
import { ageLabelOf, type AgeLabel } from '../../values/age-label.ts';
import { basisOf, exposureFigureOf } from '../bases.ts';
import { ADD } from '../draft.ts';
import type { Drafts } from '../drafts.ts';
import type { Reading } from '../reading.ts';
import type { TableReader } from '../table-reader.ts';
import { agesOf, startOf } from './ages.ts';
import { looksIncremental, upToValuation, withoutFutureZeros, type Valued } from './diagonal.ts';
import { measuresOf, whereIs } from './measures.ts';
import { originLinesOf, seriesOf, type OriginLine, type Series } from './series.ts';

interface Observation extends Valued {
  readonly line: Line;
  readonly column: Column;
}

interface Triangle {
  readonly series: Series;
  readonly measure: Measure;
  readonly basis: OriginBasis;
  readonly incremental: boolean;
  readonly cells: readonly Observation[];
}

/** A file's triangles are read together, since what one measures can depend on the others. */
export function readTriangles(
  tables: ReadonlyMap<TableReader, readonly Line[]>,
  reading: Reading,
  drafts: Drafts,
): void {
  const byOrigin = [...tables].map(([reader, lines]) => ({
    reader,
    lines: originLinesOf(reader, lines),
  }));
  const measures = measuresOf(
    byOrigin.flatMap(({ reader, lines }) => seriesOf(reader, lines)),
    reading,
  );
  const triangles = [...measures].map(([series, measure]) => triangleOf(series, measure));

  const kept = triangles.filter((triangle) => {
    const isRepeat =
      triangle.incremental &&
      triangles.some((other) => !other.incremental && isSameTriangle(triangle, other));
    if (isRepeat)
      reading.findings.note(
        'TRIANGLE_LEFT_OUT',
        `The increments in ${whereIs(triangle.series)} were left out, as the file has their cumulative triangle.`,
      );
    return !isRepeat;
  });
  for (const triangle of kept) store(triangle, drafts);

  for (const { reader, lines } of byOrigin) {
    const own = kept.filter(({ series }) => series.reader === reader);
    if (own.length === 0) continue;
    reader.description = describe(own);
    storePremium(reader, lines, own, drafts);
  }
}

function isSameTriangle(a: Triangle, b: Triangle): boolean {
  const [first, other] = [a.cells[0], b.cells[0]];
  return a.measure === b.measure && a.basis === b.basis && first?.segment === other?.segment;
}

function describe(triangles: readonly Triangle[]): string {
  const { basis, series } = triangles[0]!;
  const names = new Set(
    triangles.map(
      ({ measure, incremental }) => `${incremental ? 'incremental ' : ''}${inWords(measure)}`,
    ),
  );
  return `Triangle of ${[...names].join(', ')} by ${inWords(basis)} ${inWords(grainOf(series.lines[0]!.origin))}`;
}

function triangleOf(series: Series, measure: Measure): Triangle {
  const { reader, clues, lines } = series;
  const { options, findings } = reader.reading;
  const stated = options.incremental ?? firstClue(clues, incrementalIn);
  const isBalance = measure === 'CASE_RESERVE';
  const cells = upToValuation(
    reader,
    withoutFutureZeros(reader, observationsOf(series, measure), isBalance || stated === true),
  );

  if (stated === undefined && !isBalance && looksIncremental(cells))
    reader.problem(
      undefined,
      undefined,
      `the ${inWords(measure)} mostly falls from one age to the next, as increments do, and no title says that it is`,
      'incremental',
    );
  else if (options.incremental === undefined)
    findings.guess(
      'INCREMENTAL',
      `The ${inWords(measure)} was read as ${stated ? 'increments' : 'amounts to date'}.`,
      'incremental',
      String(stated ?? false),
    );

  const basis = basisOf(
    reader,
    lines[0]!.line,
    measure === 'WRITTEN_PREMIUM' ? 'POLICY' : 'ACCIDENT',
  );
  return { series, measure, basis, incremental: stated ?? false, cells };
}

function observationsOf({ reader, lines, columns }: Series, measure: Measure): Observation[] {
  const development = reader.column('development');
  const labels = new Map<string, AgeLabel | null>();
  const labelOf = (text: string): AgeLabel | null =>
    labels.get(text) ?? labels.set(text, ageLabelOf(text)).get(text)!;

  const labelled = lines.flatMap((row) =>
    columns.flatMap((column) => {
      const value = measure.endsWith('_COUNT')
        ? reader.unscaled(row.line, column)
        : reader.number(row.line, column);
      const label = labelOf(development ? reader.text(row.line, development) : column.text);
      if (!label && development)
        reader.refuse(row.line, development, 'an age, a lag or a valuation');
      else if (!label)
        reader.problem(undefined, column, 'the header is not an age, a lag or a valuation');
      return value !== undefined && label ? { ...row, column, value, label } : [];
    }),
  );

  const ageOf = agesOf(reader, labelled);
  return labelled.flatMap((cell) => {
    const age = ageOf(cell);
    const { line, column, origin, value } = cell;
    if (age !== undefined && age > 0 && age <= LIMITS.ageMonths)
      return { ...cell, age, valuation: startOf(reader, origin) + age };

    const written = quoted(development ? reader.text(line, development) : column.text);
    if (age === undefined)
      reader.problem(
        line,
        development ?? column,
        `${written} is not a date in the order ${reader.reading.dateOrder()}`,
        'dateOrder',
      );
    else if (age > 0)
      reader.problem(
        line,
        development ?? column,
        `${written} makes an age of ${age} months, and the limit is ${LIMITS.ageMonths}`,
        'ages',
      );
    else if (value !== 0)
      reader.problem(
        line,
        column,
        `${origin} has an amount at ${written}, which is before it starts`,
      );
    return [];
  });
}

function store(
  { series: { reader }, measure, basis, incremental, cells }: Triangle,
  drafts: Drafts,
): void {
  const grain = cells[0] && grainOf(cells[0].origin);
  for (const { segment, origin, age, value, line, column } of cells) {
    if (grainOf(origin) !== grain)
      reader.refuse(
        line,
        reader.column('origin')!,
        `a ${inWords(grain!)}, as the triangle's first origin is`,
      );
    const identity = { measure, basis, origin, age, ...(incremental && { incremental }) };
    drafts.of(segment).put('cells', identity, 'value', value, { reader, line, column }, ADD);
    reader.show({
      ...(segment && { Segment: segment }),
      Measure: inWords(measure),
      Origin: origin,
      Age: age,
      Value: value,
    });
  }
}

/** A triangle often carries each origin's premium or exposure. Where it changes, the latest counts. */
function storePremium(
  reader: TableReader,
  lines: readonly OriginLine[],
  triangles: readonly Triangle[],
  drafts: Drafts,
): void {
  const { basis, cells } = triangles[0]!;
  const ages = new Map(cells.map(({ line, age }) => [line, age]));
  const inOrder = lines.toSorted((a, b) => (ages.get(a.line) ?? 0) - (ages.get(b.line) ?? 0));
  const aggregation =
    reader.reading.options.aggregation ?? (basis === 'POLICY' ? 'POLICY' : 'CALENDAR');

  for (const column of columnsOf(reader.table, ...PREMIUM_FIGURES)) {
    const figure = exposureFigureOf(reader, column);
    if (!figure || triangles.some(({ series }) => series.columns.includes(column))) continue;
    const latest = new Map<string, OriginLine>();
    for (const row of inOrder)
      if (reader.text(row.line, column)) latest.set(row.origin + row.segment, row);

    for (const { line, origin, segment } of lines.filter(
      (row) => latest.get(row.origin + row.segment) === row,
    )) {
      const value = reader.number(line, column);
      if (value !== undefined)
        drafts
          .of(segment)
          .put('exposures', { period: origin, aggregation, levels: [] }, figure, value, {
            reader,
            line,
            column,
          });
    }
  }
}
