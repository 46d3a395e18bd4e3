import { once } from './once.ts';

const collator = once(() => new Intl.Collator('en-US', { numeric: true }));

/** Puts level 2 before level 10, the same in every locale. */
export function inNaturalOrder(a: string, b: string): number {
  return collator().compare(a, b);
}
