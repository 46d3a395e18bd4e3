import * as arrow from '@uwdata/flechette';
import type { IdColumn } from '../../actuarial/ledger/id-column.ts';
import type { Column, Ledger, LedgerPart } from '../../actuarial/ledger/ledger.ts';
import type { LevelColumn, LevelPart } from '../../actuarial/ledger/level-column.ts';

// A chunk of a ledger as an Arrow IPC stream. Both ways, columns are handed over as whole arrays.

/** Keeps rating variables apart from the record's own fields, whatever they are called. */
const VARIABLE_PREFIX = 'level:';

export type Sink = NonNullable<NonNullable<Parameters<typeof arrow.tableToIPC>[1]>['sink']>;

export function toArrow({ length, columns, variables }: Ledger, sink?: Sink): Uint8Array {
  const table = arrow.tableFromColumns([
    ...Object.entries(columns).map(([name, column]) => named(name, encodeColumn(column, length))),
    ...variables.map((column) => named(VARIABLE_PREFIX + column.variable, encodeLevels(column))),
  ]);
  return arrow.tableToIPC(table, { format: 'stream', sink })!;
}

/**
 * Encodes each chunk over the one before. The collector is slow to free large buffers, so a new one
 * for each chunk would hold most of a ledger in memory.
 */
export function reusedSink(): Sink {
  let buffer = new Uint8Array();
  let length = 0;

  function write(bytes: Uint8Array): void {
    if (length + bytes.length > buffer.length) {
      const wider = new Uint8Array(2 * (length + bytes.length));
      wider.set(buffer.subarray(0, length));
      buffer = wider;
    }
    buffer.set(bytes, length);
    length += bytes.length;
  }

  function finish(): Uint8Array {
    const written = buffer.subarray(0, length);
    length = 0;
    return written;
  }

  return { write, pad: (count) => write(new Uint8Array(count)), finish };
}

export function fromArrow(bytes: Uint8Array): LedgerPart {
  // Typed arrays can only view memory that is aligned for them.
  const table = arrow.tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes));
  const columns: Record<string, Column> = {};
  const variables: LevelPart[] = [];

  table.schema.fields.forEach(({ name, type }, position) => {
    const batch = table.getChildAt(position).data[0]!;
    if (name.startsWith(VARIABLE_PREFIX))
      variables.push({
        variable: name.slice(VARIABLE_PREFIX.length),
        levels: [...(batch as DictionaryBatch).dictionary] as string[],
        codes: (batch.values as LevelPart['codes']).subarray(0, batch.length),
      });
    else if (type.typeId === arrow.Type.Utf8)
      columns[name] = {
        bytes: batch.values as Uint8Array,
        offsets: (batch.offsets as Int32Array).subarray(0, batch.length + 1),
      };
    else columns[name] = (batch.values as Exclude<Column, IdColumn>).subarray(0, batch.length);
  });
  return { length: table.numRows, columns, variables };
}

type AnyBatch = arrow.Batch<unknown>;
type DictionaryBatch = AnyBatch & {
  readonly dictionary: arrow.Column<string>;
  setDictionary(dictionary: arrow.Column<string>): AnyBatch;
};

function named(name: string, batch: AnyBatch): [string, arrow.Column<unknown>] {
  return [name, new arrow.Column([batch])];
}

function encodeColumn(column: Column, length: number): AnyBatch {
  if ('offsets' in column)
    return batchOf(arrow.utf8(), length, { values: column.bytes, offsets: column.offsets });
  if (column instanceof Int32Array) return batchOf(arrow.dateDay(), length, { values: column });
  const type = column instanceof Float64Array ? arrow.float64() : arrow.uint8();
  return batchOf(type, length, { values: column });
}

function encodeLevels({ levels, codes }: LevelColumn): AnyBatch {
  const [keys, values] =
    levels.length <= 2 ** 8 ? [arrow.uint8(), new Uint8Array(codes)] : [arrow.int32(), codes];
  const type = arrow.dictionary(arrow.utf8(), keys);
  const batch = batchOf(type, codes.length, { values }) as DictionaryBatch;
  return batch.setDictionary(arrow.columnFromArray([...levels], type.dictionary));
}

function batchOf(
  type: arrow.DataType,
  length: number,
  buffers: { values: Exclude<Column, IdColumn>; offsets?: Int32Array },
): AnyBatch {
  const Kind = arrow.batchType(type) as typeof arrow.Batch<unknown>;
  return new Kind({ type, length, nullCount: 0, validity: new Uint8Array(), ...buffers });
}
