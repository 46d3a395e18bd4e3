import { IMPORT_LIMITS } from '../limits.ts';
import { textOf, type Cell, type Sheet } from '../table/sheet.ts';
import { isPeriodLabel } from '../values/period-label.ts';
import { filledCount } from './header-cells.ts';
import type { Candidate } from './headers.ts';
import { phraseOf } from './words.ts';

/**
 * Where periods run along a row, the block under it with its rows and columns exchanged, so that it
 * reads like any other table. Cells keep their two positions, to be named in messages.
 */
export function turnedBlockAt(candidate: Candidate): Sheet | undefined {
  if (!runsAcross(candidate)) return undefined;
  const { sheet, row: top, cells } = candidate;
  const [left, right] = [cells[0]!.index, cells.at(-1)!.index];

  const rows = Array.from({ length: right + 1 }, (): Cell[] => []);
  for (let row = top; !endsAt(candidate, row); row++)
    for (let column = left; column <= right; column++)
      rows[column]![row] = sheet.rows[row]?.[column];

  // The corner names the rows' labels as often as the periods, and then would mislead.
  const corner = cells[0]!.text;
  if (!namesPeriods(phraseOf(corner))) rows[left]![top] = undefined;

  const titles = [corner, ...candidate.titlesOver(cells)].filter(Boolean);
  return { ...sheet, rows, rest: undefined, transposed: true, titles };
}

/** Periods, over rows that are named for figures, ages or valuations. */
function runsAcross({ sheet, cells: [corner, ...others] }: Candidate): boolean {
  if (sheet.transposed || !corner || isPeriodLabel(corner.text) || corner.samples.length === 0)
    return false;
  const periods = others.filter(({ text }) => isPeriodLabel(text));
  if (periods.length < 2 || periods.length < others.length / 2) return false;

  const name = phraseOf(corner.text);
  const namesValuations =
    /^(valuation|development|calendar)\b/.test(name) && !/\b(accident|origin|policy)\b/.test(name);
  return namesValuations || !isPeriodLabel(corner.samples[0]);
}

function namesPeriods(phrase: string): boolean {
  return (
    /\b(year|quarter|month|period|date|effective)\b/.test(phrase) &&
    !/\b(development|valuation|age|lag)\b/.test(phrase)
  );
}

/** At two rows with no figures, or at one that the same periods follow again. */
function endsAt({ sheet: { rows }, row: top, cells }: Candidate, row: number): boolean {
  const isEmpty = (at: number): boolean =>
    filledCount(rows[at]?.slice(cells[0]!.index, cells.at(-1)!.index + 1) ?? []) < 2;
  const repeatsHeader = (at: number): boolean =>
    cells.slice(1).every(({ index, text }) => textOf(rows[at]![index]) === text);
  if (row >= top + IMPORT_LIMITS.columns) return true;
  return row > top + 1 && isEmpty(row) && (isEmpty(row + 1) || repeatsHeader(row + 1));
}
