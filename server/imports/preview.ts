import type { ImportNote, Problem } from './findings.ts';
import type { IMPORT_OPTIONS, Kind } from './options.ts';

export type PreviewValue = string | number | null;

export interface TablePreview {
  readonly sheet: string | null;
  /** As a spreadsheet writes it: B3:F7. */
  readonly range: string;
  /** Null for a table that was not recognised. */
  readonly kind: Kind | null;
  readonly description: string;
  readonly columns: readonly { header: string; field: string; samples: string[] }[];
  /** What a column may be mapped to. */
  readonly fields: readonly { name: string; label: string; required: boolean }[];
  readonly rowCount: number;
  /** The first records, as they were understood. */
  readonly rows: { readonly headers: string[]; readonly values: PreviewValue[][] };
  /** Control totals, to tie to the source. */
  readonly totals: readonly { label: string; value: number }[];
}

/** What an import would do. It would be refused if there is any problem. */
export interface Preview {
  readonly tables: readonly TablePreview[];
  /** The new books that it would make. */
  readonly books: readonly { name: string }[];
  readonly notes: readonly ImportNote[];
  readonly problems: readonly Problem[];
  /** Every option, for a form to offer. */
  readonly options: typeof IMPORT_OPTIONS;
}
