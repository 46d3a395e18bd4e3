import { readFile } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import { badInput } from '../../actuarial/failure.ts';
import { decimal, oneOf, rate, wholeNumber } from './flags.ts';

type Fields = Record<string, unknown>;

interface AssumptionFlag {
  /** Where it goes in AssumptionsInput. */
  readonly path: readonly [string] | readonly [string, string];
  readonly option: Option;
}

const MONTHS = wholeNumber(1, 360);

function assumptionFlags(): AssumptionFlag[] {
  const flag = (
    path: AssumptionFlag['path'],
    flags: string,
    description: string,
    read: (text: string) => unknown = String,
  ): AssumptionFlag => ({ path, option: new Option(flags, description).argParser(read) });

  // prettier-ignore
  return [
    flag(['experience', 'from'], '--from <period>', 'the first period of the experience'),
    flag(['experience', 'to'], '--to <period>', 'the last period of the experience'),
    flag(['experience', 'measure'], '--measure <measure>', 'REPORTED_LOSS or PAID_LOSS', oneOf(['REPORTED_LOSS', 'PAID_LOSS'])),
    flag(['forecast', 'effectiveDate'], '--effective-date <date>', 'when the new rates start, like 2026-07-01'),
    flag(['forecast', 'monthsInEffect'], '--months-in-effect <months>', 'how long they will stand', MONTHS),
    flag(['lossTrend', 'selected'], '--loss-trend <rate>', 'the annual loss trend, like 0.04 or 4%', rate),
    flag(['premiumTrend', 'selected'], '--premium-trend <rate>', 'the annual premium trend', rate),
    flag(['development', 'tail'], '--tail <factor>', 'development beyond the last age', decimal),
    flag(['provisions', 'laeRatio'], '--lae <ratio>', 'loss adjustment expense, of losses', rate),
    flag(['provisions', 'fixedExpenseRatio'], '--fixed-expense <ratio>', 'fixed expense, of premium', rate),
    flag(['provisions', 'variableExpenseRatio'], '--variable-expense <ratio>', 'variable expense, of premium', rate),
    flag(['provisions', 'profitProvision'], '--profit <ratio>', 'the profit provision, of premium', rate),
    flag(['credibility', 'claimCount'], '--claim-count <count>', 'the claims behind the experience', decimal),
    { path: ['adjustForGrowth'], option: new Option('--adjust-for-growth', 'select growth-free link ratios') },
  ];
}

export function withAssumptions(command: Command): Command {
  command
    .optionsGroup('Assumptions (those left out are fitted or defaulted, with a note):')
    .option('--assumptions <file>', "JSON in the shape of the API's AssumptionsInput");
  for (const { option } of assumptionFlags()) command.addOption(option);
  return command.optionsGroup('Options:');
}

/** The assumptions in the file, if there is one, with the flags laid over them. */
export async function assumptionsOf(flags: Fields): Promise<Fields> {
  const { assumptions: file } = flags;
  const assumptions = typeof file === 'string' ? await readAssumptions(file) : {};

  for (const { path, option } of assumptionFlags()) {
    const value = flags[option.attributeName()];
    if (value === undefined) continue;
    const [group, field] = path;
    assumptions[group] = field ? { ...(assumptions[group] as Fields), [field]: value } : value;
  }
  return assumptions;
}

async function readAssumptions(file: string): Promise<Fields> {
  const text = await readFile(file, 'utf8');
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    throw badInput(`${file} is not JSON: ${(error as SyntaxError).message}`);
  }
  if (typeof json === 'object' && json !== null && !Array.isArray(json)) return json as Fields;
  throw badInput(`${file} must hold an object, such as { "lossTrend": { "selected": 0.04 } }.`);
}
