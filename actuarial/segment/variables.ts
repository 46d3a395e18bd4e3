import type { Book } from '../book/book.ts';
import { inNaturalOrder } from '../natural-order.ts';
import { groupBy } from '../group-by.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { remembered } from '../remembered.ts';

export interface RatingVariable {
  readonly variable: string;
  readonly levels: readonly string[];
}

/** The variables and levels that the book's ledgers and rows are marked with, in natural order. */
export function bookVariables(book: Book): readonly RatingVariable[] {
  return variablesIn(book.policies, book.claims, book.exposures, book.ultimates);
}

const variablesIn = remembered(
  (
    policies: Ledger,
    claims: Ledger,
    exposures: Book['exposures'],
    ultimates: Book['ultimates'],
  ): RatingVariable[] => {
    const levels = [
      ...[...policies.variables, ...claims.variables].flatMap(({ variable, levels }) =>
        levels.filter((level) => level !== '').map((level) => ({ variable, level })),
      ),
      ...[...exposures, ...ultimates].flatMap((row) => row.levels),
    ];
    return [...groupBy(levels, ({ variable }) => variable)]
      .map(([variable, own]) => ({
        variable,
        levels: [...new Set(own.map(({ level }) => level))].sort(inNaturalOrder),
      }))
      .sort((a, b) => inNaturalOrder(a.variable, b.variable));
  },
);
