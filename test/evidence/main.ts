import { basename } from 'node:path';
import { Command } from 'commander';
import { EMPTY_BOOK, type Book } from '../../actuarial/book/book.ts';
import { Failure } from '../../actuarial/failure.ts';
import { wholeNumber } from '../../server/cli/flags.ts';
import { print } from '../../server/cli/output.ts';
import { progressBar } from '../../server/cli/progress.ts';
import { parseImportOptions } from '../../server/imports/options.ts';
import { readFile } from '../../server/imports/read-file.ts';
import { backTestEvidence } from './schedule-p.ts';
import { simulatedEvidence } from './simulated-books.ts';

const command = new Command('npm run evidence --')
  .description('print the tables of docs/evidence.md')
  .argument('[schedule-p]', 'a CAS Schedule P file to back-test the growth-free chain ladder on')
  .option(
    '--seeds <count>',
    'noisy books of each kind and size; 0 for none',
    wholeNumber(0, 1000),
    30,
  )
  .parse();

const [path] = command.args;
const { seeds } = command.opts<{ seeds: number }>();

function booksIn(file: string): Book[] {
  try {
    const { books } = readFile(
      file,
      parseImportOptions({ name: basename(file), kind: 'SCHEDULE_P' }),
    );
    return books.map(({ cells, exposures }) => ({ ...EMPTY_BOOK, cells, exposures }));
  } catch (error) {
    if (error instanceof Failure || 'syscall' in error) command.error(`error: ${error.message}`);
    throw error;
  }
}

// The file comes first, so that a wrong path does not wait for the simulations.
const backTests = path ? backTestEvidence(booksIn(path)) : [];
const bar = progressBar();
const simulated =
  seeds > 0 ? simulatedEvidence(seeds, (share) => bar.show('Simulating', share)) : [];
bar.clear();
print([...simulated, ...backTests].join('\n\n'));
