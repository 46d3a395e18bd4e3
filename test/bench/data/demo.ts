import { join } from 'node:path';
import { inScratchFolder } from '../../../server/scratch-folder.ts';
import type { Benchmark } from '../benchmark.ts';
import { startOnlevel, type ServerProcess } from '../server-process.ts';
import { timed } from '../timing.ts';
import { settled } from './requests.ts';
import { medians } from './rounds.ts';

const ROUNDS = 3;
const EDITS = 21;
const KEEPS_UP_WITH_TYPING_MS = 50;

/** The demo is this example, under another name. */
const SIMULATE = 'mutation { simulateBook(input: { example: GROWING }) { scenario { id } } }';

const EDIT = `mutation($id: ID!, $patch: AssumptionsInput!) {
  updateScenario(id: $id, patch: $patch) {
    growthCheck {
      standardChange correctedChange scenarioChange notes { message }
      effects {
        distortion change sentence material withinNoise
        chart { title lines { name series { points { period value } } } }
      }
    }
  }
}`;

export const demoBenchmark: Benchmark = {
  name: 'demo',
  async run() {
    const { launch, making, first, provision, tail } = await medians(ROUNDS, () =>
      inScratchFolder((folder) => makeAndEdit(join(folder, 'demo.db'))),
    );

    const ofAim = { against: 'The aim', baseline: KEEPS_UP_WITH_TYPING_MS, unit: 'ms' } as const;
    const ofStart = { against: "The server's start", baseline: launch, unit: 'ms' } as const;
    return [
      { what: 'Making the demo', figure: making, ...ofStart },
      { what: 'Its first growth check', figure: first, ...ofStart },
      { what: 'Edit of a provision, to the growth check', figure: provision, ...ofAim, target: 1 },
      { what: 'Edit of the tail, to the growth check', figure: tail, ...ofAim, target: 1 },
    ];
  },
};

async function makeAndEdit(db: string) {
  let server!: ServerProcess;
  const launch = await timed(async () => (server = await startOnlevel(db)));
  await settled();

  let id = '';
  const making = await timed(async () => {
    const made = await server.data<{ simulateBook: { scenario: { id: string } } }>(SIMULATE);
    id = made.simulateBook.scenario.id;
  });

  const edit = (patch: object) => timed(() => server.data(EDIT, { id, patch }));
  const first = await edit({});
  const edits = await medians(EDITS, async (round) => ({
    provision: await edit({ provisions: { profitProvision: 0.06 + round / 1000 } }),
    tail: await edit({ development: { tail: 1.01 + round / 1000 } }),
  }));
  await server.stop();
  return { launch, making, first, ...edits };
}
