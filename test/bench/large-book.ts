import { simulate, type Simulation } from '../../actuarial/simulation/simulate.ts';
import { saveSimulation } from '../../db/simulated-book.ts';
import { openStore } from '../../db/store.ts';
import { LOCAL_USER } from '../../db/viewer.ts';

/** Cancellations are records too, so a ledger is a little longer than its count of policies. */
const POLICIES_A_RECORD = 0.9585;
/** Gives three claim records for every ten policy records. */
const FREQUENCY = 0.196;

/** Ten years of a growing book, with five rating variables and about this many policy records. */
export function simulatedBook(records: number): Simulation {
  const policies = Math.round(records * POLICIES_A_RECORD);
  return simulate({ example: 'GROWING', policies, frequency: FREQUENCY });
}

export interface StoredBook {
  readonly bookId: string;
  /** It assumes the simulation's forecast and provisions, and has an indication. */
  readonly scenarioId: string;
}

/** Adds a simulated book to a database file, which is made if there is none. */
export async function storeBook(db: string, simulation: Simulation): Promise<StoredBook> {
  const store = await openStore(db);
  try {
    const scenario = await saveSimulation(store.session(LOCAL_USER), simulation);
    return { bookId: scenario.book.id, scenarioId: scenario.id };
  } finally {
    await store.close();
  }
}
