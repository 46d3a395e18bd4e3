import type { ReactNode } from 'react';
import { AMOUNT, PERIOD } from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { cellOf, term, worked } from '../terms.ts';
import { COMPONENT_NAMES, exposureName, formatOf, type Component, type Source } from './sources.ts';

/** The numbers behind the charts, latest first. */
export function PointsTable({ sources }: { readonly sources: readonly Source[] }): ReactNode {
  const first = sources[0]!;
  const periods = (first.series.purePremium ??
    first.series.frequency ??
    first.series.severity)!.points.map(({ period }) => period);

  const columnsOf = (source: Source): Column<string>[] =>
    (['frequency', 'severity', 'purePremium'] as const)
      .filter((component) => source.series[component])
      .map((component) => ({
        key: `${source.name} ${component}`,
        header: COMPONENT_NAMES[component],
        group: sources.length > 1 ? source.label : undefined,
        format: AMOUNT,
        cell: (period) => cellOf(pointTerm(source, component, period)),
      }));

  return (
    <Panel>
      <Grid
        title="Points"
        units="latest first"
        maxHeight={260}
        columns={[
          { header: 'Period', format: PERIOD, cell: (period) => period },
          {
            header: exposureName(first.series),
            format: AMOUNT,
            cell: (period) => cellOf(exposureTerm(first, period)),
          },
          ...sources.flatMap(columnsOf),
        ]}
        rows={periods.toReversed()}
        rowKey={String}
      />
    </Panel>
  );
}

function exposureTerm({ series }: Source, period: string): Term {
  const value = series.exposure?.points.find((point) => point.period === period)?.value;
  const window = series.exposure?.window ?? 1;
  return worked(
    term(`${exposureName(series)} ${period}`, value, AMOUNT),
    window > 1 ? `Earned in the ${window} periods to ${period}` : `Earned in ${period}`,
  );
}

function pointTerm(source: Source, component: Component, period: string): Term {
  const series = source.series[component];
  const value = series?.points.find((point) => point.period === period)?.value;
  const label = `${source.label} ${COMPONENT_NAMES[component].toLowerCase()} ${period}`;
  const point = term(label, value, series ? formatOf(series) : AMOUNT);

  if (component !== 'severity')
    return worked(point, source.formulas[component], [exposureTerm(source, period)]);
  const parts = [pointTerm(source, 'purePremium', period), pointTerm(source, 'frequency', period)];
  return parts.every((part) => part.value != null)
    ? worked(point, 'Pure premium ÷ Frequency', parts)
    : worked(point, 'Losses ÷ Claims');
}
