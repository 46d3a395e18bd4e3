import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql.ts';
import { NumberField } from '../../kit/field/field.tsx';
import { Select } from '../../kit/field/select.tsx';
import { AMOUNT, FACTOR, NUMBER, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { cellOf, term, worked } from '../terms.ts';
import { useView } from '../use-view.ts';
import type { Index } from './queries.ts';

const COMPOSITE = graphql(`
  subscription CompositeRating($id: ID!, $proxy: String!, $period: Period!, $premium: Float) {
    bookChanged(id: $id) {
      revision
      compositeRating(proxy: $proxy, period: $period, premium: $premium) {
        notes {
          message
        }
        periods {
          period
          rating {
            proxy
            rate
            premium
            adjustment
          }
        }
      }
    }
  }
`);

type Rating = NonNullable<ResultOf<typeof COMPOSITE>['bookChanged']['compositeRating']>;
type Row = Rating['periods'][number];

interface View {
  readonly proxy: string | null;
  readonly period: string | null;
  readonly premium: number | null;
}

const TITLE = 'Composite rating';
const UNITS = 'for a book that is one risk, whose premium follows a proxy exposure';

export function CompositeRating({ indices }: { indices: readonly Index[] }): ReactNode {
  const { view, part } = useView<View>({ proxy: null, period: null, premium: null });
  const index = indices.find(({ name }) => name === view.proxy);
  const periods = index?.series.points.map(({ period }) => period) ?? [];
  const period = periods.find((one) => one === view.period) ?? periods[0];
  const { data, problem, problemAt } = useBook(
    COMPOSITE,
    { proxy: index?.name ?? '', period: period ?? '', premium: view.premium },
    { pause: !index },
  );

  if (indices.length === 0)
    return (
      <Panel title={TITLE} units={UNITS}>
        <p className="soft">
          Add the proxy, such as sales by year, to the indices on the Data step.
        </p>
      </Panel>
    );

  const rows = data?.compositeRating?.periods ?? [];
  const priced = rows.find((row) => row.period === period);
  const column = (header: string, name: keyof Row['rating']): Column<Row> => ({
    header,
    format: NUMBER,
    cell: (row) => cellOf(termsOf(row, priced)[name]),
  });

  return (
    <Panel title={TITLE} units={UNITS}>
      <Toolbar>
        <Select
          label="Proxy"
          blank="None"
          choices={indices.map(({ name }) => ({ value: name, label: name }))}
          {...part('proxy')}
        />
        {index && (
          <>
            <Select
              label="Priced in"
              choices={periods.map((value) => ({ value, label: value }))}
              {...part('period')}
              value={period}
            />
            <NumberField
              label="Premium then"
              format={AMOUNT}
              placeholder="as written"
              {...part('premium')}
            />
          </>
        )}
      </Toolbar>
      {index && (
        <Grid
          title="Composite premium"
          columns={[
            { header: 'Period', format: PERIOD, cell: (row) => row.period },
            column('Proxy exposure', 'proxy'),
            column('Composite rate', 'rate'),
            column('Premium', 'premium'),
            column('Adjustment', 'adjustment'),
          ]}
          rows={rows}
          rowKey={(row) => row.period}
          rowStyle={(row) => row === priced && 'lit'}
          empty={problem ?? problemAt('compositeRating') ?? 'Loading…'}
        />
      )}
      <Notes notes={data?.compositeRating?.notes} />
    </Panel>
  );
}

function termsOf(
  { period, rating }: Row,
  priced: Row | undefined,
): Record<keyof Row['rating'], Term> {
  const first = term('Premium first charged', priced?.rating.premium, AMOUNT);
  const proxy = term(`Proxy exposure ${period}`, rating.proxy, NUMBER);
  const rate = worked(
    term('Composite rate', rating.rate, FACTOR),
    'Premium first charged ÷ Proxy exposure then',
    [first, term('Proxy exposure then', priced?.rating.proxy, NUMBER)],
  );
  const premium = worked(
    term(`Premium ${period}`, rating.premium, AMOUNT),
    'Composite rate × Proxy exposure',
    [rate, proxy],
  );
  const adjustment = worked(
    term(`Adjustment ${period}`, rating.adjustment, AMOUNT),
    'Premium − Premium first charged',
    [premium, first],
  );
  return { proxy, rate, premium, adjustment };
}
