import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../../graphql.ts';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { pathOf } from '../../live/field-path.ts';
import { useBook } from '../../live/workbench.ts';
import { AGGREGATIONS } from '../conventions.ts';
import { amountFormat, PERIOD_KEY } from './formats.ts';
import { inputOf, levelsInPath, useLevelColumns, withLevels } from './levels.tsx';
import { RowsGrid } from './rows-grid.tsx';

const SUMMARY_ROWS = graphql(`
  subscription SummaryRows($id: ID!) {
    bookChanged(id: $id) {
      revision
      exposureRows {
        aggregation
        period
        levels {
          variable
          level
        }
        writtenExposure
        earnedExposure
        writtenPremium
        earnedPremium
      }
    }
  }
`);

const FIGURES = [
  { key: 'writtenExposure', header: 'Written exposure' },
  { key: 'earnedExposure', header: 'Earned exposure' },
  { key: 'writtenPremium', header: 'Written premium' },
  { key: 'earnedPremium', header: 'Earned premium' },
] as const;

export function SummaryRows(): ReactNode {
  const { data, problem } = useBook(SUMMARY_ROWS);
  const [chosen, choose] = useState<Schema<'Aggregation'>>();
  const aggregation = chosen ?? data?.exposureRows[0]?.aggregation ?? 'CALENDAR';
  const rows = data?.exposureRows.filter((row) => row.aggregation === aggregation) ?? [];
  const levels = useLevelColumns(rows);
  if (!data) return <Pending problem={problem} />;

  return (
    <Panel>
      <RowsGrid
        title="Summary rows"
        units="as given; years, quarters and months may be mixed"
        actions={
          <>
            {levels.button}
            <Segmented
              label="Periods of the rows"
              hideLabel
              choices={AGGREGATIONS}
              value={aggregation}
              onChange={choose}
            />
          </>
        }
        kind="EXPOSURES"
        purpose="Exposure and premium by period serve in place of a policy ledger, or as a check on one."
        keys={[PERIOD_KEY, ...levels.columns]}
        figures={FIGURES.map((figure) => ({
          ...figure,
          format: amountFormat(rows.map((row) => row[figure.key])),
        }))}
        rows={rows.map(withLevels)}
        pathOf={(row, figure) =>
          pathOf('exposures', aggregation, row.get('period')!, levelsInPath(row), figure)
        }
        patchOf={(patches) => ({
          exposures: patches.map((row) => inputOf<Schema<'ExposureInput'>>(row, { aggregation })),
        })}
      />
    </Panel>
  );
}
