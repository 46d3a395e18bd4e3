import { signedPercent } from '../../actuarial/phrases.ts';
import type { ServerOptions } from '../../server/server.ts';
import { runningServer } from '../running-server.ts';

/** A server as a newcomer first sees it, with the ids of its simulated book and scenario. */
export async function demoServer(options: Partial<ServerOptions> = {}) {
  const server = await runningServer({ ...options, demo: true });
  const [book] = (await server.data('{ books { id scenarios { id } } }')).books;
  const scenarioId: string = book.scenarios[0].id;

  /** Selects a loss trend, and gives the indicated change as the examples print it. */
  async function indicatedAt(selected: number) {
    const { updateScenario } = await server.data(`mutation {
      updateScenario(id: "${scenarioId}", patch: { lossTrend: { selected: ${selected} } }) { indication { indicatedChange } }
    }`);
    return signedPercent(updateScenario.indication.indicatedChange);
  }

  return { ...server, bookId: book.id as string, scenarioId, indicatedAt };
}

export type DemoServer = Awaited<ReturnType<typeof demoServer>>;
