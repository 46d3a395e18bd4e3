import type { Fields } from '../table/fields.ts';
import { isBlank, textOf, type Cell, type Row } from '../table/sheet.ts';
import { isStep } from '../values/age-label.ts';
import { figureOf } from '../values/figure.ts';
import { isDigit } from '../values/plain-number.ts';
import { isColumnNumber } from './header-cells.ts';
import { holdsKey } from './headers.ts';
import { isLedger } from './kinds.ts';
import { isSummaryLabel, isTotalLabel } from './row-labels.ts';
import { columnOf, keyColumnOf, type Column, type Header, type Line } from './table.ts';

/** A label is one cell of text, and a heading several: a title, a note or another table's header. */
export type Role = Line['role'] | 'blank' | 'label' | 'heading';

/** `previous` is undefined for the first row under the header. */
type RoleOf = (cells: Row, previous: Role | undefined) => Role;

/** In doubt a row is data: then a mistyped one is refused, where an aside would only be noted. */
export function roleFinder(header: Header): RoleOf {
  const isPlainlyData = isLedger(header.kind) ? recordTest(header) : summaryRowTest(header);

  return (cells, previous) => {
    if (isPlainlyData(cells)) return 'data';

    const filled = filledIn(header, cells);
    if (filled.length === 0) return 'blank';
    if (previous === undefined && filled.every(isColumnNumber)) return 'blank';
    if (repeatsHeader(header, cells)) return isLedger(header.kind) ? 'blank' : 'heading';
    if (hasFigures(filled)) return roleWithFigures(header, cells, filled, previous);
    if (previous === 'data' && couldBeMistyped(header, cells, filled)) return 'data';
    return filled.length === 1 ? 'label' : 'heading';
  };
}

/** The texts of a row's cells under a header, without the blanks. */
export function filledIn({ columns }: Header, cells: Row): string[] {
  return columns.map(({ index }) => textOf(cells[index])).filter(Boolean);
}

export function hasFigures(texts: readonly string[]): boolean {
  return texts.some((text) => figureOf(text) && hasDigit(text));
}

function repeatsHeader({ columns }: Header, cells: Row): boolean {
  return columns.every(({ index, text }) => textOf(cells[index]) === text);
}

function roleWithFigures(
  header: Header,
  cells: Row,
  filled: readonly string[],
  previous: Role | undefined,
): Role {
  if (filled.some((text) => isTotalLabel(text) || /^totals? | totals?$/i.test(text)))
    return 'total';

  const key = keyColumnOf(header);
  const label = textOf(cells[key.index]);
  // Pivot tables write an origin only on the first of its rows.
  if (
    label === '' &&
    previous !== 'blank' &&
    isFilled(header, cells, 'development', 'partOfYear', 'level')
  )
    return 'data';
  if (label === '' && filled.every((text) => figureOf(text))) return 'unlabelled';
  if (isLedger(header.kind)) return filled.length > 2 ? 'data' : 'aside';
  if (label === '') return filled.some(isSummaryLabel) ? 'aside' : 'data';

  return resemblesKey(key, label) ? 'data' : 'aside';
}

/** "2O22" does, and "5 yr", "12-24" and "2019 & prior" do not. */
function resemblesKey({ field }: Column, label: string): boolean {
  const fewestDigits = field.holds === 'period' ? 3 : Number(field.holds === 'date');
  const digits = label.replace(/\D/g, '').length;
  return digits >= fewestDigits && label.length < 25 && !isSummaryLabel(label) && !isStep(label);
}

/** Of a row with no figure at all, which comes straight after data. */
function couldBeMistyped(header: Header, cells: Row, filled: readonly string[]): boolean {
  if (isLedger(header.kind))
    return filled.length > 2 || (hasDigit(filled[0]) && !filled[0]!.includes(' '));
  if (header.kind.kind === 'RATING_PLAN') return isFilled(header, cells, 'level');
  const label = textOf(cells[keyColumnOf(header).index]);
  return filled.length > 1 && hasDigit(label) && label.length < 12;
}

function isFilled(header: Header, cells: Row, ...fields: string[]): boolean {
  const column = columnOf(header, ...fields);
  return column !== undefined && !isBlank(cells[column.index]);
}

/** Runs on each of millions of rows, so it only glances: the date has a digit and the id is there. */
function recordTest(header: Header): (cells: Row) => boolean {
  const { date, id, first } = glancedAt(header);
  return (cells) => {
    if (cells[id] === undefined || cells[id] === '' || !hasDigit(cells[date])) return false;
    return hasDigit(cells[first]) || !isTotalLabel(textOf(cells[first]));
  };
}

/** The same test, of a row of a block that has a field for every column. */
export function recordTestOfFields(header: Header): (fields: Fields, row: number) => boolean {
  const { date, id, first } = glancedAt(header);
  const last = header.columns.at(-1)!.index;
  return (fields, row) => {
    const at = row * fields.width;
    if (fields.width <= last || fields.starts[at + id] === fields.ends[at + id]) return false;
    if (!fieldHasDigit(fields, at + date)) return false;
    return fieldHasDigit(fields, at + first) || !isTotalLabel(textOf(fields.text(at + first)));
  };
}

function glancedAt(header: Header): Record<'date' | 'id' | 'first', number> {
  return {
    date: keyColumnOf(header).index,
    id: columnOf(header, header.kind.kind === 'CLAIMS' ? 'claimId' : 'policyId')!.index,
    first: header.columns[0]!.index,
  };
}

/** A subtotal has its period too, with "Total" for its level, segment or age. */
function summaryRowTest(header: Header): (cells: Row) => boolean {
  const key = keyColumnOf(header);
  const labels = header.columns.filter(
    ({ field }) => field.holds === 'age' || (field.holds === 'text' && field.name !== 'ignore'),
  );
  return (cells) =>
    holdsKey(header.sheet, key, cells[key.index]) &&
    !labels.some(({ index }) => isTotalLabel(textOf(cells[index])));
}

function hasDigit(cell: Cell): boolean {
  return typeof cell === 'string' ? /\d/.test(cell) : cell !== undefined;
}

function fieldHasDigit({ bytes, starts, ends }: Fields, field: number): boolean {
  for (let at = starts[field]!; at < ends[field]!; at++) if (isDigit(bytes[at]!)) return true;
  return false;
}
