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
  return joinIds(
    ids.length,
    encoded.map((bytes) => ({ bytes, offsets: Int32Array.of(0, bytes.length) })),
  );
}

export function idAt({ bytes, offsets }: IdColumn, row: number): string {
  return decoder.decode(bytes.subarray(offsets[row], offsets[row + 1]));
}

/** In bytes. It bounds the room that a few long ids at the start can claim. */
const WIDEST_EXPECTED = 40;

/** A ledger's ids are mostly of one width, so its first part tells how much room they all need. */
export function joinIds(length: number, parts: Iterable<IdColumn>): IdColumn {
  const offsets = new Int32Array(length + 1);
  let bytes = new Uint8Array();
  let start = 0;
  for (const { bytes: ownBytes, offsets: own } of parts) {
    const [from, size, end] = [offsets[start]!, own.at(-1)!, start + own.length - 1];
    if (from + size > bytes.length) {
      const expected = Math.ceil(Math.min((from + size) / end, WIDEST_EXPECTED) * length);
      const wider = new Uint8Array(Math.max(from + size, expected, 2 * bytes.length));
      wider.set(bytes.subarray(0, from));
      bytes = wider;
    }
    bytes.set(ownBytes.subarray(0, size), from);
    shift(own, from, offsets.subarray(start));
    start = end;
  }
  return { bytes: bytes.subarray(0, offsets[length]), offsets };
}

function shift(offsets: Int32Array, by: number, into: Int32Array): void {
  for (let at = 0; at < offsets.length; at++) into[at] = offsets[at]! + by;
}

export function sliceIds({ bytes, offsets }: IdColumn, start: number, end: number): IdColumn {
  const own = offsets.slice(start, end + 1);
  shift(own, -own[0]!, own);
  return { bytes: bytes.subarray(offsets[start], offsets[end]), offsets: own };
}

export function takeIds({ bytes, offsets }: IdColumn, rows: Int32Array): IdColumn {
  const ends = new Int32Array(rows.length + 1);
  for (let at = 0; at < rows.length; at++)
    ends[at + 1] = ends[at]! + offsets[rows[at]! + 1]! - offsets[rows[at]!]!;

  const taken = new Uint8Array(ends[rows.length]!);
  for (let at = 0; at < rows.length; at++) {
    let from = offsets[rows[at]!]!;
    for (let to = ends[at]!, end = ends[at + 1]!; to < end; to++) taken[to] = bytes[from++]!;
  }
  return { bytes: taken, offsets: ends };
}
