import { availableParallelism, cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { LIMITS } from '../../actuarial/limits.ts';
import { amount } from '../../actuarial/phrases.ts';
import { wholeNumber } from '../../server/cli/flags.ts';
import { print } from '../../server/cli/output.ts';
import { drawTable } from '../../server/cli/table.ts';
import { inScratchFolder } from '../../server/scratch-folder.ts';
import { tableOf, type Benchmark, type Setting } from './benchmark.ts';
import { demoBenchmark } from './data/demo.ts';
import { importBenchmark } from './data/import.ts';
import { reratingBenchmark } from './data/rerating.ts';
import { schedulePBenchmark } from './data/schedule-p.ts';
import { trianglesBenchmark } from './data/triangles.ts';
import { cold } from './live/cold.ts';
import { soak } from './live/soak.ts';
import { bookSize, watchers } from './live/watchers.ts';

const BENCHMARKS: Benchmark[] = [
  importBenchmark,
  reratingBenchmark,
  trianglesBenchmark,
  schedulePBenchmark,
  demoBenchmark,
  watchers,
  bookSize,
  cold,
  soak,
];

const command = new Command('npm run bench --')
  .description('print the figures of docs/performance.md, each beside its baseline')
  .addArgument(
    new Argument('[names...]', 'the benchmarks to run; by default, all').choices(
      BENCHMARKS.map(({ name }) => name),
    ),
  )
  .option(
    '--records <count>',
    'policy records of the large simulated book',
    wholeNumber(10_000, LIMITS.ledgerRecords),
    1_000_000,
  )
  .option('--schedule-p <file>', 'a CAS Schedule P file')
  .parse();

const names = command.args;
const options = command.opts<Omit<Setting, 'folder'>>();
const chosen = BENCHMARKS.filter(({ name }) => names.length === 0 || names.includes(name));

print(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
print(`The large book is simulated, with ${amount(options.records)} policy records.`);

await inScratchFolder(async (folder) => {
  for (const { name, run } of chosen) {
    const comparisons = await run({ ...options, folder });
    if (comparisons.length > 0) print(`\n${drawTable(tableOf(name, comparisons))}`);
  }
});
