import { range } from '../../actuarial/arithmetic.ts';
import type { Ledger } from '../../actuarial/ledger/ledger.ts';
import { checkedPage, type Page } from '../../db/page.ts';
import { builder } from '../builder.ts';

type Ref<Shape> = PothosSchemaTypes.ObjectRef<typeof builder.$inferSchemaTypes, Shape>;

interface LedgerPage<Row> {
  readonly total: number;
  readonly variables: readonly string[];
  readonly records: readonly Row[];
}

export function ledgerPageRef<Row>(name: string, recordRef: Ref<Row>): Ref<LedgerPage<Row>> {
  return builder.objectRef<LedgerPage<Row>>(name).implement({
    description: 'A page of a ledger, in the order in which its records were stored.',
    fields: (t) => ({
      total: t.int({
        description: 'How many records the ledger holds.',
        resolve: (page) => page.total,
      }),
      variables: t.stringList({
        description: "The ledger's rating variables.",
        resolve: (page) => page.variables,
      }),
      records: t.field({
        type: [recordRef],
        description: "This page's records.",
        resolve: (page) => page.records as never,
      }),
    }),
  });
}

export function ledgerPage<Kind extends Ledger, Row>(
  ledger: Kind,
  recordAt: (ledger: Kind, row: number) => Row,
  page: Page,
): LedgerPage<Row> {
  const { limit, offset } = checkedPage(page);
  return {
    total: ledger.length,
    variables: ledger.variables.map(({ variable }) => variable),
    records: range(offset, Math.min(ledger.length, offset + limit)).map((row) =>
      recordAt(ledger, row),
    ),
  };
}
