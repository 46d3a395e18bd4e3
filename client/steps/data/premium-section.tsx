import type { ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { Pending } from '../../kit/layout/progress.tsx';
import { useBook } from '../../live/workbench.ts';
import { ExposureTable } from './exposure-table.tsx';
import { Reconciliation } from './reconciliation.tsx';
import { SummaryRows } from './summary-rows.tsx';

const LEDGER_SIZE = graphql(`
  subscription LedgerSize($id: ID!) {
    bookChanged(id: $id) {
      revision
      contents {
        policies
      }
    }
  }
`);

/** With no ledger the rows come first, so that the table which follows from them cannot move them. */
export function PremiumSection(): ReactNode {
  const { data, problem } = useBook(LEDGER_SIZE);
  if (!data) return <Pending problem={problem} />;

  const [rows, table] = [<SummaryRows key="rows" />, <ExposureTable key="table" />];
  return data.contents.policies === 0 ? [rows, table] : [table, rows, <Reconciliation key="tie" />];
}
