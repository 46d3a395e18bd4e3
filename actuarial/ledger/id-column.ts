import { sum } from '../arithmetic.ts';

/**
 * Identifiers, as Arrow holds text: UTF-8 bytes end to end. A million policy numbers stay two
 * arrays, and become strings only to be shown. An empty id means that none was given.
 */
export interface IdColumn {
  readonly bytes: Uint8Array;
  /** Row r is `bytes[offsets[r]]` up to `bytes[offsets[r + 1]]`. */
  readonly offsets: Int32Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function idColumn(ids: readonly string[]): IdColumn {
  const text = ids.join('');
  const bytes = encoder.encode(text);
  if (bytes.length !== text.length) return unicodeIdColumn(ids);

  const offsets = new Int32Array(ids.length + 1);
  ids.forEach((id, row) => (offsets[row + 1] = offsets[row]! + id.length));
  return { bytes, offsets };
}

function unicodeIdColumn(ids: readonly string[]): IdColumn {
  const encoded = ids.map((id) => encoder.encode(id));
  return concatIds(encoded.map((bytes) => ({ bytes, offsets: Int32Array.of(0, bytes.length) })));
}

export function idAt({ bytes, offsets }: IdColumn, row: number): string {
  return decoder.decode(bytes.subarray(offsets[row], offsets[row + 1]));
}

export function concatIds(columns: readonly IdColumn[]): IdColumn {
  const bytes = new Uint8Array(sum(columns.map(({ offsets }) => offsets.at(-1)!)));
  const offsets = new Int32Array(sum(columns.map((column) => column.offsets.length - 1)) + 1);
  let row = 0;
  for (const { bytes: ownBytes, offsets: own } of columns) {
    const start = offsets[row]!;
    bytes.set(ownBytes.subarray(0, own.at(-1)), start);
    for (let at = 1; at < own.length; at++) offsets[++row] = start + own[at]!;
  }
  return { bytes, offsets };
}

export function sliceIds({ bytes, offsets }: IdColumn, start: number, end: number): IdColumn {
  const own = offsets.slice(start, end + 1);
  for (let at = 0; at < own.length; at++) own[at]! -= offsets[start]!;
  return { bytes: bytes.subarray(offsets[start], offsets[end]), offsets: own };
}

export function takeIds(column: IdColumn, rows: Int32Array): IdColumn {
  const offsets = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => {
    offsets[at + 1] = offsets[at]! + column.offsets[row + 1]! - column.offsets[row]!;
  });
  const bytes = new Uint8Array(offsets[rows.length]!);
  let end = 0;
  for (const row of rows)
    for (let at = column.offsets[row]!; at < column.offsets[row + 1]!; at++)
      bytes[end++] = column.bytes[at]!;
  return { bytes, offsets };
}
