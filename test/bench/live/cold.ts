import type { Benchmark, Comparison } from '../benchmark.ts';
import type { StoredBook } from '../large-book.ts';
import { longestDuring, timed } from '../timing.ts';
import { withBooks } from './books.ts';
import { Audience, editTrend, RESULTS, watch } from './clients.ts';

const PAUSE_MS = 5;

/** What is asked of a large book that nothing has been asked of since the server started. */
const CALCULATIONS: Record<string, (book: StoredBook) => string> = {
  review: ({ scenarioId }) => `{ scenario(id: "${scenarioId}") {
    ${RESULTS} growthCheck { __typename } sensitivity { __typename }
  } }`,
  'sign-off': ({ scenarioId }) =>
    `mutation { signOff(scenarioId: "${scenarioId}", name: "Filed") { id } }`,
};

export const cold: Benchmark = {
  name: 'cold',
  async run(setting) {
    const comparisons: Comparison[] = [];
    for (const [name, operation] of Object.entries(CALCULATIONS)) {
      const { longest, took } = await withBooks(setting, async (server, { large, small }) => {
        const { socket, revision } = await watch(server.url, small.scenarioId);
        const other = new Audience([socket], revision, () =>
          editTrend(server.url, small.scenarioId),
        );
        for (let round = 0; round < 100; round++) await other.timeEdit();
        // Any simulation goes to the thread, so its start is not counted as calculation.
        await server.data('mutation { simulateBook(input: { policies: 100 }) { trueChange } }');

        const calculation = timed(() => server.data(operation(large)));
        const longest = await longestDuring(calculation, () => other.timeEdit(), PAUSE_MS);
        return { longest, took: await calculation };
      });
      comparisons.push({
        what: `Longest edit elsewhere in a cold ${name}`,
        figure: longest,
        against: `the ${name}`,
        baseline: took,
        unit: 'ms',
        target: 0.05,
      });
    }
    return comparisons;
  },
};
