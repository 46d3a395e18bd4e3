import { sliceRecords } from '../../actuarial/ledger/ledger.ts';
import { simulate, type Simulation } from '../../actuarial/simulation/simulate.ts';
import { saveSimulation } from '../../db/simulated-book.ts';
import { openStore } from '../../db/store.ts';
import { LOCAL_USER } from '../../db/viewer.ts';

/** Cancellations are records too, so a ledger is a little longer than its count of policies. */
const POLICIES_A_RECORD = 0.9585;
/** Gives three claim records for every ten policy records. */
const FREQUENCY = 0.196;

/** Ten years of a growing book, with five rating variables and this many policy records, or nearly. */
export function simulatedBook(records: number): Simulation {
  const policies = Math.round(records * POLICIES_A_RECORD);
  const { book, ...simulation } = simulate({ example: 'GROWING', policies, frequency: FREQUENCY });
  const kept = sliceRecords(book.policies, 0, Math.min(records, book.policies.length));
  return { ...simulation, book: { ...book, policies: kept } };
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
