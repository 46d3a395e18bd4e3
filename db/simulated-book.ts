import type { Simulation } from '../actuarial/simulation/simulate.ts';
import { wholeBook } from './book/patch.ts';
import type { EditRequest } from './edits/write.ts';
import type { ScenarioView } from './scenario/view.ts';
import type { Session } from './session.ts';

/**
 * Stores a simulated book, with a scenario that assumes its forecast and provisions. These are two
 * edits, and a retry with the same `mutationId` makes only what is still missing.
 */
export async function saveSimulation(
  session: Session,
  { name, description, book, assumptions }: Simulation,
  request: EditRequest = {},
): Promise<ScenarioView> {
  const { id } = await session.books.create({ name, description, ...wholeBook(book) }, request);
  return session.scenarios.create(id, { name: 'Base', assumptions }, request);
}
