import { readFile } from 'node:fs/promises';
import { text as readAll } from 'node:stream/consumers';
import { Command } from 'commander';
import { type Connection, failureOf, type Reply } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { findBook, findScenario } from '../find.ts';
import { repeated, wholeNumber } from '../flags.ts';
import type { Subject } from '../operation.ts';
import { type FormatOptions, print, printTables, remark, withFormats } from '../output.ts';
import { replyTables } from '../reply-tables.ts';

interface OperationFlags extends ConnectionOptions, FormatOptions {
  readonly book?: string;
  readonly scenario?: string;
  readonly file?: string;
  readonly var?: string[];
}

export function queryCommand(): Command {
  return operationCommand('query')
    .description('run a GraphQL query or mutation')
    .addHelpText(
      'after',
      `
Examples:
  onlevel query 'books { id name }'
  onlevel query --book 'allstate wkcomp' 'triangle(measure: PAID_LOSS) { growthFree { factors } }'
  onlevel query --book auto --scenario base 'indication { indicatedChange }' --json`,
    )
    .action(query);
}

export function watchCommand(): Command {
  return operationCommand('watch')
    .description('print a result now, and again whenever it changes')
    .option('--count <number>', 'stop after this many results', wholeNumber(1, 1e9))
    .addHelpText(
      'after',
      `
With --json each result is one line.

Example:
  onlevel watch --book auto --scenario base 'indication { indicatedChange }'`,
    )
    .action(watch);
}

function operationCommand(name: string): Command {
  const command = new Command(name)
    .argument('[graphql]', 'an operation, or fields of the --book or --scenario; "-" reads stdin')
    .option('-b, --book <name>', 'a book: its id, or words from its name')
    .option('-s, --scenario <name>', 'a scenario: its id or, with --book, words from its name')
    .option('-f, --file <path>', 'read the operation from a file')
    .option('--var <name=value>', 'a variable; lists and objects are JSON (repeatable)', repeated);
  return withConnection(withFormats(command));
}

async function query(
  typed: string | undefined,
  flags: OperationFlags,
  command: Command,
): Promise<void> {
  const { completed, draftOf } = await import('../operation.ts');
  const draft = draftOf(await operationText(typed, flags, command));

  await connected(flags, async (connection) => {
    const subject = await subjectOf(connection, flags);
    const { query, variables } = completed(draft, 'query', subject, flags.var ?? []);
    const reply = await connection.run(query, variables);
    printTables(reply.data ? replyTables(reply.data) : [], reply, flags);
    if (reply.errors) throw failureOf(reply.errors);
  });
}

async function watch(
  typed: string | undefined,
  flags: OperationFlags & { readonly count?: number },
  command: Command,
): Promise<void> {
  const { completed, draftOf } = await import('../operation.ts');
  const draft = draftOf(await operationText(typed, flags, command));

  await connected(flags, async (connection) => {
    const subject = await subjectOf(connection, flags);
    const { query, variables } = completed(draft, 'subscription', subject, flags.var ?? []);
    let printed = 0;
    for await (const reply of connection.watch(query, variables)) {
      if (reply.errors && !reply.data) throw failureOf(reply.errors);
      printState(reply, flags);
      if (++printed !== flags.count) continue;
      if (reply.errors) throw failureOf(reply.errors);
      break;
    }
  });
}

/** A field that cannot be computed does not end the watch: the next edit may bring what it lacks. */
function printState(reply: Reply, flags: FormatOptions): void {
  if (flags.json) return print(JSON.stringify(reply));
  printTables(replyTables(reply.data), reply, flags);
  if (reply.errors) remark(failureOf(reply.errors).message);
  process.stdout.write('\n');
}

async function operationText(
  typed: string | undefined,
  { file }: OperationFlags,
  command: Command,
): Promise<string> {
  if (typed === undefined && file !== undefined) return readFile(file, 'utf8');
  if (typed !== undefined && file === undefined) {
    return typed === '-' ? readAll(process.stdin) : typed;
  }
  command.error('error: give the GraphQL either as an argument or with --file');
}

async function subjectOf(connection: Connection, flags: OperationFlags): Promise<Subject> {
  const book = flags.book === undefined ? undefined : (await findBook(connection, flags.book)).id;
  if (flags.scenario === undefined) return { book };
  return { book, scenario: (await findScenario(connection, flags.scenario, book)).id };
}
