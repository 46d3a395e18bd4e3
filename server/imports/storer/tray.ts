import { sum } from '../../../actuarial/arithmetic.ts';
import { mapColumns, type Column, type Ledger } from '../../../actuarial/ledger/ledger.ts';

type Numbers = Int32Array | Float64Array | Uint8Array;
type Kind<Some> = new (buffer: SharedArrayBuffer, byteOffset: number, length: number) => Some;

/** Memory that threads share, which holds one chunk after another. Cloning each is far slower. */
export class Tray {
  #memory = new SharedArrayBuffer(0);

  /** A copy of the records, in place of the last. */
  hold(records: Ledger): Ledger {
    const { length, columns, variables } = records;
    const arrays = [
      ...Object.values(columns).flatMap(arraysOf),
      ...variables.map(({ codes }) => codes),
    ];
    const size = sum(arrays.map(roomFor));
    if (size > this.#memory.byteLength) this.#memory = new SharedArrayBuffer(2 * size);

    let used = 0;
    const copied = <Some extends Numbers>(array: Some): Some => {
      const copy = new (array.constructor as Kind<Some>)(this.#memory, used, array.length);
      copy.set(array);
      used += roomFor(array);
      return copy;
    };
    return {
      length,
      columns: mapColumns(records, (column) =>
        'offsets' in column
          ? { bytes: copied(column.bytes), offsets: copied(column.offsets) }
          : copied(column),
      ),
      variables: variables.map((column) => ({ ...column, codes: copied(column.codes) })),
    };
  }
}

function arraysOf(column: Column): Numbers[] {
  return 'offsets' in column ? [column.bytes, column.offsets] : [column];
}

/** The next array must start at a multiple of the size of its numbers. */
function roomFor({ byteLength }: Numbers): number {
  return 8 * Math.ceil(byteLength / 8);
}
