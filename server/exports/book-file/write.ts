import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type { Book } from '../../../actuarial/book/book.ts';
import { LEDGERS } from '../../../db/book/ledger-fields.ts';
import type { BookView } from '../../../db/book/view.ts';
import type { ScenarioView } from '../../../db/scenario/view.ts';
import type { Session } from '../../../db/session.ts';
import { FORMAT, RECORDS_A_LINE, TABLES, VERSION, type Heading } from './format.ts';
import { ledgerLine } from './ledger-lines.ts';

/** Writes a book and its scenarios as the session sees them, a line at a time. */
export async function writeBookFile(file: string, session: Session, book: BookView): Promise<void> {
  const data = await book.data();
  const heading: Heading = {
    format: FORMAT,
    version: VERSION,
    name: book.name,
    description: book.description ?? undefined,
    settings: data.settings,
    signOffsLeftOut: (await session.signOffs.of(book.id)).length,
  };
  const scenarios = await session.scenarios.of(book.id);

  function* lines(): Generator<string> {
    let count = 0;
    for (const line of contents(heading, data, scenarios)) {
      count++;
      yield `${JSON.stringify(line)}\n`;
    }
    yield `${JSON.stringify({ end: { lines: count + 1 } })}\n`;
  }
  await pipeline(lines, createGzip({ level: constants.Z_BEST_SPEED }), createWriteStream(file));
}

function* contents(
  heading: Heading,
  book: Book,
  scenarios: readonly ScenarioView[],
): Generator<object> {
  yield heading;
  for (const { name, assumptions, rationales } of scenarios)
    yield { scenario: { name, assumptions, rationales } };
  for (const table of TABLES)
    for (let start = 0; start < book[table].length; start += RECORDS_A_LINE)
      yield { [table]: book[table].slice(start, start + RECORDS_A_LINE) };
  for (const ledger of LEDGERS)
    for (let start = 0; start < book[ledger].length; start += RECORDS_A_LINE)
      yield { [ledger]: ledgerLine(book[ledger], start) };
}
