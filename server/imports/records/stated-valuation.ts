import { fromDayNumber, type CivilDate } from '../../../actuarial/time/civil-date.ts';
import { firstClue, valuationIn } from '../layout/titles.ts';
import { dateReadingsOf } from '../values/date.ts';
import type { TableReader } from './table-reader.ts';

/** The "as of" date of a table's titles, if it can be read in one way only. */
export function titledValuation({ table, reading }: TableReader): CivilDate | undefined {
  const readings = dateReadingsOf(firstClue(table.titles, valuationIn), table.sheet.serialEpoch);
  if (!readings) return undefined;
  const { dateOrder } = reading.options;
  const days = new Set(
    (dateOrder ? [readings[dateOrder]] : [readings.MDY, readings.DMY]).filter(
      (day) => day !== null,
    ),
  );
  return days.size === 1 ? fromDayNumber([...days][0]!) : undefined;
}
