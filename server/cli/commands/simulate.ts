import { Command } from 'commander';
import { parse } from '../../../actuarial/parse.ts';
import { signedPercent } from '../../../actuarial/phrases.ts';
import {
  EXAMPLE_NAMES,
  simulationShape,
  type SimulationOptions,
} from '../../../actuarial/simulation/parameters.ts';
import { ask } from '../connection/connection.ts';
import { connected, type ConnectionOptions, withConnection } from '../connection/open.ts';
import { decimal, oneOf } from '../flags.ts';
import { type FormatOptions, printTables, remark, withFormats } from '../output.ts';

interface Simulated {
  readonly book: { readonly id: string; readonly name: string; readonly description: string };
  readonly scenario: { readonly id: string };
  readonly trueChange: number;
}

const SIMULATE = `mutation($input: SimulationInput!) {
  simulateBook(input: $input) { book { id name description } scenario { id } trueChange }
}`;

export function simulateCommand(): Command {
  const command = new Command('simulate')
    .description('add a simulated book whose true rate need is known')
    .argument(
      '[example]',
      'growing (the default), shrinking, shifting or steady',
      oneOf(EXAMPLE_NAMES),
    )
    .optionsGroup("The book, where it differs from the example's:")
    .option('--policies <count>', 'policy terms over the whole history', decimal)
    .option('--growth <rates>', 'the growth of each year, oldest first, like 0,10%,40%', decimals)
    .option('--mix-drift <rate>', 'the annual change in the average relativity', decimal)
    .option('--frequency <claims>', 'claims a year on a risk whose relativity is 1', decimal)
    .option('--frequency-trend <rate>', "the annual change in a risk's frequency", decimal)
    .option('--severity-trend <rate>', 'the annual change in the cost of a claim', decimal)
    .option('--payment-lag-months <months>', 'the average time from accident to payment', decimal)
    .option('--rate-need <rate>', 'the change that the current rates truly need', decimal)
    .option('--seed <number>', 'the same seed gives the same book', decimal)
    .option('--noise-free', 'expected values in place of draws');
  return withFormats(withConnection(command))
    .addHelpText('after', '\nExample:\n  onlevel simulate shrinking --policies 20000 --seed 7')
    .action(addSimulatedBook);
}

function decimals(text: string): number[] {
  return text.split(',').map((rate) => decimal(rate.trim()));
}

async function addSimulatedBook(
  example: SimulationOptions['example'],
  flags: SimulationOptions & ConnectionOptions & FormatOptions,
): Promise<void> {
  const input = parse(simulationShape, { ...flags, example });
  const { simulateBook: made } = await connected({ ...flags, create: true }, (connection) =>
    ask<{ simulateBook: Simulated }>(connection, SIMULATE, { input }),
  );

  const { book, scenario, trueChange } = made;
  const need = { value: trueChange, text: signedPercent(trueChange) };
  const columns = ['Book', 'Id', 'Scenario id', 'True rate need'];
  printTables([{ columns, rows: [[book.name, book.id, scenario.id, need]] }], made, flags);
  if (!flags.json) remark(book.description);
}
