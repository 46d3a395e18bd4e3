import { limitExceeded } from '../../../actuarial/failure.ts';
import { IMPORT_LIMITS, inMegabytes } from '../limits.ts';

/** MARKUP is the HTML or XML that reporting systems save under the name .xls. */
export type Format = 'ZIP' | 'XLS' | 'MARKUP' | 'TEXT';

/** Known by a file's first bytes, since its name often misleads. */
export function formatOf(start: Buffer): Format {
  const text = start.toString('latin1', 0, 256);
  if (text.startsWith('PK\x03\x04')) return 'ZIP';
  if (text.startsWith('\xd0\xcf\x11\xe0')) return 'XLS';
  return /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype html|html|table)/i.test(text) ? 'MARKUP' : 'TEXT';
}

export function requireSizeWithinLimit(name: string, format: Format, bytes: number): void {
  const [limit, what, advice] =
    format === 'TEXT'
      ? [IMPORT_LIMITS.textBytes, 'a text file', 'import it in parts']
      : [IMPORT_LIMITS.workbookBytes, 'a workbook', 'save its sheets as CSV'];
  if (bytes > limit)
    throw limitExceeded(
      `${name} is past the limit of ${inMegabytes(limit)} for ${what}: ${advice}`,
    );
}
