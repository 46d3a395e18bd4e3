import { fromDayNumber } from '../../../actuarial/time/civil-date.ts';
import { quoted, type Findings, type Place } from '../findings.ts';
import { AT_AGE } from '../layout/field.ts';
import { cellOf } from '../layout/record-line.ts';
import { batchesOf, placeOf, type Table } from '../layout/table.ts';
import { textOf } from '../table/sheet.ts';
import { dateReadingsOf, type DateOrder, type DateReadings } from '../values/date.ts';

/** A date written in numbers, with its year last. */
interface Witness {
  readonly text: string;
  readonly readings: DateReadings;
  readonly place: Place;
}

const ORDERS = ['MDY', 'DMY'] as const;
type Order = (typeof ORDERS)[number];

const NUMERIC_DATE = /(?<![\d/.])\d\d? ?([-/.]) ?\d\d? ?\1 ?(\d{4}|\d\d)(?!\d)|^\d{8}$/g;
const ENOUGH = 50;

/** One order for the whole file: the one that its dates, or else its headers or habits, show. */
export function decideDateOrder(tables: readonly Table[], findings: Findings): DateOrder {
  const { proofs, doubts } = gather(tables);
  const take = (order: Order, { text, readings }: Witness, because: string): Order => {
    const finding = `Dates have the ${order === 'MDY' ? 'month' : 'day'} first, ${because}: ${quoted(text)} is ${fromDayNumber(readings[order]!)}.`;
    findings.guess('DATE_ORDER', finding, 'dateOrder', order);
    return order;
  };

  const proven = proofs.DMY.length > proofs.MDY.length ? 'DMY' : 'MDY';
  const [proof] = proofs[proven];
  if (proof && doubts.length === 0) refuseHalfConverted(tables, proof, findings);
  if (proof) return take(proven, proof, 'as some can be read no other way');

  const [doubt] = doubts;
  if (!doubt) return 'MDY';
  const stated = statedOrder(tables);
  if (stated) return take(stated, doubt, 'as a header says');
  const onFirsts = ORDERS.find((order) =>
    doubts.every(({ readings }) => fromDayNumber(readings[order]!).endsWith('-01')),
  );
  if (onFirsts) return take(onFirsts, doubt, 'which puts them on the first of a month');
  if (doubts.every(({ text }) => text.includes('.')))
    return take('DMY', doubt, 'as is usual with dots');

  const [monthFirst, dayFirst] = ORDERS.map((order) => fromDayNumber(doubt.readings[order]!));
  throw findings.fatal(
    doubt.place,
    `${quoted(doubt.text)} could be ${monthFirst} or ${dayFirst}, and no date in the file shows which`,
    'dateOrder',
  );
}

function gather(tables: readonly Table[]): { proofs: Record<Order, Witness[]>; doubts: Witness[] } {
  const proofs: Record<Order, Witness[]> = { MDY: [], DMY: [] };
  const doubts: Witness[] = [];
  for (const witness of witnessesIn(tables)) {
    const { MDY, DMY } = witness.readings;
    if (MDY === DMY) continue;
    if (MDY !== null && DMY !== null) doubts.push(witness);
    else if (proofs[MDY === null ? 'DMY' : 'MDY'].push(witness) >= ENOUGH) break;
  }
  return { proofs, doubts };
}

/** Each different date once. */
function* witnessesIn(tables: readonly Table[]): Generator<Witness> {
  const seen = new Set<string>();
  for (const { table, written, place } of dateCellsOf(tables))
    for (const text of written.normalize('NFKC').match(NUMERIC_DATE) ?? []) {
      const readings = seen.has(text) ? null : dateReadingsOf(text, table.sheet.serialEpoch);
      seen.add(text);
      if (readings) yield { text, readings, place: place() };
    }
}

function* dateCellsOf(
  tables: readonly Table[],
): Generator<{ table: Table; written: string; place: () => Place }> {
  for (const table of tables) {
    for (const column of table.columns.filter(({ field }) => field === AT_AGE))
      yield { table, written: column.text, place: () => placeOf(table, undefined, column) };

    const columns = table.columns.filter(({ field }) =>
      ['date', 'period', 'age'].includes(field.holds),
    );
    for (const lines of batchesOf(table))
      for (const line of lines)
        for (const column of line.role === 'data' ? columns : [])
          yield {
            table,
            written: textOf(cellOf(line, column.index)),
            place: () => placeOf(table, line, column),
          };
  }
}

function statedOrder(tables: readonly Table[]): Order | undefined {
  const captions = tables
    .flatMap(({ columns }) => columns.flatMap((column) => column.captions))
    .join(' ');
  const [monthFirst, dayFirst] = [
    /\bmm?[-/.]dd?[-/.]yy/i.test(captions),
    /\bdd?[-/.]mm?[-/.]yy/i.test(captions),
  ];
  if (monthFirst === dayFirst) return undefined;
  return monthFirst ? 'MDY' : 'DMY';
}

/**
 * Excel, given dates in the other order, converts those that it can with day and month exchanged,
 * and leaves the rest as text. Then no real date is past the 12th, and every text date is.
 */
function refuseHalfConverted(
  tables: readonly Table[],
  leftAsText: Witness,
  findings: Findings,
): void {
  if (leftAsText.place.sheet === undefined) return;
  let exchangeable = false;
  for (const { written } of dateCellsOf(tables)) {
    const [, month, day] = /^\d{4}-(\d\d)-(\d\d)$/.exec(written) ?? [];
    if (Number(day) > 12) return;
    exchangeable ||= month !== day;
  }
  if (exchangeable)
    throw findings.fatal(
      leftAsText.place,
      `${quoted(leftAsText.text)} is text, while dates up to the 12th are real dates, so the spreadsheet may have exchanged their days and months. Import the file that it was made from or, if the dates are right, say how the text is ordered`,
      'dateOrder',
    );
}
