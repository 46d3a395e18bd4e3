import { simulate } from '../actuarial/simulation/simulate.ts';
import type { Session } from '../db/session.ts';
import { saveSimulation } from '../db/simulated-book.ts';

/** Gives a new database one book, on which the standard methods go visibly wrong. */
export async function seedDemo(session: Session): Promise<void> {
  const demo = simulate({ example: 'GROWING' });
  await saveSimulation(session, { ...demo, name: 'Demo: a fast-growing book (simulated)' });
}
