import { join } from 'node:path';
import { remembered } from '../../../actuarial/remembered.ts';
import { simulate } from '../../../actuarial/simulation/simulate.ts';
import { saveSimulation } from '../../../db/simulated-book.ts';
import { openStore } from '../../../db/store.ts';
import { LOCAL_USER } from '../../../db/viewer.ts';
import type { Setting } from '../benchmark.ts';
import { startOnlevel, type ServerProcess } from '../server-process.ts';

export interface Review {
  readonly bookId: string;
  readonly scenarioId: string;
}

interface Reviews {
  readonly large: Review;
  /** Of 1,000 policies. */
  readonly small: Review;
}

const storedBooks = remembered(async ({ folder, records }: Setting) => {
  const store = await openStore(join(folder, 'live.db'));
  async function save(policies: number): Promise<Review> {
    const { id, book } = await saveSimulation(store.session(LOCAL_USER), simulate({ policies }));
    return { bookId: book.id, scenarioId: id };
  }
  const reviews = { large: await save(records), small: await save(1000) };
  await store.close();
  return { db: store.path, reviews };
});

/** Lends a server that has just started, with a large book and a small one. */
export async function withBooks<T>(
  setting: Setting,
  work: (server: ServerProcess, reviews: Reviews) => Promise<T>,
): Promise<T> {
  const { db, reviews } = await storedBooks(setting);
  const server = await startOnlevel(db);
  try {
    return await work(server, reviews);
  } finally {
    await server.stop();
  }
}
