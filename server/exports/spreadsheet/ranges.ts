import type { Expression } from '../../../actuarial/working/expression.ts';
import type { Address } from './cell.ts';
import type { Locate } from './formula.ts';

/** "C7" or, seen from another sheet, "'Rate level'!C7". No sheet is named by a user. */
export function reference({ sheet, row, column }: Address, from: string): string {
  return `${sheet === from ? '' : `'${sheet}'!`}${columnName(column)}${row}`;
}

function columnName(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnName(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}

/** "C7:C9", if the parts are two or more cells that follow each other down or across. */
export function rangeOf(parts: readonly Expression[], locate: Locate, from: string): string | null {
  if (parts.length < 2 || runsOf(parts, locate).length > 1) return null;
  const [first, last] = [locate(parts[0]!)!, locate(parts.at(-1)!)!];
  return `${reference(first, from)}:${reference(last, last.sheet)}`;
}

/** The parts in their order, cut wherever the next is not the next cell of a column or a row. */
export function runsOf(parts: readonly Expression[], locate: Locate): Expression[][] {
  const runs: { first: Address | undefined; parts: Expression[] }[] = [];
  let previous: Address | undefined;
  for (const part of parts) {
    const [run, next] = [runs.at(-1), locate(part)];
    if (run?.first && next && extendsRun(run.first, previous!, next)) run.parts.push(part);
    else runs.push({ first: next, parts: [part] });
    previous = next;
  }
  return runs.map((run) => run.parts);
}

function extendsRun(first: Address, last: Address, next: Address): boolean {
  const down = next.column === first.column && next.column === last.column;
  const across = next.row === first.row && next.row === last.row;
  const follows = down ? next.row === last.row + 1 : across && next.column === last.column + 1;
  return next.sheet === first.sheet && follows;
}
