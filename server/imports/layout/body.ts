import { isBlank, textOf, type Row } from '../table/sheet.ts';
import { figureOf } from '../values/figure.ts';
import { filledCount, isColumnNumber } from './header-cells.ts';
import { holdsKey } from './headers.ts';
import { isLedger } from './kinds.ts';
import { isSummaryLabel, isTotalLabel } from './row-labels.ts';
import { columnOf, keyColumnOf, type Header, type Line, type Table } from './table.ts';

/** A label is one cell of text, and a heading several: a title, a note or another table's header. */
type Role = Line['role'] | 'blank' | 'label' | 'heading';

/** The lines under a header, down to the next table or the end of the sheet. */
export function tableUnder(
  header: Header,
  startsAnother: (row: number) => boolean,
): Table | undefined {
  const { rows, rest } = header.sheet;
  const roleOf = roleFinder(header);
  const lines: Line[] = [];
  let [previous, section]: [Role | undefined, string | undefined] = [undefined, undefined];

  for (let row = header.row + 1; row < rows.length; row++) {
    const cells = rows[row]!;
    const role = roleOf(cells, previous);
    const couldBeHeader =
      role !== 'blank' &&
      role !== 'label' &&
      role !== 'total' &&
      !isSurelyData(header, cells, role, previous);
    // A header that a fuller one follows at once was only the names of its groups.
    const isSecondLine =
      lines.length === 0 &&
      role === 'heading' &&
      filledCount(cells) <= filledCount(rows[header.row]!);
    if (couldBeHeader && !isSecondLine && startsAnother(row))
      return lines.length > 0
        ? { ...header, lines: withoutTrailingText(header, lines) }
        : undefined;
    if (role === 'heading' && lines.length > 0 && endsAt(header, row, previous))
      return { ...header, lines: withoutTrailingText(header, lines) };

    if (role === 'label') section = filledIn(header, cells)[0];
    const line = lineOf(cells, row, role, section);
    if (line && (role !== 'heading' || lines.length > 0)) lines.push(line);
    if (role !== 'heading' || lines.length > 0) previous = role;
  }

  if (!rest) return { ...header, lines: withoutTrailingText(header, lines) };
  return { ...header, lines, rest: () => streamedLines(rest(), rows.length, roleOf, previous) };
}

function* streamedLines(
  batches: Iterable<readonly Row[]>,
  firstRow: number,
  roleOf: ReturnType<typeof roleFinder>,
  lastRole: Role | undefined,
): Generator<Line[]> {
  let [row, role] = [firstRow, lastRole];
  for (const batch of batches) {
    const lines: Line[] = [];
    for (const cells of batch) {
      role = roleOf(cells, role);
      const line = lineOf(cells, row++, role, undefined);
      if (line) lines.push(line);
    }
    yield lines;
  }
}

function lineOf(
  cells: Row,
  row: number,
  role: Role,
  section: string | undefined,
): Line | undefined {
  if (role === 'blank') return undefined;
  return { cells, row, role: role === 'label' || role === 'heading' ? 'aside' : role, section };
}

/** Text under the last figures is a footnote, or the next table's title. */
function withoutTrailingText(header: Header, lines: Line[]): Line[] {
  const isOwn = ({ role, cells }: Line): boolean =>
    role !== 'aside' || hasFigures(filledIn(header, cells));
  return lines.slice(0, lines.findLastIndex(isOwn) + 1);
}

function isSurelyData(header: Header, cells: Row, role: Role, previous: Role | undefined): boolean {
  const key = keyColumnOf(header);
  const text = textOf(cells[key.index]);
  if (role !== 'data') return false;
  if (isLedger(header.kind)) return /\d/.test(text) || hasFigures(filledIn(header, cells));
  return text === ''
    ? previous === 'data'
    : /^\d+$/.test(text) || holdsKey(header.sheet, key, text);
}

