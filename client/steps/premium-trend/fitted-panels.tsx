import { useState, type ReactNode } from 'react';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { choicesOf, PERIOD, type Format } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { cellOf, term, worked } from '../terms.ts';
import { fitTerms } from '../trend/fit-working.ts';
import { FitsTable } from '../trend/fits-table.tsx';
import { fitLine, TREND } from '../trend/series.ts';
import type { Fit, FittedSeries, ScenarioTrend, TrendName } from '../trend/series.ts';
import { annualChangeTerm } from './annual-change.ts';

type Point = FittedSeries['points'][number];

interface Props {
  readonly name: TrendName;
  readonly trend: ScenarioTrend | null | undefined;
  readonly series: FittedSeries;
  readonly title: string;
  readonly units: string;
  /** What one point is, and how it is worked. */
  readonly label: string;
  readonly formula: string;
  readonly format: Format<number>;
}

const LOOKS = choicesOf({ chart: 'Chart', table: 'Table' });

/** A series with its fitted line, over its table of fits. A hovered fit shows on the chart. */
export function FittedPanels({
  name,
  trend,
  series,
  label,
  formula,
  format,
  ...heading
}: Props): ReactNode {
  const [look, setLook] = useState(LOOKS[0]!.value);
  const [hovered, setHovered] = useState<Fit | null>(null);
  const preview = hovered && series.fits.find(({ latest }) => latest === hovered.latest);
  const fit = preview ?? trend?.fit ?? series.fits.at(-1);

  const actions = (
    <Segmented label="Show as" hideLabel choices={LOOKS} value={look} onChange={setLook} />
  );
  const columns: Column<Point>[] = [
    { header: 'Period', format: PERIOD, cell: ({ period }) => period },
    {
      header: label,
      format,
      cell: ({ period, value }) => ({
        value,
        // Only the points that the scenario's trend rests on are part of its working.
        working:
          trend?.source === 'FITTED' && trend.rate !== null && trend.fit?.periods.includes(period)
            ? `${name}/fit/${period}`
            : worked(term(`${label} ${period}`, value, format), formula).working,
      }),
    },
    {
      header: 'Annual change',
      format: TREND,
      cell: (point) => cellOf(annualChangeTerm(label, point, series.points, format)),
    },
    {
      header: 'Fitted',
      format,
      cell: ({ period }) => fit && cellOf(fittedTerm(fit, period, series, format)),
    },
  ];

  return (
    <Panel>
      {look === 'chart' ? (
        <PeriodChart
          {...heading}
          actions={actions}
          format={format}
          lines={[{ label, points: series.points }, ...(fit ? [fitLine(fit, 1)] : [])]}
        />
      ) : (
        <Grid
          {...heading}
          actions={actions}
          columns={columns}
          rows={series.points}
          rowKey={({ period }) => period}
          maxHeight={282}
        />
      )}
      {trend?.source !== 'FITTED' && <Notes notes={series.notes} />}
      <FitsTable
        name={name}
        trend={trend}
        series={[{ label, series, format }]}
        onHover={setHovered}
      />
    </Panel>
  );
}

function fittedTerm(fit: Fit, period: string, series: FittedSeries, format: Format<number>): Term {
  return worked(
    term(`Fitted value ${period}`, fit.fitted[fit.periods.indexOf(period)], format),
    'The fitted line at this period',
    [fitTerms(fit, series, format).trend],
  );
}
