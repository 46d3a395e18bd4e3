import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NO_CLAIMS } from '../../../actuarial/ledger/claim-ledger.ts';
import { NO_POLICIES } from '../../../actuarial/ledger/policy-ledger.ts';
import type { Simulation } from '../../../actuarial/simulation/simulate.ts';
import { MEGABYTE } from '../../../server/imports/limits.ts';
import { inScratchFolder } from '../../../server/scratch-folder.ts';
import type { Benchmark, Comparison, Setting } from '../benchmark.ts';
import { simulatedBook, storeBook } from '../large-book.ts';
import { startOnlevel, type ServerProcess } from '../server-process.ts';
import { longestDuring, timed } from '../timing.ts';
import { writeClaims, writePolicies } from './ledger-files.ts';
import { parseOnly } from './papaparse.ts';
import { assume, indicatedChange, settled, upload } from './requests.ts';
import { medians } from './rounds.ts';

const ROUNDS = 5;
/** A round of this many takes a minute, and is run only once. */
const MANY_RECORDS = 5_000_000;

const BOOKS = '{ books { id name } }';
const EXPOSURES = `query($id: ID!) {
  book(id: $id) { exposures { period writtenExposure earnedExposure writtenPremium earnedPremium } }
}`;

interface Files {
  readonly policies: string;
  readonly claims: string;
  /** The book that they go into. */
  readonly withoutLedgers: Simulation;
}

export const importBenchmark: Benchmark = { name: 'import', run: compare };

/** Every round has a new database and a new process, so nothing is warm but the disk's cache. */
async function compare({ records, folder }: Setting): Promise<Comparison[]> {
  const files = writeFiles(records, folder);
  const figures = await medians(records < MANY_RECORDS ? ROUNDS : 1, () =>
    inScratchFolder(async (scratch) => ({
      ...(await importAndRestart(join(scratch, 'alone.db'), files)),
      wait: await longestWait(join(scratch, 'probed.db'), files),
    })),
  );

  const ofImport = { against: "The import's time", baseline: figures.whole, unit: 'ms' } as const;
  const comparisons: Comparison[] = [
    {
      what: 'Upload of the policy CSV, to the first exposure table',
      figure: figures.whole,
      against: 'papaparse alone',
      baseline: figures.parsing,
      unit: 'ms',
      target: 3,
    },
    { what: 'Longest wait of another request', figure: figures.wait, ...ofImport, target: 0.05 },
    {
      what: 'Peak memory, above idle',
      figure: figures.memory,
      against: "The CSV's size",
      baseline: statSync(files.policies).size / MEGABYTE,
      unit: 'MB',
      target: 3,
    },
    {
      what: 'Restart, to the first indication',
      figure: figures.restart,
      ...ofImport,
      target: 0.3,
    },
    { what: 'Of that, until the server listens', figure: figures.launch, ...ofImport },
    { what: 'And from then on', figure: figures.restart - figures.launch, ...ofImport },
  ];
  return comparisons.filter(({ figure }) => !Number.isNaN(figure));
}

function writeFiles(records: number, folder: string): Files {
  const { book, ...simulation } = simulatedBook(records);
  const [policies, claims] = [join(folder, 'policies.csv'), join(folder, 'claims.csv')];
  writePolicies(policies, book.policies);
  writeClaims(claims, book.claims);
  const emptied = { ...book, policies: NO_POLICIES, claims: NO_CLAIMS };
  return { policies, claims, withoutLedgers: { ...simulation, book: emptied } };
}

async function importAndRestart(db: string, files: Files) {
  const parsing = await timed(() => parseOnly(files.policies));
  const { server, bookId, scenarioId, importPolicies } = await readyToImport(db, files);
  const idle = megabytes(server, 'VmRSS');
  const whole = await timed(importPolicies);
  const memory = megabytes(server, 'VmHWM') - idle;
  await upload(server, readFileSync(files.claims), bookId);
  await server.stop();

  let restarted!: ServerProcess;
  const launch = await timed(async () => (restarted = await startOnlevel(db)));
  const restart = launch + (await timed(() => indicatedChange(restarted, scenarioId)));
  await restarted.stop();
  return { parsing, whole, memory, launch, restart };
}

/** In an import of its own, since the asking takes much of a core, and the baseline has no such load. */
async function longestWait(db: string, files: Files): Promise<number> {
  const { server, scenarioId, importPolicies } = await readyToImport(db, files);
  let edits = 0;
  const probes = [
    () => server.data(BOOKS),
    () => assume(server, scenarioId, { lossTrend: { selected: ++edits / 1e4 } }),
  ];
  for (const probe of probes) await probe();
  let turn = 0;
  const wait = await longestDuring(importPolicies(), () => timed(probes[turn++ % probes.length]!));
  await server.stop();
  return wait;
}

async function readyToImport(db: string, files: Files) {
  const { bookId, scenarioId } = await storeBook(db, files.withoutLedgers);
  const csv = readFileSync(files.policies);
  const server = await startOnlevel(db);
  await server.data(BOOKS);
  await settled();

  async function importPolicies() {
    await upload(server, csv, bookId);
    await server.data(EXPOSURES, { id: bookId });
  }
  return { server, bookId, scenarioId, importPolicies };
}

/** The resident memory of all of a process's threads, now or at its peak. NaN except on Linux. */
function megabytes({ pid }: ServerProcess, figure: 'VmRSS' | 'VmHWM'): number {
  const path = `/proc/${pid}/status`;
  const status = existsSync(path) ? readFileSync(path, 'utf8') : '';
  return Number(new RegExp(`${figure}:\\s*(\\d+) kB`).exec(status)?.[1]) / 1024;
}
