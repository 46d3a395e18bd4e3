import { quoted, type Findings, type Place } from '../findings.ts';
import { holdsNumbers } from '../layout/field.ts';
import { cellOf } from '../layout/record-line.ts';
import { batchesOf, placeOf, type Column, type Table } from '../layout/table.ts';
import { namesRatios } from '../layout/titles.ts';
import { textOf } from '../table/sheet.ts';
import { isStep } from '../values/age-label.ts';
import { figureOf, type DecimalMark, type Figure } from '../values/figure.ts';

interface Evidence {
  /** Numbers that make sense with one mark only, by that mark. */
  readonly proofs: Record<DecimalMark, Place[]>;
  /** The marks met in numbers like 1.234 and 1,234, among amounts and among link ratios. */
  readonly inAmounts: Set<DecimalMark>;
  readonly inRatios: Set<DecimalMark>;
  firstDoubt?: Place;
  /** Whether some number of four digits or more has no mark for its thousands. */
  hasUngrouped: boolean;
}

const MARKS = ['POINT', 'COMMA'] as const;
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
  { inAmounts, inRatios, hasUngrouped }: Evidence,
  delimiter: string | undefined,
): DecimalMark | undefined {
  const [hasPoints, hasCommas] = MARKS.map((mark) => inAmounts.has(mark) || inRatios.has(mark));
  if (delimiter === ',') return 'POINT';
  if (hasPoints && hasCommas)
    return inAmounts.size === 1 ? MARKS.find((mark) => !inAmounts.has(mark)) : undefined;
  if (hasUngrouped && hasPoints) return 'POINT';
  // Spreadsheets part fields with semicolons where the comma is the decimal mark.
  if (delimiter === ';') return hasPoints || hasUngrouped ? 'COMMA' : undefined;
  return hasCommas && !hasUngrouped ? 'POINT' : undefined;
}

function gather(tables: readonly Table[]): Evidence {
  const evidence: Evidence = {
    proofs: { POINT: [], COMMA: [] },
    inAmounts: new Set(),
    inRatios: new Set(),
    hasUngrouped: false,
  };
  const { proofs, inAmounts, inRatios } = evidence;

  for (const table of tables) {
    const columns = table.columns.filter(({ field }) => holdsNumbers(field));
    const isTitledRatios = namesRatios(table.titles[0] ?? '');
    for (const lines of batchesOf(table))
      for (const line of lines)
        for (const column of line.role === 'data' ? columns : []) {
          const cell = cellOf(line, column.index);
          if (typeof cell !== 'string') continue;
          if (/^-?\d{4,}$/.test(cell)) evidence.hasUngrouped = true;
          const figure = /[.,]/.test(cell) ? figureOf(cell) : null;
          if (!figure || figure.POINT === figure.COMMA) continue;

          const held = textOf(cell).includes('.') ? 'POINT' : 'COMMA';
          const proven = provenMark(figure, held, column);
          if (proven) proofs[proven].push(placeOf(table, line, column));
          else (isTitledRatios || isStep(column.text) ? inRatios : inAmounts).add(held);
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
