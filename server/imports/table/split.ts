import Papa from 'papaparse';
import { once } from '../../../actuarial/once.ts';
import type { Fields } from './fields.ts';
import type { Block } from './sheet.ts';

/** The whole rows of a text, and where the unfinished one after them starts. */
interface Split extends Block {
  readonly cursor: number;
  readonly misquoted?: Papa.ParseError;
}

export function splitBlock(text: string, delimiter: string, isLast: boolean): Split {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
  const misquoted = errors.find(({ row = 0 }) => isLast || row < data.length);
  return { rowCount: data.length, rows: () => data, cursor: meta.cursor, misquoted };
}

/** The same, with the rows left unmade until they are asked for. Undefined for awkward text. */
export function splitIntoFields(
  text: string,
  delimiter: string,
  fields: Fields,
): Split | undefined {
  if (!fields.find(text, delimiter)) return undefined;
  const rows = once(() => splitBlock(text, delimiter, false).rows());
  return { rowCount: fields.rowCount, rows, fields, cursor: text.lastIndexOf('\n') + 1 };
}
