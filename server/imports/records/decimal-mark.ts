import { mean } from '../../../actuarial/arithmetic.ts';
import { quoted, type Findings, type Place } from '../findings.ts';
import { holdsNumbers } from '../layout/field.ts';
import { batchesOf, placeOf, type Column, type Table } from '../layout/table.ts';
import { textOf } from '../table/sheet.ts';
import { figureOf, type DecimalMark, type Figure } from '../values/figure.ts';

interface Evidence {
  /** Numbers that make sense with one mark only, by that mark. */
  readonly proofs: Record<DecimalMark, Place[]>;
  /** Numbers like 1.234 and 1,234, by the mark that they hold: their values if it is the decimal one. */
  readonly doubts: Record<DecimalMark, number[]>;
  firstDoubt?: Place;
  /** Whether some number of four digits or more has no mark for its thousands. */
  hasUngrouped: boolean;
}

const ENOUGH = 200;

/** By the numbers that only one mark makes sense of; failing those, by the habits of the file. */
export function decideDecimalMark(tables: readonly Table[], findings: Findings): DecimalMark {
  const evidence = gather(tables);
  const { POINT: points, COMMA: commas } = evidence.proofs;
  if (commas.length > points.length) {
    findings.guess(
      'DECIMAL_MARK',
      `The comma is the decimal mark, as in ${quoted(commas[0]!.value!)}.`,
      'decimal',
      'COMMA',
    );
    return 'COMMA';
  }
  if (points.length > 0 || !evidence.firstDoubt) return 'POINT';

  const example = evidence.firstDoubt.value!;
  const mark = likelyMark(evidence, tables[0]!.sheet.delimiter);
  if (!mark)
    throw findings.fatal(
      evidence.firstDoubt,
      `nothing in the file shows whether the mark in ${quoted(example)} is for decimals or for thousands`,
      'decimal',
    );
  findings.guess(
    'DECIMAL_MARK',
    `${quoted(example)} was read as ${figureOf(example)![mark]}.`,
    'decimal',
    mark,
  );
  return mark;
}

function likelyMark(
  { doubts, hasUngrouped }: Evidence,
  delimiter: string | undefined,
): DecimalMark | undefined {
  const [hasPoints, hasCommas] = [doubts.POINT.length > 0, doubts.COMMA.length > 0];
  if (delimiter === ',') return 'POINT';
  // Amounts beside their link ratios: the ratios are the smaller.
  if (hasPoints && hasCommas) return mean(doubts.POINT) < mean(doubts.COMMA) ? 'POINT' : 'COMMA';
  if (hasUngrouped && hasPoints) return 'POINT';
  // Spreadsheets part fields with semicolons where the comma is the decimal mark.
  if (delimiter === ';') return hasPoints || hasUngrouped ? 'COMMA' : undefined;
  return hasCommas && !hasUngrouped ? 'POINT' : undefined;
}

function gather(tables: readonly Table[]): Evidence {
  const evidence: Evidence = {
    proofs: { POINT: [], COMMA: [] },
    doubts: { POINT: [], COMMA: [] },
    hasUngrouped: false,
  };
  const { proofs, doubts } = evidence;

  for (const table of tables) {
    const columns = table.columns.filter(({ field }) => holdsNumbers(field));
    for (const lines of batchesOf(table))
      for (const line of lines)
        for (const column of line.role === 'data' ? columns : []) {
          const cell = line.cells[column.index];
          if (typeof cell !== 'string') continue;
          if (/^-?\d{4,}$/.test(cell)) evidence.hasUngrouped = true;
          const figure = /[.,]/.test(cell) ? figureOf(cell) : null;
          if (!figure || figure.POINT === figure.COMMA) continue;

          const held = textOf(cell).includes('.') ? 'POINT' : 'COMMA';
          const proven = provenMark(figure, held, column);
          if (proven) proofs[proven].push(placeOf(table, line, column));
          else if (doubts[held].length < ENOUGH) doubts[held].push(Math.abs(figure[held]!));
          if (!proven) evidence.firstDoubt ??= placeOf(table, line, column);
          if (proofs.POINT.length + proofs.COMMA.length >= ENOUGH) return evidence;
        }
  }
  return evidence;
}

function provenMark(figure: Figure, held: DecimalMark, { field }: Column): DecimalMark | undefined {
  if (figure.POINT === null) return 'COMMA';
  if (figure.COMMA === null) return 'POINT';
  const isSmall =
    figure.percent || field.holds === 'ratio' || (field.holds === 'index' && held === 'POINT');
  return isSmall ? held : undefined;
}
