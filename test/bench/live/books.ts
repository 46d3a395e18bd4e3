import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { remembered } from '../../../actuarial/remembered.ts';
import type { Setting } from '../benchmark.ts';
import { simulatedBook, storeBook, type StoredBook } from '../large-book.ts';
import { startOnlevel, type ServerProcess } from '../server-process.ts';

interface Books {
  readonly large: StoredBook;
  /** Of 1,000 policy records. */
  readonly small: StoredBook;
}

/** For the server's workers to load their code, which takes the other core. */
const SETTLE_MS = 3000;

const storedBooks = remembered(async ({ folder, records }: Setting) => {
  const db = join(folder, 'live.db');
  const large = await storeBook(db, simulatedBook(records));
  const small = await storeBook(db, simulatedBook(1000));
  return { db, books: { large, small } };
});

/** Lends a server that has just started, with a large book and a small one. */
export async function withBooks<T>(
  setting: Setting,
  work: (server: ServerProcess, books: Books) => Promise<T>,
): Promise<T> {
  const { db, books } = await storedBooks(setting);
  const server = await startOnlevel(db);
  try {
    await sleep(SETTLE_MS);
    return await work(server, books);
  } finally {
    await server.stop();
  }
}
