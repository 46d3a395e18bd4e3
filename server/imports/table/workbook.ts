import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import { Failure, limitExceeded } from '../../../actuarial/failure.ts';
import { listed } from '../../../actuarial/phrases.ts';
import { fromDayNumber, type DayNumber } from '../../../actuarial/time/civil-date.ts';
import type { Format } from '../bytes/format.ts';
import { requireUnpackedWithinLimit } from '../bytes/zip.ts';
import { quoted, type Findings } from '../findings.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { ImportOptions } from '../options.ts';
import { EPOCHS, type Cell, type Sheet } from './sheet.ts';

const LAST_SERIAL = 2_958_465;

/** The sheet that the options name, else every one that is not hidden. */
export function readWorkbook(
  path: string,
  format: Format,
  options: ImportOptions,
  findings: Findings,
): Sheet[] {
  const {
    SheetNames: names,
    Sheets: sheets,
    Workbook: about,
  } = open(path, format, options, findings);
  const epoch = EPOCHS[about?.WBProps?.date1904 ? '1904' : '1900'];

  const wanted = options.sheet?.trim().toLowerCase();
  const chosen = names.filter((name, at) =>
    wanted ? name.trim().toLowerCase() === wanted : !about?.Sheets?.[at]?.Hidden,
  );
  if (wanted && chosen.length === 0)
    throw findings.fatal(
      {},
      `no sheet is named ${quoted(options.sheet!)}; it has ${listed(names.map(quoted), 20)}`,
      'sheet',
    );
  const hidden = wanted ? [] : names.filter((name) => !chosen.includes(name));
  if (hidden.length > 0)
    findings.guess(
      'HIDDEN_SHEETS',
      `Hidden sheets were left out: ${listed(hidden.map(quoted))}.`,
      'sheet',
      '',
    );

  return chosen.map((name) => {
    const sheet = sheets[name];
    if (!sheet) throw findings.fatal({ sheet: name }, 'this sheet of the workbook is damaged');
    return {
      name,
      serialEpoch: options.dateSystem ? EPOCHS[options.dateSystem] : epoch,
      rows: rowsOf(sheet, epoch),
    };
  });
}

function open(
  path: string,
  format: Format,
  { name }: ImportOptions,
  findings: Findings,
): SheetJs.WorkBook {
  // Loaded on demand, as it is large. Its CommonJS build brings the code pages of old .xls files.
  const { read } = createRequire(import.meta.url)('@e965/xlsx') as typeof SheetJs;
  const bytes = readFileSync(path);
  try {
    if (format === 'ZIP') requireUnpackedWithinLimit(name, bytes);
    return read(bytes, {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
  } catch (error) {
    if (error instanceof Failure) throw error;
    const what = /password|encrypt/i.test(String(error))
      ? 'the workbook has a password: save a copy without one'
      : 'this is not a whole .xlsx or .xls workbook. It may be cut off, damaged, or another kind of zip file: save it again';
    throw findings.fatal({}, what);
  }
}

function rowsOf(sheet: SheetJs.WorkSheet, epoch: DayNumber): Cell[][] {
  const stored = (sheet['!data'] ?? []) as (SheetJs.CellObject[] | undefined)[];
  const rows = Array.from(stored, (cells) => {
    const row: Cell[] = [];
    cells?.forEach((stored, column) => {
      const cell = cellOf(stored, epoch);
      if (cell === undefined) return;
      if (column >= IMPORT_LIMITS.columns)
        throw limitExceeded(`A sheet has more than ${IMPORT_LIMITS.columns} columns`);
      row[column] = cell;
    });
    return row;
  });

  // A label that is merged down a column belongs to each of its rows.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const label = rows[first.r]?.[first.c];
    if (typeof label !== 'string' || first.c !== last.c) continue;
    for (const row of rows.slice(first.r + 1, last.r + 1)) row[first.c] = label;
  }
  return rows;
}

const NOT_AVAILABLE = 0x2a;
const ERRORS = new Map([
  [NOT_AVAILABLE, '#N/A'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
]);

function cellOf(
  { t: type, v: value, z: format, f: formula }: SheetJs.CellObject,
  epoch: DayNumber,
): Cell {
  if (type === 'e') return ERRORS.get(Number(value)) ?? '#ERROR!';
  // A formula that was saved with no result must not pass for a blank.
  if (type === 'z' || value === undefined) return formula ? `=${formula}` : undefined;
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#VALUE!';
  if (typeof value === 'number') return formatted(value, String(format ?? 'General'), epoch);
  return value === '' ? undefined : String(value);
}

/** Keeps what a number's format says about its meaning: a date, a percentage or a padded code. */
function formatted(value: number, format: string, epoch: DayNumber): Cell {
  if (format === 'General') return value;
  const symbols = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (symbols.includes('%')) return { fraction: value };
  if (/^00+$/.test(symbols) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(symbols.length, '0');
  if (!/[dy]|mmm/i.test(symbols) || !(value >= 1 && value <= LAST_SERIAL)) return value;

  const date = fromDayNumber(epoch + Math.floor(value + 1e-8));
  const showsOnlyMonth = !/d/i.test(symbols) && /m/i.test(symbols) && date.endsWith('-01');
  return showsOnlyMonth ? date.slice(0, 7) : date;
}
