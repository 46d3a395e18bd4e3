import Papa from 'papaparse';
import { figureOf } from '../values/figure.ts';

/** In order of preference, where two split a file equally well. */
const DELIMITERS = [',', '\t', ';', '|', '~', '^'];
const SAMPLE_ROWS = 100;

/** The one that Excel's `sep=` line names, else the one that leaves the cleanest fields. */
export function delimiterOf(start: string): string {
  const declared = /^"?sep=(.)"?\n/i.exec(start)?.[1];
  if (declared) return declared;

  const scores = DELIMITERS.map((delimiter) => cleanFields(start, delimiter));
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

/**
 * Counting fields would take the commas of `2020;1.200,50;2.100,00` for delimiters. The wrong one
 * leaves the right one inside its fields, so each such field counts against it.
 */
function cleanFields(start: string, delimiter: string): number {
  if (!start.includes(delimiter)) return -Infinity;
  const rows = Papa.parse<string[]>(withoutPadding(start, delimiter), {
    delimiter,
    preview: SAMPLE_ROWS,
  }).data;
  const fields = rows.filter((row) => row.length > 1).flat();
  const clean = fields.filter(
    (field) => !/[,\t;|]/.test(field) || (!field.includes('\t') && figureOf(field)),
  );
  return clean.length - (fields.length - clean.length) / 2;
}

/** A quote opens a field only as its first character, so `a, "1,200"` must lose its space. */
export function withoutPadding(text: string, delimiter: string): string {
  if (delimiter === ' ' || !text.includes('"') || !text.includes(' "')) return text;
  return text.replace(/(?<! ) +"/g, (padded, at: number) =>
    text[at - 1] === delimiter ? '"' : padded,
  );
}
