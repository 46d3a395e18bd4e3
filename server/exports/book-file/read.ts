import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import { badInput, Failure, limitExceeded } from '../../../actuarial/failure.ts';
import type { Ledger } from '../../../actuarial/ledger/ledger.ts';
import { LIMITS } from '../../../actuarial/limits.ts';
import { parse } from '../../../actuarial/parse.ts';
import { amount } from '../../../actuarial/phrases.ts';
import type { LedgerName } from '../../../db/ledger/batches.ts';
import { quoted } from '../../imports/findings.ts';
import { inMegabytes, MEGABYTE } from '../../imports/limits.ts';
import { endShape, FORMAT, headingShape, ROW_SHAPES, scenarioShape, TABLES } from './format.ts';
import { RECORDS_A_LINE, VERSION } from './format.ts';
import type { Heading, ScenarioLine, TableName } from './format.ts';
import { readLedgerLine } from './ledger-lines.ts';
import { linesOf } from './lines.ts';

/** Of everything but the ledgers, which is held until the book is made. */
const MOST_HELD_BYTES = 256 * MEGABYTE;
const MOST_SCENARIOS = 1000;

export interface BookContents {
  readonly heading: Heading;
  readonly scenarios: ScenarioLine[];
  readonly tables: Record<TableName, object[]>;
  readonly records: Record<LedgerName, number>;
}

export type OnRecords = (ledger: LedgerName, records: Ledger) => void;

/** Reads and checks all of a file. Ledgers are not held: each run of records is handed on. */
export async function readBookFile(
  path: string,
  name: string,
  onRecords: OnRecords,
  onProgress: (share: number) => void,
): Promise<BookContents> {
  let contents: BookContents | undefined;
  let [count, heldBytes, ended] = [0, 0, false];
  let place = name;

  try {
    for await (const { line, share } of linesOf(path)) {
      place = `${name}, line ${++count}`;
      if (ended) throw badInput('the file goes on after its end');

      if (!contents) contents = emptyContents(readHeading(line));
      else {
        const [kind, body] = onlyEntryOf(jsonOf(line));
        if (kind === 'end') ended = requireAllLines(body, count);
        else if (kind === 'policies' || kind === 'claims')
          onRecords(kind, readRecords(contents, kind, body));
        else if ((heldBytes += line.length) > MOST_HELD_BYTES)
          throw limitExceeded(`the tables may be at most ${inMegabytes(MOST_HELD_BYTES)}`);
        else hold(contents, kind, body);
      }
      place = name;
      onProgress(share);
    }
    if (!contents || !ended) throw badInput('the file is cut short. Export the book again');
    return contents;
  } catch (error) {
    throw error instanceof Failure ? new Failure(error.code, `${place}: ${error.message}`) : error;
  }
}

/** The version is judged first, because a newer file may differ in anything else. */
function readHeading(line: Buffer): Heading {
  const heading = jsonOf(line);
  const stamp = z.object({ format: z.literal(FORMAT), version: z.int() }).safeParse(heading);
  if (!stamp.success) throw badInput('this is not a book that Onlevel exported');
  if (stamp.data.version > VERSION)
    throw badInput(
      `this book was exported in version ${stamp.data.version} of the format, and this Onlevel reads up to version ${VERSION}. Upgrade to import it`,
    );
  return parse(headingShape, heading);
}

function emptyContents(heading: Heading): BookContents {
  const tables = Object.fromEntries(TABLES.map((table): [string, object[]] => [table, []]));
  const records = { policies: 0, claims: 0 };
  return { heading, scenarios: [], tables: tables as BookContents['tables'], records };
}

/** Far deeper than any line that is written. Without a bound, the checks could overflow the stack. */
const MOST_DEPTH = 64;

function jsonOf(line: Buffer): unknown {
  try {
    const value: unknown = JSON.parse(line.toString());
    if (isUtf8(line) && !isDeeperThan(value, MOST_DEPTH)) return value;
  } catch {
    // Refused below, with whatever else cannot be read.
  }
  throw badInput('the file is damaged or cut short: this is not a line of an exported book');
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(part, depth - 1));
}

function onlyEntryOf(line: unknown): [kind: string, body: unknown] {
  const [entry, another] = Object.entries(line ?? {});
  if (entry && !another) return entry;
  throw badInput('a line must be an object with one field, which says what it holds');
}

function requireAllLines(end: unknown, count: number): true {
  const { lines } = parse(endShape, end, 'end');
  if (lines === count) return true;
  throw badInput(`the file was written with ${amount(lines)} lines, and has ${amount(count)}`);
}

function readRecords({ records }: BookContents, ledger: LedgerName, body: unknown): Ledger {
  const run = readLedgerLine(ledger, body);
  if ((records[ledger] += run.length) <= LIMITS.ledgerRecords) return run;
  throw limitExceeded(`a ledger may hold at most ${amount(LIMITS.ledgerRecords)} records`);
}

function hold({ scenarios, tables }: BookContents, kind: string, body: unknown): void {
  if (kind === 'scenario') {
    if (scenarios.push(parse(scenarioShape, body, kind)) <= MOST_SCENARIOS) return;
    throw limitExceeded(`a file may hold at most ${amount(MOST_SCENARIOS)} scenarios`);
  }
  const table = TABLES.find((name) => name === kind);
  if (!table) throw badInput(`a book has no ${quoted(kind)}`);
  for (const row of parse(z.array(ROW_SHAPES[table]).max(RECORDS_A_LINE), body, table))
    tables[table].push(row);
}
