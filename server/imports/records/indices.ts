import { LIMITS } from '../../../actuarial/limits.ts';
import { grainOf, periodShape, type Period } from '../../../actuarial/time/period.ts';
import { columnsOf, type Column, type Line } from '../layout/table.ts';
import { partOfYearNamed } from '../values/period-label.ts';
import type { Drafts } from './drafts.ts';
import { periodsOf } from './periods.ts';
import { segmentReader } from './segments.ts';
import type { TableReader } from './table-reader.ts';

/** A column for each index; or one of names and one of values; or a column for each month of a year. */
export function readIndices(reader: TableReader, lines: readonly Line[], drafts: Drafts): void {
  const periods = periodsOf(reader, lines, reader.column('period')!);
  const segmentOf = segmentReader(reader);
  const generic = columnsOf(reader.table, 'index').find(({ index }) =>
    lines.every(({ cells }) => reader.peek(cells[index]) === null),
  );
  const names = reader.column('indexName') ?? generic;
  const columns = columnsOf(reader.table, 'index', 'indexInPart', names ? 'value' : 'index').filter(
    (column) => column !== names,
  );

  lines.forEach((line, at) => {
    const [stated, segment] = [periods[at], segmentOf(line)];
    if (!stated || segment === undefined) return;
    for (const column of columns) {
      const value = reader.number(line, column);
      if (value === undefined) continue;
      const period = column.field.name === 'indexInPart' ? partOf(stated, column) : stated;
      const index =
        (names && columns.length === 1 && reader.name(line, names)) || nameOf(reader, column);

      if (!period)
        reader.problem(line, column, `the header is not a month or quarter of ${stated}`);
      else if (value <= 0 || reader.text(line, column).includes('%'))
        reader.refuse(line, column, "an index's level, which is above 0 and is not a change");
      else
        drafts
          .of(segment)
          .put('indexPoints', { index, period }, 'value', value, { reader, line, column });
      reader.show({ Index: index, Period: period ?? null, Value: value });
    }
  });
}

function partOf(year: Period, { text }: Column): Period | undefined {
  return grainOf(year) === 'YEAR'
    ? periodShape.safeParse(`${year}-${partOfYearNamed(text)}`).data
    : undefined;
}

/** By its header, or by the table's title where the header says only "Index" or "Value". */
function nameOf({ table }: TableReader, { field, text }: Column): string {
  const isGeneric = field.name === 'indexInPart' || /^(index|value|index value|)$/i.test(text);
  const title =
    table.titles.find((one) => table.kind.title!.test(one.toLowerCase())) ?? table.titles.at(-1);
  return ((isGeneric && title) || text || 'Index').slice(0, LIMITS.nameLength).trim();
}
