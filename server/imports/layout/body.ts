import { textOf, type Block, type Row } from '../table/sheet.ts';
import { filledCount } from './header-cells.ts';
import { holdsKey } from './headers.ts';
import { isLedger } from './kinds.ts';
import { RecordLine } from './record-line.ts';
import { filledIn, hasFigures, recordTestOfFields, roleFinder, type Role } from './row-roles.ts';
import { keyColumnOf, type Header, type Line, type Table } from './table.ts';

/**
 * The lines under a header, down to the next table or the end of the sheet. Undefined where a
 * fuller header follows at once, for then this row held only the names of its groups.
 */
export function tableUnder(
  header: Header,
  startsAnother: (row: number) => boolean,
): Table | undefined {
  const { rows, rest } = header.sheet;
  const roleOf = roleFinder(header);
  const lines: Line[] = [];
  const ended = (): Table => ({ ...header, lines: withoutTrailingText(header, lines) });
  let previous: Role | undefined;
  let section: string | undefined;

  for (let row = header.row + 1; row < rows.length; row++) {
    const cells = rows[row]!;
    const role = roleOf(cells, previous);
    if (role === 'heading' && lines.length === 0) {
      if (filledCount(cells) > filledCount(rows[header.row]!) && startsAnother(row))
        return undefined;
      continue;
    }
    if (couldBeHeader(header, cells, role, previous) && startsAnother(row))
      return lines.length > 0 ? ended() : undefined;
    if (role === 'heading' && opensBlock(header, row, previous)) return ended();

    if (role === 'label') section = filledIn(header, cells)[0];
    if (role !== 'blank') lines.push({ cells, row, role: roleInTable(role), section });
    previous = role;
  }
  return rest ? { ...header, lines, rest: () => streamedLines(header, rest(), previous) } : ended();
}

function* streamedLines(
  header: Header,
  blocks: Iterable<Block>,
  role: Role | undefined,
): Generator<Line[]> {
  const [roleOf, isRecord] = [roleFinder(header), recordTestOfFields(header)];
  let row = header.sheet.rows.length;

  function linesOf(block: Block): Line[] {
    const { rowCount, rows, fields } = block;
    const lines: Line[] = [];
    for (let at = 0; at < rowCount; at++, row++) {
      if (fields && isRecord(fields, at)) {
        role = 'data';
        lines.push(new RecordLine(block, fields, at, row));
        continue;
      }
      const cells = rows()[at]!;
      role = roleOf(cells, role);
      // A literal of its own: V8 sees that the lines above last, and would make these in old space
      // too, which doubles the time of an import.
      if (role !== 'blank') lines.push({ cells, row, role: roleInTable(role), section: undefined });
    }
    return lines;
  }

  for (const block of blocks) yield linesOf(block);
}

function roleInTable(role: Exclude<Role, 'blank'>): Line['role'] {
  return role === 'label' || role === 'heading' ? 'aside' : role;
}

/** Text under the last figures is a footnote, or the next table's title. */
function withoutTrailingText(header: Header, lines: Line[]): Line[] {
  const isOwn = ({ role, cells }: Line): boolean =>
    role !== 'aside' || hasFigures(filledIn(header, cells));
  return lines.slice(0, lines.findLastIndex(isOwn) + 1);
}

/** A triangle's header is figures too, so any row that lacks a good key may be one. */
function couldBeHeader(
  header: Header,
  cells: Row,
  role: Role,
  previous: Role | undefined,
): boolean {
  if (role !== 'data') return role === 'heading' || role === 'aside' || role === 'unlabelled';
  const key = keyColumnOf(header);
  const label = textOf(cells[key.index]);
  if (isLedger(header.kind)) return !/\d/.test(label) && !hasFigures(filledIn(header, cells));
  return label === ''
    ? previous !== 'data'
    : !/^\d+$/.test(label) && !holdsKey(header.sheet, key, label);
}

/** Whether a heading of no known kind opens another block. In a ledger, not if records go on under it. */
function opensBlock(header: Header, row: number, previous: Role | undefined): boolean {
  const { rows } = header.sheet;
  if (!isLedger(header.kind)) return previous !== 'data' || filledIn(header, rows[row]!).length > 2;
  const key = keyColumnOf(header);
  return !rows
    .slice(row + 1, row + 6)
    .some((cells) => holdsKey(header.sheet, key, cells[key.index]));
}
