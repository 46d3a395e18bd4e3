import { statSync } from 'node:fs';
import { limitExceeded } from '../../actuarial/failure.ts';
import { firstBlockOf } from './bytes/blocks.ts';
import { formatOf, requireSizeWithinLimit } from './bytes/format.ts';
import { quoted, type Findings } from './findings.ts';
import { endsInLedger, findTables, type Layout } from './layout/find-tables.ts';
import type { Guidance } from './layout/headers.ts';
import type { Table } from './layout/table.ts';
import { IMPORT_LIMITS, inMegabytes } from './limits.ts';
import { readDelimited } from './table/delimited.ts';
import type { Sheet } from './table/sheet.ts';
import { readWorkbook } from './table/workbook.ts';

interface OpenFile {
  readonly sheets: readonly Sheet[];
  readonly tables: readonly Table[];
}

/** From bytes to sheets, and from sheets to the tables in them. */
export function openFile(
  path: string,
  guidance: Guidance,
  findings: Findings,
  onProgress: (share: number) => void,
): OpenFile {
  const { options } = guidance;
  const { size } = statSync(path);
  if (size === 0) throw findings.fatal({}, 'the file is empty');
  const format = formatOf(firstBlockOf(path));
  requireSizeWithinLimit(options.name, format, size);

  const laidOut =
    format === 'TEXT'
      ? [
          layOutText(
            readDelimited({ path, options, findings, onRead: (bytes) => onProgress(bytes / size) }),
            size,
            guidance,
          ),
        ]
      : readWorkbook(path, format, options, findings).map((sheet) => ({
          sheet,
          ...findTables(sheet, guidance),
        }));

  for (const { sheet, unreadRows } of laidOut.filter(({ unreadRows }) => unreadRows.length > 0)) {
    const [first, last] = [unreadRows[0]! + 1, unreadRows.at(-1)! + 1];
    const where = `${first === last ? `row ${first}` : `rows ${first} to ${last}`}${sheet.name ? ` of ${quoted(sheet.name)}` : ''}`;
    findings.note(
      'FIGURES_LEFT_OUT',
      `Some figures in ${where} are in no table that was recognised, and were left out.`,
    );
  }
  return {
    sheets: laidOut.map(({ sheet }) => sheet),
    tables: laidOut.flatMap(({ tables }) => tables),
  };
}

/** A ledger is streamed from its first rows on. Anything else must be seen whole. */
function layOutText(head: Sheet, size: number, guidance: Guidance): Layout & { sheet: Sheet } {
  const layout = findTables(head, guidance);
  if (!head.rest || endsInLedger(layout)) return { sheet: head, ...layout };

  if (size <= IMPORT_LIMITS.summaryBytes) {
    const rest = Array.from(head.rest(), (block) => block.rows());
    const sheet = { ...head, rows: [head.rows, ...rest].flat(), rest: undefined };
    return { sheet, ...findTables(sheet, guidance) };
  }
  if (layout.tables.length === 0) return { sheet: head, ...layout };
  throw limitExceeded(
    `${guidance.options.name} is not a ledger, and the limit for other tables is ${inMegabytes(IMPORT_LIMITS.summaryBytes)}`,
  );
}
