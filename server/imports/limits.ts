export const MEGABYTE = 2 ** 20;

/** Bounds on one file. Those on what a book holds are in actuarial/limits.ts. */
export const IMPORT_LIMITS = {
  /** A ledger in a text file, which is streamed. */
  textBytes: 2048 * MEGABYTE,
  /** Any other table in a text file, which is held whole. */
  summaryBytes: 64 * MEGABYTE,
  workbookBytes: 64 * MEGABYTE,
  unpackedBytes: 500 * MEGABYTE,
  rowCharacters: MEGABYTE,
  columns: 2000,
  tables: 2000,
  books: 2000,
  problems: 20,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en-US')} MB`;
}
