import type { Settings } from '../../../actuarial/book/settings.ts';
import type { Findings } from '../findings.ts';
import type { Table } from '../layout/table.ts';
import type { ImportOptions } from '../options.ts';
import type { DateOrder } from '../values/date.ts';
import type { DecimalMark } from '../values/figure.ts';

/** What reading needs to know of the book that a file is going into. */
export interface Target {
  readonly settings: Settings;
  /** Its rating variables, whose spelling a file's take on. */
  readonly variables: readonly string[];
}

/** One file, as it is being turned into records. */
export interface Reading {
  readonly options: ImportOptions;
  readonly findings: Findings;
  readonly target: Target;
  readonly tables: readonly Table[];
  /** Each is decided for the whole file, when the first value that depends on it is met. */
  readonly decimalMark: () => DecimalMark;
  readonly dateOrder: () => DateOrder;
}
