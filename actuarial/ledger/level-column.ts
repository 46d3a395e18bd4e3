import { sum } from '../arithmetic.ts';

/** Each record's level of one rating variable, as a position in `levels`. */
export interface LevelColumn {
  readonly variable: string;
  /** The empty string stands for a record that has no level. */
  readonly levels: readonly string[];
  readonly codes: Int32Array;
}

export function levelColumn(variable: string, values: readonly string[]): LevelColumn {
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(values.length);
  values.forEach((level, row) => (codes[row] = codeFor(codeOf, level)));
  return { variable, levels: [...codeOf.keys()], codes };
}

/** The rating variables of several ledgers, end to end, by name. */
export function concatLevels(
  parts: readonly { readonly length: number; readonly variables: readonly LevelColumn[] }[],
): LevelColumn[] {
  const names = new Set(parts.flatMap((part) => part.variables.map(({ variable }) => variable)));

  return [...names].sort().map((variable) => {
    const codeOf = new Map<string, number>();
    const codes = new Int32Array(sum(parts.map((part) => part.length)));
    let start = 0;
    for (const { length, variables } of parts) {
      const column = variables.find((candidate) => candidate.variable === variable);
      if (column) {
        const recoded = Int32Array.from(column.levels, (level) => codeFor(codeOf, level));
        recode(column.codes, recoded, codes.subarray(start, start + length));
      } else if (length > 0) codes.fill(codeFor(codeOf, ''), start, start + length);
      start += length;
    }
    return { variable, levels: [...codeOf.keys()], codes };
  });
}

function recode(codes: Int32Array, recoded: Int32Array, into: Int32Array): void {
  for (let row = 0; row < into.length; row++) into[row] = recoded[codes[row]!]!;
}

function codeFor(codeOf: Map<string, number>, level: string): number {
  const known = codeOf.get(level);
  if (known !== undefined) return known;
  codeOf.set(level, codeOf.size);
  return codeOf.size - 1;
}
