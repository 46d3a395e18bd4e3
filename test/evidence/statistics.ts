import { mean } from '../../actuarial/arithmetic.ts';
import { percent, signedPercent } from '../../actuarial/phrases.ts';

export function rootMeanSquare(errors: readonly number[]): number {
  return Math.sqrt(mean(errors.map((error) => error ** 2)));
}

/** Of the mean. */
export function standardError(values: readonly number[]): number {
  const centre = mean(values);
  return rootMeanSquare(values.map((value) => value - centre)) / Math.sqrt(values.length - 1);
}

export function shareThat<Item>(items: readonly Item[], holds: (item: Item) => boolean): string {
  return percent(items.filter(holds).length / items.length, 0);
}

/** A difference between two rate changes, in rate points. */
export function points(difference: number): string {
  return percent(difference).slice(0, -1);
}

export function signedPoints(difference: number): string {
  return signedPercent(difference).slice(0, -1);
}

export function markdownTable(
  title: string,
  rows: readonly Record<string, string | number>[],
): string {
  const headings = Object.keys(rows[0]!);
  const lines = [headings, headings.map(() => '---'), ...rows.map((row) => Object.values(row))];
  return [`### ${title}`, '', ...lines.map((cells) => `| ${cells.join(' | ')} |`)].join('\n');
}
