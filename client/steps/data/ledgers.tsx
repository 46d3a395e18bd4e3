import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Dialog } from '../../kit/control/dialog.tsx';
import {
  choicesOf,
  counted,
  DATE,
  decimals,
  MONEY,
  oneOf,
  type Format,
  type Value,
} from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pager } from '../../kit/layout/pager.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useEdits } from '../../live/use-edits.ts';
import { useBook } from '../../live/workbench.ts';
import { Bring } from './bring.tsx';

const POLICIES = graphql(`
  subscription PolicyLedger($id: ID!, $offset: Int!, $limit: Int!) {
    bookChanged(id: $id) {
      revision
      policies(offset: $offset, limit: $limit) {
        total
        variables
        records {
          policyId
          effectiveDate
          expirationDate
          transactionDate
          bookedDate
          exposure
          premium
          levels {
            variable
            level
          }
        }
      }
    }
  }
`);

const CLAIMS = graphql(`
  subscription ClaimLedger($id: ID!, $offset: Int!, $limit: Int!) {
    bookChanged(id: $id) {
      revision
      claims(offset: $offset, limit: $limit) {
        total
        variables
        records {
          claimId
          policyId
          lossDate
          reportDate
          transactionDate
          status
          paid
          caseReserve
          alae
          recovery
          levels {
            variable
            level
          }
        }
      }
    }
  }
`);

type Policy = ResultOf<typeof POLICIES>['bookChanged']['policies']['records'][number];
type Claim = ResultOf<typeof CLAIMS>['bookChanged']['claims']['records'][number];
type Fields<Entry> = readonly (readonly [
  name: Exclude<keyof Entry, 'levels'>,
  header: string,
  format?: Format,
])[];

const LIMIT = 100;

const POLICY_FIELDS: Fields<Policy> = [
  ['policyId', 'Policy'],
  ['effectiveDate', 'Effective', DATE],
  ['expirationDate', 'Expires', DATE],
  ['transactionDate', 'Transaction', DATE],
  ['bookedDate', 'Booked', DATE],
  ['exposure', 'Exposure', decimals(3)],
  ['premium', 'Premium', MONEY],
];

const CLAIM_FIELDS: Fields<Claim> = [
  ['claimId', 'Claim'],
  ['policyId', 'Policy'],
  ['lossDate', 'Loss', DATE],
  ['reportDate', 'Reported', DATE],
  ['transactionDate', 'Transaction', DATE],
  ['status', 'Status', oneOf(choicesOf<Schema<'ClaimStatus'>>({ OPEN: 'Open', CLOSED: 'Closed' }))],
  ['paid', 'Paid', MONEY],
  ['caseReserve', 'Case reserve', MONEY],
  ['alae', 'ALAE', MONEY],
  ['recovery', 'Recovery', MONEY],
];

export function PolicyLedger(): ReactNode {
  const [offset, setOffset] = useState(0);
  const { data, problem } = useBook(POLICIES, { offset, limit: LIMIT });
  if (!data) return <Pending problem={problem} />;
  return (
    <Ledger
      title="Policy ledger"
      kind="POLICIES"
      purpose="A record for each policy transaction gives exact earning, rerating, and the mix of business."
      emptying={{ replacePolicies: true }}
      fields={POLICY_FIELDS}
      page={data.policies}
      offset={offset}
      onTurn={setOffset}
    />
  );
}

export function ClaimLedger(): ReactNode {
  const [offset, setOffset] = useState(0);
  const { data, problem } = useBook(CLAIMS, { offset, limit: LIMIT });
  if (!data) return <Pending problem={problem} />;
  return (
    <Ledger
      title="Claim ledger"
      kind="CLAIMS"
      purpose="A record for each claim transaction gives every triangle, at any grain and for any segment."
      emptying={{ replaceClaims: true }}
      fields={CLAIM_FIELDS}
      page={data.claims}
      offset={offset}
      onTurn={setOffset}
    />
  );
}

interface Props<Entry> {
  readonly title: string;
  readonly kind: string;
  readonly purpose: string;
  readonly emptying: Schema<'BookPatch'>;
  readonly fields: Fields<Entry>;
  readonly page: {
    readonly total: number;
    readonly variables: readonly string[];
    readonly records: readonly Entry[];
  };
  readonly offset: number;
  readonly onTurn: (offset: number) => void;
}

function Ledger<Entry extends Policy | Claim>({
  title,
  page,
  offset,
  ...props
}: Props<Entry>): ReactNode {
  const { editBook } = useEdits();
  const [asking, setAsking] = useState(false);
  const records = counted(page.total, 'record');
  if (page.total === 0)
    return (
      <Panel title={title}>
        <Bring kind={props.kind}>{props.purpose}</Bring>
      </Panel>
    );

  const columns: Column<Entry>[] = [
    ...props.fields.map(([name, header, format]) => ({
      header,
      format,
      cell: (record: Entry) => record[name] as Value | null,
    })),
    ...page.variables.map((variable) => ({
      key: `level/${variable}`,
      header: variable,
      cell: ({ levels }: Entry) => levels.find((one) => one.variable === variable)?.level,
    })),
  ];

  return (
    <Panel>
      <Grid
        title={title}
        units={records}
        actions={
          <>
            <Pager offset={offset} limit={LIMIT} total={page.total} onChange={props.onTurn} />
            <Button
              icon={Trash2}
              label={`Empty the ${title.toLowerCase()}`}
              edits
              onClick={() => setAsking(true)}
            />
          </>
        }
        columns={columns}
        rows={page.records}
        rowKey={(_, at) => String(at)}
        maxHeight={340}
      />
      {asking && (
        <Dialog
          title={`Empty the ${title.toLowerCase()}?`}
          description={`This removes its ${records}, for everyone. Undo brings them back.`}
          submit={{ label: 'Empty it', danger: true, run: () => editBook(props.emptying) }}
          onClose={() => setAsking(false)}
        />
      )}
    </Panel>
  );
}
