import { range, sum } from '../arithmetic.ts';

/**
 * Shares a change among the switches that make it: each one's effect, averaged over every order of
 * switching, so that the shares add up to the whole.
 *
 * Some combinations have no value, such as a new year of experience on last year's data. The
 * orders that pass through one are left out of the average, and the shares still add up. The result
 * is null if no order is left.
 */
export function shapleyValues<Switch>(
  switches: readonly Switch[],
  valueWith: (on: readonly Switch[]) => number | null,
): number[] | null {
  // A combination is a number whose bits are the switches that are on.
  const combinations = range(0, 2 ** switches.length);
  const all = combinations.length - 1;
  const values = combinations.map((on) => valueWith(switches.filter((_, at) => on & (1 << at))));

  const bits = switches.map((_, at) => 1 << at);
  const ordersTo = countOrders(bits, (on) => values[on] !== null);
  const ordersFrom = countOrders(bits, (off) => values[all - off] !== null);
  if (ordersTo[all] === 0) return null;

  return bits.map((bit) => {
    const effects = combinations.map((before) => {
      const after = before | bit;
      const orders = before === after ? 0 : ordersTo[before]! * ordersFrom[all - after]!;
      return orders === 0 ? 0 : orders * (values[after]! - values[before]!);
    });
    return sum(effects) / ordersTo[all]!;
  });
}

/** For each combination, the orders that reach it from none by way of allowed ones only. */
function countOrders(bits: readonly number[], allowed: (combination: number) => boolean): number[] {
  const orders: number[] = [];
  for (const combination of range(0, 2 ** bits.length)) {
    const earlier = bits
      .filter((bit) => combination & bit)
      .map((bit) => orders[combination - bit]!);
    const count = combination === 0 ? 1 : sum(earlier);
    orders.push(allowed(combination) ? count : 0);
  }
  return orders;
}
