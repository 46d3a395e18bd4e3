import Papa from 'papaparse';

const QUOTE = 34;

/** The whole rows of a text, and where the unfinished one after them starts. */
interface Split {
  readonly rows: string[][];
  readonly cursor: number;
  readonly misquoted?: Papa.ParseError;
}

export function splitBlock(text: string, delimiter: string, isLast: boolean): Split {
  const plain = isLast ? undefined : splitPlain(text, delimiter);
  if (plain) return plain;

  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
  const misquoted = errors.find(({ row = 0 }) => isLast || row < data.length);
  return { rows: data, cursor: meta.cursor, misquoted };
}

/**
 * Splits text as papaparse does, in well under half its time, where a quoted field holds no
 * quotation mark or line end. That is nearly every block of a ledger. Undefined for any other text.
 */
function splitPlain(text: string, delimiter: string): Split | undefined {
  if (delimiter.length !== 1 || delimiter === '"' || delimiter === '\n') return undefined;
  const hasQuotes = text.includes('"');
  const rows: string[][] = [];
  let cursor = 0;
  let width = 0;
  let nextDelimiter = -1;

  for (let rowEnd; (rowEnd = text.indexOf('\n', cursor)) >= 0; cursor = rowEnd + 1) {
    // Rows are mostly of one width, and an array that need not grow is made only once.
    const row = new Array<string>(width);
    let count = 0;
    for (let start = cursor, end: number; start <= rowEnd; start = end + 1) {
      if (hasQuotes && text.charCodeAt(start) === QUOTE) {
        end = text.indexOf('"', start + 1) + 1;
        const endsField = end === rowEnd || (end > 0 && end < rowEnd && text[end] === delimiter);
        if (!endsField) return undefined;
        row[count++] = text.slice(start + 1, end - 1);
      } else {
        if (nextDelimiter < start) nextDelimiter = text.indexOf(delimiter, start);
        if (nextDelimiter < 0) nextDelimiter = text.length;
        end = Math.min(nextDelimiter, rowEnd);
        row[count++] = text.slice(start, end);
      }
    }
    rows.push(count < width ? row.slice(0, count) : row);
    width = count;
  }
  return { rows, cursor };
}
