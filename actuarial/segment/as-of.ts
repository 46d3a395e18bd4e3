import type { Book } from '../book/book.ts';
import type { ExposureRow } from '../book/rows.ts';
import type { Settings } from '../book/settings.ts';
import { rowsWhere, takeRecords, type Ledger } from '../ledger/ledger.ts';
import { lossDataEnd } from '../losses/book-triangle.ts';
import { note, type Note } from '../note.ts';
import { remembered } from '../remembered.ts';
import { toDayNumber, type CivilDate, type DayNumber } from '../time/civil-date.ts';
import { dayEndingAt, endOfDay } from '../time/instant.ts';
import { spanOf, type Period } from '../time/period.ts';
import { NO_ROWS, type BookPart } from './book-part.ts';

/** The book as it was known at the end of an earlier day. It cannot be valued later than it is. */
export const asOf = remembered((book: Book, date: CivilDate): BookPart => {
  const valuedAt = valuationOf(book);
  if (valuedAt && date > valuedAt) {
    const message = `The book is valued at ${valuedAt}, so it is shown as of then, and not ${date}.`;
    const { book: known, notes } = asOf(book, valuedAt);
    return { book: known, notes: [note('AS_OF_TOO_LATE', message), ...notes] };
  }

  const { settings, policies, claims } = book;
  const [day, end] = [toDayNumber(date), endOfDay(date)];
  const startOf = (period: Period): number => spanOf(period, settings.yearEndMonth).start;
  const isOver = ({ period }: { period: Period }): boolean =>
    spanOf(period, settings.yearEndMonth).end <= end;

  const known: Book = {
    settings: valuedOn(settings, date),
    rateChanges: rowsThat(book.rateChanges, ({ effectiveDate }) => effectiveDate <= date),
    ratingPlans: rowsThat(book.ratingPlans, ({ effectiveDate = date }) => effectiveDate <= date),
    exposures: withoutLaterEarnings(rowsThat(book.exposures, isOver), settings, end),
    cells: rowsThat(book.cells, ({ origin, age }) => startOf(origin) + age <= end),
    ultimates: NO_ROWS,
    operatingFigures: rowsThat(book.operatingFigures, isOver),
    lossFigures: rowsThat(book.lossFigures, isOver),
    indexPoints: rowsThat(book.indexPoints, isOver),
    policies: recordsTo(policies, policies.columns.bookedDate, day),
    claims: recordsTo(claims, claims.columns.transactionDate, day),
  };

  const notes: Note[] = [];
  if (book.ultimates.length > 0)
    notes.push(
      note('NOT_KNOWN_THEN', `Given ultimates have no date, so the book as of ${date} has none.`),
    );
  if (book.exposures.some((row) => startOf(row.period) < end && !isOver(row)))
    notes.push(
      note('NOT_KNOWN_THEN', `Exposure rows for periods not over by ${date} are left out.`),
    );
  return { book: known, notes };
});

/** A ledger's quiet months after its last transaction would otherwise pass for observed. */
function valuationOf(book: Book): CivilDate | undefined {
  if (book.settings.valuationDate) return book.settings.valuationDate;
  return book.claims.length > 0 ? dayEndingAt(lossDataEnd(book)!) : undefined;
}

const valuedOn = remembered((settings: Settings, valuationDate: CivilDate): Settings =>
  settings.valuationDate === valuationDate ? settings : { ...settings, valuationDate },
);

/** The same list where nothing is dropped, so that what was computed from it still serves. */
function rowsThat<Row>(rows: readonly Row[], keep: (row: Row) => boolean): readonly Row[] {
  return rows.every(keep) ? rows : rows.filter(keep);
}

const recordsTo = remembered(
  <Kind extends Ledger>(ledger: Kind, dates: Int32Array, day: DayNumber): Kind => {
    const rows = rowsWhere(ledger, (row) => dates[row]! <= day);
    return rows.length === ledger.length ? ledger : takeRecords(ledger, rows);
  },
);

/** A policy period goes on earning for a term after it ends, and its row has the later figure. */
function withoutLaterEarnings(
  rows: readonly ExposureRow[],
  { yearEndMonth, policyTermMonths }: Settings,
  end: number,
): readonly ExposureRow[] {
  const stillEarning = ({ aggregation, period }: ExposureRow): boolean =>
    aggregation === 'POLICY' && spanOf(period, yearEndMonth).end + policyTermMonths > end;
  if (!rows.some(stillEarning)) return rows;
  return rows.map((row) =>
    stillEarning(row) ? { ...row, earnedExposure: undefined, earnedPremium: undefined } : row,
  );
}
