import {
  dateParts,
  dayNumberOf,
  daysInMonth,
  fromDayNumber,
  type DayNumber,
} from '../../../../actuarial/time/civil-date.ts';
import { amount } from '../../../../actuarial/phrases.ts';
import { dataLinesOf, type Column, type Line } from '../../layout/table.ts';
import type { TableReader } from '../table-reader.ts';

/** Gives the first day that a line's policy does not cover. */
interface Expiries {
  readonly of: (line: Line, effective: DayNumber) => DayNumber | undefined;
  /** Once all are read: refuses a file whose terms disagree about what an expiry is. */
  readonly confirm: () => void;
}

export function expiriesOf(reader: TableReader): Expiries {
  const column = reader.column('expirationDate');
  return column ? statedExpiries(reader, column) : expiriesFromTerms(reader);
}

/** Past this share of terms, the convention that was not chosen is more than an accident. */
const MOST_DISSENT = 0.1;

/** Terms run for whole months. Where they end a day short of that, the expiry is the last day covered. */
function statedExpiries(reader: TableReader, column: Column): Expiries {
  const { options, findings } = reader.reading;
  const effectives = reader.column('effectiveDate')!;
  const shortfallOf = shortfallFinder();

  const sample = dataLinesOf(reader.table)
    .slice(0, 5000)
    .map(({ cells }) => {
      const [effective, expiry] = [
        reader.dayOf(cells[effectives.index]),
        reader.dayOf(cells[column.index]),
      ];
      return effective === null || expiry === null ? undefined : shortfallOf(effective, expiry);
    });
  const count = (days: number): number => sample.filter((shortfall) => shortfall === days).length;
  const isLastDay = options.expiry
    ? options.expiry === 'LAST_DAY_COVERED'
    : count(1) > count(0) && count(1) > sample.length / 4;
  const missingDays = Number(isLastDay);

  let [terms, dissenting] = [0, 0];
  let firstDissent: Line | undefined;
  return {
    of(line, effective) {
      const expiry = reader.date(line, column);
      if (expiry === undefined) return undefined;
      terms++;
      if (shortfallOf(effective, expiry) === 1 - missingDays && dissenting++ === 0)
        firstDissent = line;
      return expiry + missingDays;
    },
    confirm() {
      if (options.expiry) return;
      if (dissenting > MOST_DISSENT * terms)
        reader.problem(
          firstDissent,
          column,
          `some terms end on their last day covered and some on the day after (${amount(dissenting)} of ${amount(terms)} are like this one)`,
          'expiry',
        );
      else if (isLastDay)
        findings.guess(
          'EXPIRY',
          'Terms end a day short of whole months, so an expiration date is the last day covered.',
          'expiry',
          'LAST_DAY_COVERED',
        );
      else
        findings.guess(
          'EXPIRY',
          'An expiration date is the first day that is not covered.',
          'expiry',
          'FIRST_DAY_UNCOVERED',
        );
    },
  };
}

/** 0 for a term of whole months, 1 for one that is a day short of them, else undefined. */
function shortfallFinder(): (effective: DayNumber, expiry: DayNumber) => 0 | 1 | undefined {
  const firstDay = dayNumberOf(1900, 1, 1);
  const days = new Uint8Array(dayNumberOf(2200, 1, 3) - firstDay);
  const dayOfMonth = (day: DayNumber): number =>
    (days[day - firstDay] ||= dateParts(fromDayNumber(day))[2]);
  // A term from 31 August to 28 February is whole too.
  const isWhole = (start: DayNumber, end: DayNumber): boolean =>
    dayOfMonth(end) === dayOfMonth(start) ||
    (dayOfMonth(end + 1) === 1 && dayOfMonth(start) > dayOfMonth(end));

  return (effective, expiry) => {
    if (isWhole(effective, expiry)) return 0;
    return isWhole(effective, expiry + 1) ? 1 : undefined;
  };
}

function expiriesFromTerms(reader: TableReader): Expiries {
  const column = reader.column('termMonths');
  const { findings, target } = reader.reading;
  const usual = target.settings.policyTermMonths;
  if (!column)
    findings.guess(
      'TERM',
      `No column gives an expiration date or a term, so each policy runs for the book's ${usual} months.`,
      'mapping',
      '',
    );

  return {
    of(line, effective) {
      const months = column ? reader.number(line, column) : usual;
      // A term of 1 is as likely a year as a month.
      const isClear =
        months !== undefined &&
        Number.isInteger(months) &&
        months <= 360 &&
        months > (/m(on|o|th)/i.test(column?.text ?? 'months') ? 0 : 2);
      const expiry = isClear ? monthsAfter(effective, months) : Infinity;
      return expiry < dayNumberOf(2200, 1, 1)
        ? expiry
        : reader.refuse(line, column ?? reader.column('effectiveDate')!, 'a term in whole months');
    },
    confirm: () => undefined,
  };
}

function monthsAfter(start: DayNumber, months: number): DayNumber {
  const [year, month, day] = dateParts(fromDayNumber(start));
  return dayNumberOf(year, month + months, Math.min(day, daysInMonth(year, month + months)));
}
