import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../../actuarial/limits.ts';
import { inScratchFolder } from '../../../server/scratch-folder.ts';
import type { Benchmark } from '../benchmark.ts';
import { startOnlevel, type ServerProcess } from '../server-process.ts';
import { longestDuring, timed } from '../timing.ts';
import { parseOnly } from './papaparse.ts';
import { settled, upload } from './requests.ts';
import { medians } from './rounds.ts';

const ROUNDS = 3;
const REPEATS = 15;

const NAMES = 'name';
const MACK =
  'name triangle(measure: PAID_LOSS) { development { factors ultimate reserve standardError } }';

const BACK_TEST = 'triangle(measure: PAID_LOSS) { backTest { predictions { __typename } } }';

/** Each round imports the file into a new server, so its first queries find nothing remembered. */
export const schedulePBenchmark: Benchmark = {
  name: 'schedule-p',
  async run({ scheduleP: path }) {
    if (!path) return [];
    const figures = await medians(ROUNDS, () =>
      inScratchFolder((folder) => importAndDevelop(join(folder, 'schedule-p.db'), path)),
    );

    const mack = `Chain ladder and Mack for ${figures.books} books`;
    const ofNames = { against: 'Only their names', unit: 'ms', target: 10 } as const;
    return [
      {
        what: `Import of ${figures.books} books`,
        figure: figures.importing,
        against: 'papaparse alone',
        baseline: figures.parsing,
        unit: 'ms',
      },
      {
        what: `${mack}, first time`,
        figure: figures.firstMack,
        baseline: figures.firstNames,
        ...ofNames,
      },
      { what: `${mack}, again`, figure: figures.mack, baseline: figures.names, ...ofNames },
      {
        what: 'Longest edit during a back-test of them all',
        figure: figures.longestEdit,
        against: 'The back-test',
        baseline: figures.backTest,
        unit: 'ms',
        target: 0.05,
      },
    ];
  },
};

async function importAndDevelop(db: string, path: string) {
  const parsing = await timed(() => parseOnly(path));
  const server = await startOnlevel(db);
  await server.data('{ bookCount }');
  await settled();

  let books = 0;
  const importing = await timed(async () => (books = await upload(server, readFileSync(path))));
  const askBoth = async () => ({
    names: await timed(() => askOfEveryBook(server, NAMES, books)),
    mack: await timed(() => askOfEveryBook(server, MACK, books)),
  });
  const first = await askBoth();
  const again = await medians(REPEATS, askBoth);
  const sharing = await editDuringBackTest(server, books);
  await server.stop();
  const cold = { firstNames: first.names, firstMack: first.mack };
  return { books, parsing, importing, ...cold, ...again, ...sharing };
}

async function editDuringBackTest(server: ServerProcess, count: number) {
  const { books } = await server.data<{ books: [{ id: string }] }>('{ books(limit: 1) { id } }');
  const rename = () =>
    server.data(
      'mutation($id: ID!, $name: String) { updateBook(id: $id, patch: { name: $name }) { id } }',
      { id: books[0].id, name: randomUUID() },
    );
  await rename();

  const backTest = timed(() => askOfEveryBook(server, BACK_TEST, count));
  return {
    longestEdit: await longestDuring(backTest, () => timed(rename)),
    backTest: await backTest,
  };
}

/** Some companies' triangles have no standard error, and the reply says why. No other error may pass. */
async function askOfEveryBook({ url }: ServerProcess, fields: string, count: number) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: `{ books(limit: ${LIMITS.pageLength}) { ${fields} } }` }),
  });
  const { data, errors = [] } = (await response.json()) as {
    data?: { books: unknown[] };
    errors?: { extensions: { code: string } }[];
  };
  const unexpected = errors.find(({ extensions }) => extensions.code !== 'CANNOT_COMPUTE');
  if (unexpected || data?.books.length !== count)
    throw new Error(`The query for every book failed: ${JSON.stringify(unexpected)}`);
}
