import { range } from '../../../actuarial/arithmetic.ts';
import { median } from '../timing.ts';

/**
 * The median of each figure over several rounds. A round measures a figure and its baseline
 * together, so that both meet the same state of the machine.
 */
export async function medians<Name extends string>(
  count: number,
  measure: (round: number) => Promise<Record<Name, number>>,
): Promise<Record<Name, number>> {
  const rounds: Record<Name, number>[] = [];
  for (const round of range(0, count)) rounds.push(await measure(round));

  const names = Object.keys(rounds[0]!) as Name[];
  const entries = names.map((name) => [name, median(rounds.map((round) => round[name]))]);
  return Object.fromEntries(entries) as Record<Name, number>;
}
