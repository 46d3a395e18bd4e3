import { LIMITS } from '../../../actuarial/limits.ts';
import { quoted } from '../findings.ts';
import { VARIABLE } from '../layout/field.ts';
import { isLedger } from '../layout/kinds.ts';
import { columnsOf, type Column, type Line } from '../layout/table.ts';
import { UNSEGMENTED } from './drafts.ts';
import type { Reading } from './reading.ts';
import type { TableReader } from './table-reader.ts';

/** Gives each line's segment, in order, or undefined for a line of a segment that is not wanted. */
export function segmentReader(reader: TableReader): (line: Line) => string | undefined {
  const { table, reading } = reader;
  const columns = keepsSegmentsAsLevels(reader) ? [] : columnsOf(table, 'segment');
  if (columns.length === 0) {
    const bySheet = reading.options.splitBy?.toLowerCase() === 'sheet';
    const segment = bySheet ? ifWanted(table.sheet.name ?? UNSEGMENTED, reading) : UNSEGMENTED;
    return () => segment;
  }

  // Exhibits name a segment only on the first of its rows.
  const above = columns.map(() => '');
  const fillsDown = !isLedger(table.kind);
  return (line) => {
    const names = columns.map(
      (column, at) => (above[at] = reader.name(line, column) || (fillsDown ? above[at]! : '')),
    );
    if (names.every((name) => name === ''))
      return reader.refuse(line, columns[0]!, 'the name of a segment');
    return ifWanted(names.filter(Boolean).join(', '), reading);
  };
}

export function ifWanted(segment: string, { options }: Reading): string | undefined {
  const isWanted =
    !options.segment || segment.toLowerCase() === options.segment.trim().toLowerCase();
  return isWanted ? segment : undefined;
}

/** A file that goes into one book can still tell its segments apart, as levels of a variable. */
function keepsSegmentsAsLevels({ table, reading: { options } }: TableReader): boolean {
  return options.book !== undefined && !options.segment && table.kind.fields.includes(VARIABLE);
}

/** The columns of rating variables, in order of name. */
export function variablesOf(reader: TableReader): { variable: string; column: Column }[] {
  const columns = columnsOf(
    reader.table,
    'level',
    keepsSegmentsAsLevels(reader) ? 'segment' : 'level',
  );
  if (columns.length > LIMITS.ratingVariables)
    throw reader.reading.findings.fatal(
      {},
      `${columns.length} columns would be rating variables, and the limit is ${LIMITS.ratingVariables}. Leave some out`,
      'mapping',
    );
  return columns
    .map((column) => ({ column, variable: variableNamed(column.header, reader.reading) }))
    .sort((a, b) => (a.variable < b.variable ? -1 : 1));
}

/** In the spelling that the book already has for it, so that a ledger and a plan agree. */
export function variableNamed(name: string, { target, findings }: Reading): string {
  const letters = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const known = target.variables.includes(name)
    ? name
    : target.variables.find((variable) => letters(variable) === letters(name));
  if (known && known !== name)
    findings.note(
      'VARIABLE_MATCHED',
      `${quoted(name)} was taken for the book's rating variable ${quoted(known)}.`,
    );
  return known ?? name.slice(0, LIMITS.nameLength).trim();
}
