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

/** As it is stored, where few levels take a byte each. */
export interface LevelPart extends Omit<LevelColumn, 'codes'> {
  readonly codes: Int32Array | Uint8Array;
}

interface Records {
  readonly length: number;
  readonly variables: readonly LevelPart[];
}

/** Joins rating variables by name. Records that lack one have no level of it. */
export function joinLevels(length: number, parts: Iterable<Records>): LevelColumn[] {
  const joined = new Map<string, { codeOf: Map<string, number>; codes: Int32Array }>();
  let start = 0;
  for (const part of parts) {
    for (const { variable } of part.variables) {
      if (joined.has(variable)) continue;
      // The records before this part keep the code 0.
      const codeOf = new Map<string, number>(start > 0 ? [['', 0]] : []);
      joined.set(variable, { codeOf, codes: new Int32Array(length) });
    }

    for (const [name, { codeOf, codes }] of joined) {
      const column = part.variables.find(({ variable }) => variable === name);
      const own = codes.subarray(start, start + part.length);
      if (column)
        recode(
          column.codes,
          Int32Array.from(column.levels, (level) => codeFor(codeOf, level)),
          own,
        );
      else if (part.length > 0) own.fill(codeFor(codeOf, ''));
    }
    start += part.length;
  }

  return [...joined.keys()].sort().map((variable) => {
    const { codeOf, codes } = joined.get(variable)!;
    return { variable, levels: [...codeOf.keys()], codes };
  });
}

function recode(codes: LevelPart['codes'], recoded: Int32Array, into: Int32Array): void {
  for (let row = 0; row < into.length; row++) into[row] = recoded[codes[row]!]!;
}

function codeFor(codeOf: Map<string, number>, level: string): number {
  const known = codeOf.get(level);
  if (known !== undefined) return known;
  codeOf.set(level, codeOf.size);
  return codeOf.size - 1;
}
