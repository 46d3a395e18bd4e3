import type { Level } from '../../../../actuarial/book/fields.ts';
import type { Ledger } from '../../../../actuarial/ledger/ledger.ts';
import { inWords } from '../../../../actuarial/phrases.ts';
import type { PreviewValue } from '../../preview.ts';
import type { TableReader } from '../table-reader.ts';

/** Offers a chunk's first records for the preview. */
export function showRecords<Kind extends Ledger>(
  reader: TableReader,
  chunk: Kind,
  recordAt: (ledger: Kind, row: number) => { readonly levels: readonly Level[] },
): void {
  for (let row = 0; row < chunk.length && reader.wantsExample; row++) {
    const { levels, ...fields } = recordAt(chunk, row);
    const values = Object.entries<PreviewValue | undefined>(fields).map(
      ([name, value]) => [inWords(name), value ?? null] as const,
    );
    reader.show({
      ...Object.fromEntries(values),
      levels: levels.map(({ variable, level }) => `${variable} ${level}`).join(', '),
    });
  }
}
