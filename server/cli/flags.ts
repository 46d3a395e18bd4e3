import { InvalidArgumentError, Option } from 'commander';

/** Reads a flag that is a whole number within bounds. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

/** Reads a flag that is a number, written like 0.05 or 5%. */
export function decimal(text: string): number {
  const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+))(%?)$/.exec(text) ?? [];
  if (!digits) throw new InvalidArgumentError('Give a number such as 0.05 or 5%.');
  // Moving the point in the text keeps 5.1% exactly 0.051, which dividing by 100 does not.
  return Number(percent ? `${digits}e-2` : digits);
}

/** Reads a flag that is a rate. A bare 4 is refused: it would be 400%, and surely means 4%. */
export function rate(text: string): number {
  const value = decimal(text);
  if (Math.abs(value) < 1 || text.endsWith('%')) return value;
  throw new InvalidArgumentError(`Write ${text}% if that is what you mean.`);
}

/** Reads a flag that is one of the API's enum values, in any case: `paid-loss` is PAID_LOSS. */
export function oneOf(choices: readonly string[]): (text: string) => string {
  const spelt = (name: string): string => name.toUpperCase().replaceAll('-', '_');
  return (text) => {
    const choice = choices.find((each) => spelt(each) === spelt(text));
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`Give one of ${choices.join(', ')}.`);
  };
}

/** Gathers a flag that may be given more than once. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function databaseOption(): Option {
  return new Option('--db <path>', 'the database file').env('ONLEVEL_DB').default('onlevel.db');
}
