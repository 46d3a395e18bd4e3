import { range, sum } from '../arithmetic.ts';

/** What a switch does when it is the first to be switched, or the second, and so on. */
export interface Turn {
  /** From 1. */
  readonly place: number;
  /** Of all the orders, those in which it has this place. */
  readonly share: number;
  /** Its average effect in them. */
  readonly change: number;
}

export interface ShapleyValue {
  readonly change: number;
  /** The change is the sum of each turn's share times its change. */
  readonly turns: readonly Turn[];
}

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
): ShapleyValue[] | null {
  // A combination is a number whose bits are the switches that are on.
  const combinations = range(0, 2 ** switches.length);
  const all = combinations.length - 1;
  const values = combinations.map((on) => valueWith(switches.filter((_, at) => on & (1 << at))));

  const bits = switches.map((_, at) => 1 << at);
  const ordersTo = countOrders(bits, (on) => values[on] !== null);
  const ordersFrom = countOrders(bits, (off) => values[all - off] !== null);
  if (ordersTo[all] === 0) return null;

  return bits.map((bit) => {
    const steps = combinations.flatMap((before) => {
      const after = before | bit;
      const orders = before === after ? 0 : ordersTo[before]! * ordersFrom[all - after]!;
      if (orders === 0) return [];
      const place = bits.filter((other) => after & other).length;
      return { place, orders, effect: orders * (values[after]! - values[before]!) };
    });

    const turns = range(1, bits.length + 1).flatMap((place) => {
      const its = steps.filter((step) => step.place === place);
      const orders = sum(its.map((step) => step.orders));
      const effect = sum(its.map((step) => step.effect));
      return orders === 0 ? [] : { place, share: orders / ordersTo[all]!, change: effect / orders };
    });
    return { change: sum(steps.map(({ effect }) => effect)) / ordersTo[all]!, turns };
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
