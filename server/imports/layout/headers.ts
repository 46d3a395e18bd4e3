import { createHash } from 'node:crypto';
import type { ImportOptions, Mapping } from '../options.ts';
import type { Sheet } from '../table/sheet.ts';
import { dateReadingsOf } from '../values/date.ts';
import { figureOf } from '../values/figure.ts';
import { isPeriodLabel } from '../values/period-label.ts';
import { assignColumns } from './columns.ts';
import { IGNORE, VARIABLE } from './field.ts';
import type { HeaderCell } from './header-cells.ts';
import { isLedger, KINDS_OF_TABLE, type KindOfTable } from './kinds.ts';
import { columnOf, keyColumnOf, type Column, type Header } from './table.ts';
import { phraseOf } from './words.ts';

/** What the user has said, now or on an earlier import, about how to read tables. */
export interface Guidance {
  readonly options: ImportOptions;
  /** By the signature of the headers. */
  readonly remembered: ReadonlyMap<string, Mapping>;
}

/** One row of a sheet, which may hold the headers of several tables. */
export interface Candidate {
  readonly sheet: Sheet;
  readonly row: number;
  readonly cells: readonly HeaderCell[];
  readonly titlesOver: (cells: readonly HeaderCell[]) => string[];
}

/** How many blank columns may lie among those that a table needs, and how many stray runs beside it. */
const MOST_GAPS = 8;
/** Each is tried with its neighbours, so a row of many more would take too long. */
const MOST_RUNS = 130;

/** A blank column parts two tables, unless what lies to its right makes sense only with its left. */
export function headersIn(candidate: Candidate, guidance: Guidance): Header[] {
  const read = (cells: readonly HeaderCell[]): Header | undefined =>
    recognise({ ...candidate, cells }, guidance);
  const runs = runsOf(candidate.cells).slice(0, MOST_RUNS);
  const headers: Header[] = [];

  let failures = 0;

  for (let start = 0; start < runs.length && failures < MOST_GAPS; start++) {
    let [end, cells] = [start, runs[start]!];
    let header = read(cells);
    while (!header && runs[end + 1] && end - start < MOST_GAPS && !read(runs[end + 1]!)) {
      cells = [...cells, ...runs[++end]!];
      header = read(cells);
    }
    if (!header) {
      failures++;
      continue;
    }

    for (let next; (next = runs[end + 1]) && !startsTable(next) && !read(next); end++) {
      const wider = read([...cells, ...next]);
      if (!wider || !belongs(next, wider, header)) break;
      [header, cells] = [wider, [...cells, ...next]];
    }
    headers.push(header);
    start = end;
  }
  return headers;
}

/** Neighbouring cells. A second column of origins starts another run, even with no gap. */
function runsOf(cells: readonly HeaderCell[]): HeaderCell[][] {
  const runs: HeaderCell[][] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    const repeatsKey =
      run &&
      run.length > 2 &&
      cell.text === run[0]!.text &&
      startsTable([cell]) &&
      startsTable(run);
    if (run && run.at(-1)!.index === cell.index - 1 && !repeatsKey) run.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

function startsTable([first]: readonly HeaderCell[]): boolean {
  const isKeyName =
    first!.text === '' || /\b(year|quarter|month|period|origin)\b/.test(phraseOf(first!.text));
  return isKeyName && !/\d/.test(first!.text) && isPeriodLabel(first!.samples[0]);
}

function belongs(run: readonly HeaderCell[], wider: Header, header: Header): boolean {
  const added = wider.columns.slice(header.columns.length);
  if (wider.kind !== header.kind || wider.columns.some(({ rival }) => rival)) return false;
  if (added.some(({ field }) => field !== IGNORE && field !== VARIABLE)) return true;
  return isLedger(header.kind) && run.every(({ samples }) => samples.length > 0);
}

function recognise(candidate: Candidate, guidance: Guidance): Header | undefined {
  if (candidate.cells.length < 2) return undefined;
  const fitting = readingsAsEachKind(candidate, guidance).filter(
    (header) => missingFrom(header).length === 0 && hasData(header, candidate),
  );
  const [first] = fitting;
  if (!first) return guidance.options.kind ? undefined : asRelativities(candidate, guidance);

  // "Date, CPI, Change" has the columns of a rate history too.
  const index = fitting.find(
    ({ kind, titles, columns }) =>
      kind.kind === 'INDEX' && isTitled(kind, [...titles, ...columns.map(({ text }) => text)]),
  );
  return first.kind.kind === 'RATE_CHANGES' && index ? index : first;
}

/** "Territory, Factor" is a rating plan's table only if it is nothing else. */
function asRelativities(candidate: Candidate, guidance: Guidance): Header | undefined {
  return recognise(candidate, {
    ...guidance,
    options: { ...guidance.options, kind: 'RATING_PLAN' },
  });
}

export function readingsAsEachKind(
  { sheet, row, cells, titlesOver }: Candidate,
  { options, remembered }: Guidance,
): Header[] {
  const titles = [...titlesOver(cells), sheet.name ?? '', options.name.replace(/\.\w+$/, '')];
  const signature = signatureOf(cells);
  const recalled = remembered.get(signature) ?? [];
  const split = options.splitBy ? [{ header: options.splitBy, field: 'segment' }] : [];
  const mapping = [...recalled, ...(options.mapping ?? []), ...split];

  return KINDS_OF_TABLE.filter(({ kind }) => kind === (options.kind ?? kind)).map((kind) => {
    const columns = assignColumns(
      cells,
      kind,
      mapping,
      options.kind !== undefined || isTitled(kind, titles),
    );
    return { sheet, row, kind, columns, titles, signature, mappedFromMemory: recalled.length > 0 };
  });
}

function isTitled({ title }: KindOfTable, titles: readonly string[]): boolean {
  return titles.some((text) => title?.test(phraseOf(text)));
}

function signatureOf(cells: readonly HeaderCell[]): string {
  const names = cells
    .map(({ text }) => text.toLowerCase())
    .filter(Boolean)
    .sort();
  return createHash('sha256').update(JSON.stringify(names)).digest('base64url');
}

/** For each need of its kind that a header does not meet, the usual field. */
export function missingFrom(header: Header): string[] {
  return header.kind.needs.filter((names) => !columnOf(header, ...names)).map(([name]) => name!);
}

/** A ledger's headers are proof enough. Other kinds' are common words, so the values must agree. */
function hasData(header: Header, { cells }: Candidate): boolean {
  if (isLedger(header.kind)) return true;
  const key = keyColumnOf(header);
  return cells
    .find(({ index }) => index === key.index)!
    .samples.some((cell) => holdsKey(header.sheet, key, cell));
}

export function holdsKey(
  sheet: Sheet,
  { field }: Column,
  cell: HeaderCell['samples'][number],
): boolean {
  if (field.holds === 'ratio') return figureOf(cell) !== null;
  return isPeriodLabel(cell) || dateReadingsOf(cell, sheet.serialEpoch) !== null;
}
