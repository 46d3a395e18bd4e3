import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from '../../../actuarial/arithmetic.ts';
import { Failure } from '../../../actuarial/failure.ts';
import { claimRecordAt } from '../../../actuarial/ledger/claim-ledger.ts';
import type { Ledger } from '../../../actuarial/ledger/ledger.ts';
import { policyRecordAt } from '../../../actuarial/ledger/policy-ledger.ts';
import { parseImportOptions } from '../../../server/imports/options.ts';
import { previewFile, readFile, type Surroundings } from '../../../server/imports/read-file.ts';

type Content = string | Uint8Array;
type Options = Record<string, unknown>;

/** Lines of a file, written as an indented block. */
export function csv(text: TemplateStringsArray) {
  return text[0]!.replace(/^\n|\n *$/g, '').replace(/^ +/gm, '');
}

function withFile<T>(content: Content, use: (path: string) => T) {
  const folder = mkdtempSync(join(tmpdir(), 'onlevel-'));
  try {
    writeFileSync(join(folder, 'file'), content);
    return use(join(folder, 'file'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What a file holds, with its ledgers as plain records. The first book's parts are at the top. */
export function read(content: Content, options: Options = {}, surroundings: Surroundings = {}) {
  const batches: Ledger[][] = [];
  const digests: string[] = [];
  const sink = {
    begin: () => batches.push([]) - 1,
    append: (id: number, chunk: Ledger) => void batches[id]!.push(structuredClone(chunk)),
    finish: (_id: number, digest: string) => void digests.push(digest),
  };
  const contents = withFile(content, (path) =>
    readFile(path, parseImportOptions({ name: 'data.csv', ...options }), { sink, ...surroundings }),
  );

  const recordsOf = <T>(
    batch: { batchId: number } | undefined,
    at: (ledger: never, row: number) => T,
  ) =>
    (batch ? batches[batch.batchId]! : []).flatMap((chunk) =>
      range(0, chunk.length).map((row) => at(chunk as never, row)),
    );
  const books = contents.books.map((book) => ({
    ...book,
    policies: recordsOf(book.policies, policyRecordAt),
    claims: recordsOf(book.claims, claimRecordAt),
  }));
  return {
    ...books[0]!,
    ...contents,
    books,
    digests,
    said: contents.notes.map(({ message }) => message).join('\n'),
  };
}

export function preview(content: Content, options: Options = {}) {
  return withFile(content, (path) =>
    previewFile(path, parseImportOptions({ name: 'data.csv', ...options })),
  );
}

/** The message that a file is refused with. */
export function refusal(content: Content, options: Options = {}) {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
  throw new Error('The file was not refused');
}

/** `{ PAID_LOSS: { 2020: { 12: 100 } } }` */
export function triangles({ cells }: Pick<ReturnType<typeof read>, 'cells'>) {
  const found: Record<string, Record<string, Record<number, number>>> = {};
  for (const { measure, origin, age, value } of cells)
    ((found[measure] ??= {})[origin] ??= {})[age] = value;
  return found;
}
