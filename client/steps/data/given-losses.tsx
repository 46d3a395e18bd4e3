import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { Segmented } from '../../kit/field/segmented.tsx';
import { choicesOf, FACTOR, MONEY } from '../../kit/format/format.ts';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { pathOf } from '../../live/field-path.ts';
import { useBook } from '../../live/workbench.ts';
import { amountFormat, PERIOD_KEY } from './formats.ts';
import { inputOf, levelsInPath, useLevelColumns, withLevels } from './levels.tsx';
import { entriesOf, plainInput, RowsGrid } from './rows-grid.tsx';

const GIVEN_LOSSES = graphql(`
  subscription GivenLosses($id: ID!) {
    bookChanged(id: $id) {
      revision
      ultimates {
        basis
        origin
        levels {
          variable
          level
        }
        loss
      }
      lossFigures {
        period
        earnedExposure
        claimCount
        losses
        frequency
        severity
        purePremium
      }
    }
  }
`);

type Given = ResultOf<typeof GIVEN_LOSSES>['bookChanged'];

const BASES = choicesOf<Schema<'OriginBasis'>>({
  ACCIDENT: 'Accident',
  POLICY: 'Policy',
  REPORT: 'Report',
});

const TOTALS = [
  { key: 'earnedExposure', header: 'Earned exposure' },
  { key: 'claimCount', header: 'Claims' },
  { key: 'losses', header: 'Losses' },
] as const;

const RATES = [
  { key: 'frequency', header: 'Frequency', format: FACTOR },
  { key: 'severity', header: 'Severity', format: MONEY },
  { key: 'purePremium', header: 'Pure premium', format: MONEY },
];

/** Losses that were worked elsewhere. */
export function GivenLosses(): ReactNode {
  const { data, problem } = useBook(GIVEN_LOSSES);
  if (!data) return <Pending problem={problem} />;
  return (
    <>
      <Ultimates ultimates={data.ultimates} />
      <LossFigures lossFigures={data.lossFigures} />
    </>
  );
}

function Ultimates({ ultimates }: Pick<Given, 'ultimates'>): ReactNode {
  const [chosen, choose] = useState<Schema<'OriginBasis'>>();
  const basis = chosen ?? ultimates[0]?.basis ?? 'ACCIDENT';
  const rows = ultimates.filter((row) => row.basis === basis);
  const levels = useLevelColumns(rows);

  return (
    <Panel>
      <RowsGrid
        title="Given ultimates"
        units="not trended"
        actions={
          <>
            {levels.button}
            <Segmented
              label="Origin periods"
              hideLabel
              choices={BASES}
              value={basis}
              onChange={choose}
            />
          </>
        }
        kind="ULTIMATES"
        purpose="Ultimate losses from a reserve study can stand in for development."
        keys={[{ ...PERIOD_KEY, key: 'origin' }, ...levels.columns]}
        figures={[
          {
            key: 'loss',
            header: 'Ultimate loss',
            format: amountFormat(rows.map(({ loss }) => loss)),
          },
        ]}
        rows={rows.map(withLevels)}
        pathOf={(row) => pathOf('ultimates', basis, row.get('origin')!, levelsInPath(row))}
        patchOf={(patches) => ({
          ultimates: patches.map((row) => inputOf<Schema<'UltimateInput'>>(row, { basis })),
        })}
      />
    </Panel>
  );
}

function LossFigures({ lossFigures }: Pick<Given, 'lossFigures'>): ReactNode {
  return (
    <Panel>
      <RowsGrid
        title="Loss figures"
        units="by calendar period"
        kind="LOSS_FIGURES"
        purpose="A plain table of losses gives a loss trend where there is no triangle."
        keys={[PERIOD_KEY]}
        figures={[
          ...TOTALS.map((total) => ({
            ...total,
            group: 'Totals',
            format: amountFormat(lossFigures.map((row) => row[total.key])),
          })),
          ...RATES.map((rate) => ({ ...rate, group: 'Or rates' })),
        ]}
        rows={lossFigures.map(entriesOf)}
        pathOf={(row, figure) => pathOf('lossFigures', row.get('period')!, figure)}
        patchOf={(patches) => ({ lossFigures: patches.map(plainInput<Schema<'LossFigureInput'>>) })}
      />
    </Panel>
  );
}
