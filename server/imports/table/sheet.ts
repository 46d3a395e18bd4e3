import type { DayNumber } from '../../../actuarial/time/civil-date.ts';
import type { Fields } from './fields.ts';

/** A workbook's number that is shown as a percentage: 5% has the fraction 0.05. */
interface Percentage {
  readonly fraction: number;
}

/** A text file has only text. A workbook's dates arrive as text too, written like 2011-07-01. */
export type Cell = string | number | Percentage | undefined;
export type Row = readonly Cell[];

/** Some rows of a text file. */
export interface Block {
  readonly rowCount: number;
  readonly rows: () => readonly Row[];
  /** Set where the rows can be read without being made. Lent until the next block is read. */
  readonly fields?: Fields;
}

/** Cells in rows, whatever the file's format. Positions count from 0. */
export interface Sheet {
  /** A text file's one sheet has no name. */
  readonly name?: string;
  readonly delimiter?: string;
  /** The day that a date's serial number counts from. */
  readonly serialEpoch: DayNumber;
  readonly rows: readonly Row[];
  /** Set where `rows` is only the start of a long file: reads the rows after them. */
  readonly rest?: () => Iterable<Block>;
  /** Set on a part of a sheet whose rows and columns have been exchanged. */
  readonly transposed?: boolean;
  /** The titles that stood over such a part. */
  readonly titles?: readonly string[];
}

/** The first is 1899-12-30, which allows for the 29 February 1900 that Excel believes in. */
export const EPOCHS = { 1900: -25_569, 1904: -24_107 } as const;

const TIDY = /^[!-<>-~]+( [!-~]+)*$/;

/** A cell as its reader sees it: no padding, control characters or ="007" guard against Excel. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'string')
    return cell === '' || TIDY.test(cell)
      ? cell
      : cell
          .normalize('NFC')
          .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
          .trim()
          .replace(/^="(.*)"$/, '$1');
  if (typeof cell === 'object') return `${Number((cell.fraction * 100).toPrecision(15))}%`;
  return cell === undefined ? '' : String(cell);
}

export function isBlank(cell: Cell): boolean {
  return textOf(cell) === '';
}

/** A, B, ... Z, AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
