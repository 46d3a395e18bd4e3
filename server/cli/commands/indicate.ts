import { join } from 'node:path';
import { Command } from 'commander';
import { badInput } from '../../../actuarial/failure.ts';
import type { Note } from '../../../actuarial/note.ts';
import { inScratchFolder } from '../../scratch-folder.ts';
import { assumptionsOf, withAssumptions } from '../assumption-flags.ts';
import { ask, type Connection, failureOf, type Reply } from '../connection/connection.ts';
import { connected } from '../connection/open.ts';
import { type Named, pick } from '../find.ts';
import { wholeNumber } from '../flags.ts';
import { type FormatOptions, printTables, remarkOnNotes, withFormats } from '../output.ts';
import { type Review, REVIEW_FIELDS, reviewNotes, reviewTables } from '../review.ts';
import { type FileArgument, fileArgument, uploadFile } from '../upload.ts';

interface IndicateFlags extends FormatOptions, Record<string, unknown> {
  readonly book?: string;
  readonly policyTerm?: number;
  readonly yearEndMonth?: number;
  readonly valuationDate?: string;
}

export function indicateCommand(): Command {
  const command = new Command('indicate')
    .description('go from files to the rate indication and its growth check, keeping nothing')
    .argument('<files...>', 'ledgers, triangles, premiums and rate changes, as CSV or Excel')
    .optionsGroup('The book:')
    .option('-b, --book <name>', 'which book, if the first file holds several: words from its name')
    .option('--policy-term <months>', 'the policy term (default: 12)', wholeNumber(1, 360))
    .option('--year-end-month <month>', 'where its year ends (default: 12)', wholeNumber(1, 12))
    .option('--valuation-date <date>', 'the last day of its data, like 2025-12-31');
  return withFormats(withAssumptions(command))
    .addHelpText(
      'after',
      `
A file takes the options of "onlevel import" after a question mark.

Examples:
  onlevel indicate policies.csv claims.csv rates.csv --variable-expense 22% --profit 5%
  onlevel indicate 'losses.csv?measure=PAID_LOSS&scale=1000' premium.csv --assumptions base.json`,
    )
    .action(indicate);
}

async function indicate(texts: string[], flags: IndicateFlags): Promise<void> {
  const files = texts.map(fileArgument);
  const assumptions = await assumptionsOf(flags);

  const { data, errors, notes } = await inScratchFolder((folder) =>
    connected({ db: join(folder, 'onlevel.db'), create: true }, async (connection) => {
      const { id, notes } = await importBook(connection, files, flags);
      return { ...(await reviewBook(connection, id, assumptions)), notes };
    }),
  );
  if (data?.scenario) printReview(data.scenario, notes, flags);
  if (errors) throw failureOf(errors);
}

/** The first file makes the book, and the others add to it. */
async function importBook(
  connection: Connection,
  [first, ...others]: readonly FileArgument[],
  flags: IndicateFlags,
): Promise<{ id: string; notes: Note[] }> {
  const { yearEndMonth, valuationDate, policyTerm } = flags;
  const imported = await uploadFile(connection, first!, {
    ...(yearEndMonth && { yearEndMonth: String(yearEndMonth) }),
    ...(valuationDate && { valuationDate }),
  });
  const { id } = chosenBook(imported.books, flags.book);

  const patch = { policyTermMonths: policyTerm };
  const update =
    'mutation($id: ID!, $patch: BookPatch!) { updateBook(id: $id, patch: $patch) { id } }';
  await ask(connection, update, { id, patch });

  const notes = [...imported.notes];
  for (const file of others)
    notes.push(...(await uploadFile(connection, file, { book: id })).notes);
  return { id, notes };
}

function chosenBook(books: readonly Named[], wanted: string | undefined): Named {
  if (wanted !== undefined) return pick('book', wanted, books);
  if (books.length === 1) return books[0]!;
  throw badInput(
    `The first file holds ${books.length} books. Choose one, like --book "${books[0]?.name}".`,
  );
}

async function reviewBook(
  connection: Connection,
  bookId: string,
  assumptions: unknown,
): Promise<Reply<{ scenario: Review }>> {
  const create = `mutation($bookId: ID!, $assumptions: AssumptionsInput) {
    scenario: createScenario(bookId: $bookId, name: "Base", assumptions: $assumptions) {
      ${REVIEW_FIELDS}
    }
  }`;
  return connection.run(create, { bookId, assumptions });
}

function printReview(review: Review, importNotes: readonly Note[], format: FormatOptions): void {
  const notes = [...importNotes, ...reviewNotes(review)];
  printTables(reviewTables(review), { ...review, notes }, format);
  if (!format.json) remarkOnNotes(notes);
}
