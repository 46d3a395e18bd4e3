import { limitExceeded } from '../../../actuarial/failure.ts';
import { blocksOf, firstBlockOf } from '../bytes/blocks.ts';
import { decoderFor } from '../bytes/decode.ts';
import type { Findings } from '../findings.ts';
import { IMPORT_LIMITS } from '../limits.ts';
import type { ImportOptions } from '../options.ts';
import { delimiterOf, withoutPadding } from './delimiter.ts';
import { Fields } from './fields.ts';
import { EPOCHS, type Block, type Row, type Sheet } from './sheet.ts';
import { splitBlock, splitIntoFields } from './split.ts';

interface TextFile {
  readonly path: string;
  readonly options: ImportOptions;
  readonly findings: Findings;
  /** Told how many bytes have been read. It may throw, to stop the reading. */
  readonly onRead: (bytes: number) => void;
}

/** Enough to find a ledger's header and see what its columns hold. */
const HEAD_ROWS = 2000;

/** The start of a text file, with a way to stream the rest. */
export function readDelimited(file: TextFile): Sheet {
  const [start = ''] = textsOf(file);
  if (looksBinary(start))
    throw file.findings.fatal({}, 'this is neither a text file nor an .xlsx or .xls workbook');
  const delimiter = file.options.delimiter ?? delimiterOf(start);

  const rows: Row[] = [];
  const sheet = { delimiter, serialEpoch: EPOCHS[file.options.dateSystem ?? '1900'], rows };
  let count = 0;
  for (const block of splitFile(file, delimiter)) {
    if (rows.length >= HEAD_ROWS)
      return { ...sheet, rest: () => skipping(count, splitFile(file, delimiter)) };
    for (const row of block.rows()) rows.push(row);
    count++;
  }
  return sheet;
}

/** NUL is let pass, since fixed-width exports pad with it. */
function looksBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\0\t\n\f]/gu)?.length ?? 0;
  return text.startsWith('%PDF') || controls > 2 + text.length / 50;
}

/** Decoded, with every line end as \n. */
function* textsOf({ path, options, findings, onRead }: TextFile): Generator<string> {
  const decoder = decoderFor(firstBlockOf(path), options.encoding, findings);
  let bytes = 0;
  let afterReturn = false;
  for (const block of blocksOf(path)) {
    let text = decoder.write(block);
    if (bytes === 0) text = text.replace(/^\ufeff/, '');
    if (afterReturn) text = text.replace(/^\n/, '');
    afterReturn = text.endsWith('\r');
    onRead((bytes += block.length));
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  yield decoder.end() ?? '';
}

function* splitFile(file: TextFile, delimiter: string): Generator<Block> {
  const fields = new Fields();
  let unfinished = '';
  let rowsRead = 0;

  function split(more: string, isLast: boolean): Block {
    // Joining gives one flat string, which is quicker to search than the pair that + gives.
    const text = withoutPadding([unfinished, more].join(''), delimiter);
    const { cursor, misquoted, ...block } =
      (isLast ? undefined : splitIntoFields(text, delimiter, fields)) ??
      splitBlock(text, delimiter, isLast);
    unfinished = text.slice(cursor);

    if (misquoted || unfinished.length > IMPORT_LIMITS.rowCharacters) {
      const row = rowsRead + (misquoted?.row ?? block.rowCount) + 1;
      const what = misquoted
        ? 'a quotation mark is not closed where its field ends'
        : 'the row does not end, perhaps because a quotation mark is not closed';
      throw file.findings.fatal({ row }, what);
    }
    if (hasTooManyColumns(block))
      throw limitExceeded(`${file.options.name} has more than ${IMPORT_LIMITS.columns} columns`);
    rowsRead += block.rowCount;
    return block;
  }

  for (const text of textsOf(file)) yield split(text, false);
  yield split('', true);
}

function hasTooManyColumns({ fields, rows }: Block): boolean {
  const most = IMPORT_LIMITS.columns;
  if (fields && fields.width <= most) return false;
  return rows().some((row) => row.length > most && row.slice(most).some(Boolean));
}

function* skipping(count: number, blocks: Iterable<Block>): Generator<Block> {
  for (const block of blocks) if (count-- <= 0) yield block;
}
