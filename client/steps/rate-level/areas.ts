import type { Factor, Group, RateChange } from './queries.ts';

/** One rate level group of one period. */
export interface Area extends Group {
  readonly key: string;
  readonly period: string;
  /** The changes that its policies have, oldest first. */
  readonly changes: readonly RateChange[];
}

/** What the pointer or the keyboard is on. */
export type Lit =
  { readonly period: string } | { readonly change: RateChange } | { readonly area: Area };

export function areasOf({ period, groups }: Factor, changes: readonly RateChange[]): Area[] {
  return groups.map((group, at) => ({
    ...group,
    key: `${period} ${at}`,
    period,
    changes: changes.filter(
      ({ effectiveDate, scope }) =>
        effectiveDate <= (scope === 'IN_FORCE' ? group.earnedFrom : group.writtenFrom),
    ),
  }));
}

/** A change lights the areas that stand at its level: those in which it is the latest. */
export function isLit(area: Area, lit: Lit | null): boolean {
  if (!lit) return false;
  if ('period' in lit) return area.period === lit.period;
  if ('area' in lit) return area.key === lit.area.key;
  return area.changes.at(-1)?.effectiveDate === lit.change.effectiveDate;
}
