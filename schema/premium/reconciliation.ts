import { reconciliation } from '../../actuarial/premium/reconciliation.ts';
import type { ReconciledFigure, Reconciliation } from '../../actuarial/premium/reconciliation.ts';
import { BookRef } from '../book/book.ts';
import { builder } from '../builder.ts';
import { AggregationEnum } from '../conventions.ts';

const ReconciledFigureRef = builder.objectRef<ReconciledFigure>('ReconciledFigure').implement({
  description: 'One figure of the summary rows, beside the same figure from the policy ledger.',
  fields: (t) => ({
    period: t.expose('period', { type: 'Period', description: 'The period of the rows.' }),
    aggregation: t.expose('aggregation', {
      type: AggregationEnum,
      description: 'A calendar period or a policy period.',
    }),
    field: t.exposeString('field', { description: 'The figure, such as earnedPremium.' }),
    summary: t.exposeFloat('summary', { description: 'Its total in the summary rows.' }),
    ledger: t.exposeFloat('ledger', { description: 'Its total in the ledger.' }),
    difference: t.exposeFloat('difference', { description: 'ledger less summary.' }),
    agrees: t.exposeBoolean('agrees', { description: 'Whether they are within 0.1%.' }),
  }),
});

const ReconciliationRef = builder.objectRef<Reconciliation>('Reconciliation').implement({
  description: 'How the policy ledger ties to the summary rows.',
  fields: (t) => ({
    figures: t.expose('figures', {
      type: [ReconciledFigureRef],
      description: 'Each figure that the rows give, by period.',
    }),
    agrees: t.exposeBoolean('agrees', { description: 'Whether every one of them agrees.' }),
  }),
});

builder.objectField(BookRef, 'reconciliation', (t) =>
  t.field({
    type: ReconciliationRef,
    nullable: true,
    description: 'The policy ledger against the summary rows, as of the valuation date.',
    resolve: async (book) => reconciliation(await book.data()),
  }),
);