/** A heading that stands apart opens another block, unless a ledger's records go on under it. */
function endsAt(header: Header, row: number, previous: Role | undefined): boolean {
  if (!isLedger(header.kind))
    return previous !== 'data' || filledIn(header, header.sheet.rows[row]!).length > 2;
  const key = keyColumnOf(header);
  return !header.sheet.rows
    .slice(row + 1, row + 6)
    .some((cells) => holdsKey(header.sheet, key, cells[key.index]));
}

function filledIn({ columns }: Header, cells: Row): string[] {
  return columns.map(({ index }) => textOf(cells[index])).filter(Boolean);
}

function hasFigures(texts: readonly string[]): boolean {
  return texts.some((text) => figureOf(text) && /\d/.test(text));
}

/** In doubt a row is data: then a mistyped one is refused, where an aside would only be noted. */
function roleFinder(header: Header): (cells: Row, previous: Role | undefined) => Role {
  const ledger = isLedger(header.kind);
  const key = keyColumnOf(header);
  const isRecord = ledger ? recordTest(header) : summaryRowTest(header);
  // Pivot tables write an origin only on the first of its rows.
  const secondKey = columnOf(header, 'development', 'partOfYear');

  const level = header.kind.kind === 'RATING_PLAN' ? columnOf(header, 'level') : undefined;

  return (cells, previous) => {
    if (isRecord(cells)) return 'data';
    const filled = filledIn(header, cells);
    if (filled.length === 0 || (previous === undefined && filled.every(isColumnNumber)))
      return 'blank';
    if (header.columns.every(({ index, text }) => textOf(cells[index]) === text))
      return ledger ? 'blank' : 'heading';
    if (
      filled.some((text) => isTotalLabel(text) || /^totals? | totals?$/i.test(text)) &&
      hasFigures(filled)
    )
      return 'total';

    const label = textOf(cells[key.index]);
    const followsData = previous === 'data';
    if (!hasFigures(filled)) {
      const isMistyped = ledger
        ? filled.length > 2 || /^\S*\d\S*$/.test(filled[0]!)
        : /\d/.test(label) && filled.length > 1 && label.length < 12;
      const lacksRelativity = level !== undefined && !isBlank(cells[level.index]);
      if (followsData && (isMistyped || lacksRelativity)) return 'data';
      return filled.length === 1 ? 'label' : 'heading';
    }

    const isOnlyFigures = filled.every((text) => figureOf(text));
    if (label === '' && secondKey && !isBlank(cells[secondKey.index]) && previous !== 'blank')
      return 'data';
    if (label === '' && isOnlyFigures) return 'unlabelled';
    if (ledger) return filled.length > 2 ? 'data' : 'aside';
    if (label === '') return filled.some(isSummaryLabel) ? 'aside' : 'data';
    return (/\d/.test(label) || key.field.holds === 'ratio') &&
      label.length < 25 &&
      !isSummaryLabel(label)
      ? 'data'
      : 'aside';
  };
}

/** Runs on each of millions of rows, so it only glances: the date has a digit and the id is there. */
function recordTest(header: Header): (cells: Row) => boolean {
  const [date, id] = header.kind.needs.map((names) => columnOf(header, ...names)!.index) as [
    number,
    number,
  ];
  const first = header.columns[0]!.index;
  return (cells) => {
    const [dateCell, idCell, firstCell] = [cells[date], cells[id], cells[first]];
    if (idCell === undefined || idCell === '') return false;
    if (typeof dateCell === 'string' ? !/\d/.test(dateCell) : dateCell === undefined) return false;
    return !(typeof firstCell === 'string' && isTotalLabel(firstCell));
  };
}

function summaryRowTest(header: Header): (cells: Row) => boolean {
  const key = keyColumnOf(header);
  const labels = header.columns.filter(
    ({ field }) => field.holds === 'age' || (field.holds === 'text' && field.name !== 'ignore'),
  );
  return (cells) =>
    holdsKey(header.sheet, key, cells[key.index]) &&
    !labels.some(({ index }) => isTotalLabel(textOf(cells[index])));
}
