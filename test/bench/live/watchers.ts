import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { range } from '../../../actuarial/arithmetic.ts';
import { inPackage } from '../../../server/package-root.ts';
import type { Benchmark, Comparison, Setting } from '../benchmark.ts';
import { startProcess } from '../server-process.ts';
import { median, quantile } from '../timing.ts';
import { withBooks } from './books.ts';
import { Audience, connect, editTrend, RESULTS, watch } from './clients.ts';

const WATCHERS = 200;
const WARM_UP_EDITS = 200;
const EDITS = 500;
/** Lets what one round left to do finish before the next is timed. */
const PAUSE_MS = 2;

export const watchers: Benchmark = {
  name: 'watchers',
  run: async (setting) => [
    ...(await againstBare(setting, 'Edit to the last of 200 watchers', { target: 2.5 })),
    ...(await againstBare(setting, 'The same, 20 different queries', { queries: 20 })),
    ...(await againstBare(setting, 'The same, ten edits at once', { editors: 10 })),
  ],
};

export const bookSize: Benchmark = {
  name: 'book-size',
  run: (setting) =>
    withBooks(setting, async ({ url }, { large, small }) => {
      const watched = async (id: string) => {
        const { socket, revision } = await watch(url, id);
        return new Audience([socket], revision, () => editTrend(url, id));
      };
      const times = await inTurns(await watched(large.scenarioId), await watched(small.scenarioId));
      const [figure, baseline] = times.map(median) as [number, number];
      const what = 'Edit to one watcher, median';
      return [{ what, figure, against: '1,000 policies', baseline, unit: 'ms', target: 1.2 }];
    }),
};

function againstBare(
  setting: Setting,
  what: string,
  { queries = 1, editors = 1, target }: { queries?: number; editors?: number; target?: number },
): Promise<Comparison[]> {
  return withBooks(setting, async ({ url }, { large: { scenarioId: id } }) => {
    const seats = range(0, WATCHERS).map((seat) => seat % queries);
    const ours = await Promise.all(
      seats.map((query) => watch(url, id, `${RESULTS} id${query}: id`)),
    );

    const frames = join(setting.folder, 'frames.json');
    writeFileSync(frames, JSON.stringify(ours.slice(0, queries).map(({ frame }) => frame)));
    const bare = await startProcess(inPackage('test', 'bench', 'live', 'bare-server.ts'), frames);
    const theirs = await Promise.all(seats.map((query) => connect(`${bare.url}/${query}`)));

    const [figures, baselines] = await inTurns(
      new Audience(
        ours.map(({ socket }) => socket),
        ours[0]!.revision,
        () => editTrend(url, id),
      ),
      new Audience(theirs, 0, () => editTrend(bare.url, id)),
      editors,
    );
    await bare.stop();

    return Object.entries({ median: 0.5, p95: 0.95 }).map(([name, share]) => ({
      what: `${what}, ${name}`,
      figure: quantile(figures, share),
      against: 'bare ws',
      baseline: quantile(baselines, share),
      unit: 'ms',
      target,
    }));
  });
}

/** Taking turns, both meet whatever else the machine is doing. */
async function inTurns(first: Audience, second: Audience, editors = 1) {
  const times: [number[], number[]] = [[], []];
  for (let edits = -WARM_UP_EDITS; edits < EDITS; edits += editors) {
    for (const [side, audience] of [first, second].entries()) {
      const waits = await Promise.all(range(0, editors).map(() => audience.timeEdit()));
      if (edits >= 0) times[side]!.push(...waits);
      await sleep(PAUSE_MS);
    }
  }
  return times;
}
