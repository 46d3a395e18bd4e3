import type { ReactNode } from 'react';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Columns, Page, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook, useScenario } from '../../live/workbench.ts';
import { Sections } from '../sections.tsx';
import { TREND, type ScenarioTrend } from '../trend/series.ts';
import { TrendTimeline } from '../trend/trend-timeline.tsx';
import { CalendarSource } from './calendar-source.tsx';
import { IndexSource } from './index-source.tsx';
import { LossSelection } from './loss-selection.tsx';
import { NoSeries } from './no-series.tsx';
import { BOOK_LOSS_SERIES, INDICES, LOSS_TREND } from './queries.ts';
import type { Index, LossSeries, LossTrend } from './queries.ts';
import { SourceComparison, type SourceFit } from './source-comparison.tsx';
import { SourcePanels } from './source-panels.tsx';
import { SOURCE_NAMES, TONES, useFitOptions, type SourceName } from './sources.ts';

/** The field of the reply that holds each of the book's own sources. */
const FIELDS = {
  ADJUSTED_CALENDAR: 'adjusted',
  UNADJUSTED_CALENDAR: 'unadjusted',
  DEVELOPED_PERIODS: 'developed',
  LOSS_TABLE: 'table',
} as const;

interface Evidence {
  readonly series: Readonly<Record<(typeof FIELDS)[keyof typeof FIELDS], LossSeries | null>>;
  readonly indices: readonly Index[];
  readonly trend: ScenarioTrend | null | undefined;
  readonly problemAt: (path: string) => string | undefined;
}

export default function LossTrendStep(): ReactNode {
  const fitting = useFitOptions();
  const scenario = useScenario(LOSS_TREND, fitting);
  const book = useBook(BOOK_LOSS_SERIES, fitting, { pause: scenario.data !== undefined });
  const indices = useBook(INDICES, fitting).data?.indices;
  const { data: series, problemAt } = scenario.data ? scenario : book;
  if (!series || !indices) return <Pending problem={scenario.problem ?? book.problem} />;

  const trend = scenario.data?.lossTrend;
  const evidence = { series, indices, trend, problemAt };
  return (
    <Page
      title="Loss trend"
      lead="How the cost of losses moves, apart from the growth of the book."
      actions={scenario.data && <Selected {...scenario.data} />}
    >
      <Columns layout="aside">
        <Stack>
          <SourceSections {...evidence} />
        </Stack>
        <Stack>
          <LossSelection
            trend={trend}
            problem={trend ? undefined : scenario.problemAt('lossTrend')}
            indices={indices}
          />
          <SourceComparison fits={fitsOf(evidence)} rate={trend?.rate} />
        </Stack>
      </Columns>
      <TrendTimeline
        name="lossTrend"
        trend={trend}
        periods={scenario.data?.losses?.periods}
        problem={scenario.problemAt('losses')}
      />
    </Page>
  );
}

function Selected({ lossTrend, pureLossTrend }: LossTrend): ReactNode {
  const rates = [
    { label: 'Selected', value: lossTrend?.rate, working: 'assumptions/lossTrend/selected' },
    {
      label: 'Second step',
      value: lossTrend?.projectedRate,
      working: 'assumptions/lossTrend/projected',
    },
    { label: 'Net of premium trend', value: pureLossTrend, working: 'pureLossTrend' },
  ];
  return (
    <Headlines
      figures={rates
        .filter(({ value }) => value != null)
        .map((rate) => ({ ...rate, format: TREND }))}
    />
  );
}

function SourceSections(evidence: Evidence): ReactNode {
  const { series, indices, trend, problemAt } = evidence;
  const { inForce } = useAssumptions();
  const used = trend?.source === 'FITTED' ? inForce('lossTrend/source') : null;

  function section(
    slug: string,
    label: string,
    sources: SourceName[],
    content: ReactNode,
  ): Parameters<typeof Sections>[0]['sections'][number] {
    const isUsed = sources.some((source) => source === used);
    return {
      slug,
      label: isUsed ? `${label} (in use)` : label,
      content,
      printed: isUsed ? content : undefined,
    };
  }

  return (
    <Sections
      main={mainSection(evidence)}
      sections={[
        section(
          'calendar',
          'Calendar periods',
          ['ADJUSTED_CALENDAR', 'UNADJUSTED_CALENDAR'],
          <CalendarSource
            adjusted={series.adjusted}
            unadjusted={series.unadjusted}
            problem={problemAt('adjusted')}
            trend={trend}
          />,
        ),
        section(
          'developed',
          'Developed periods',
          ['DEVELOPED_PERIODS'],
          <DevelopedSource {...evidence} />,
        ),
        section('table', 'Loss table', ['LOSS_TABLE'], <TableSource {...evidence} />),
        section('index', 'Index', ['INDEX'], <IndexSource indices={indices} trend={trend} />),
      ]}
    />
  );
}

/** The first of the book's sources that has something to show. */
function mainSection({ series: { adjusted, developed, table } }: Evidence): string {
  if (hasPoints(adjusted)) return 'calendar';
  if (hasPoints(developed)) return 'developed';
  return hasPoints(table) ? 'table' : 'calendar';
}

function hasPoints(series: LossSeries | null): series is LossSeries {
  return Boolean(series?.purePremium ?? series?.frequency ?? series?.severity);
}

function DevelopedSource({ series: { developed }, trend, problemAt }: Evidence): ReactNode {
  if (!hasPoints(developed))
    return (
      <NoSeries
        title="There are no developed periods to fit"
        problem={problemAt('developed')}
        templates={['triangle', 'exposures']}
      />
    );

  const formulas = {
    purePremium:
      "The origin's latest losses × its selected factor to ultimate (or its given ultimate) ÷ its exposure",
    frequency: "The origin's claims, developed by the volume-weighted chain ladder, ÷ its exposure",
  };
  return (
    <SourcePanels
      sources={[{ name: 'DEVELOPED_PERIODS', label: 'Developed', series: developed, formulas }]}
      trend={trend}
      periods="at ultimate, by origin"
    />
  );
}

function TableSource({ series: { table }, trend, problemAt }: Evidence): ReactNode {
  if (!hasPoints(table))
    return (
      <NoSeries
        title="The book has no table of losses"
        problem={problemAt('table')}
        templates={['loss_figures']}
      />
    );

  const formulas = {
    purePremium: "The table's losses ÷ its exposure",
    frequency: "The table's claims ÷ its exposure",
  };
  return (
    <SourcePanels
      sources={[{ name: 'LOSS_TABLE', label: 'Tabled', series: table, formulas }]}
      trend={trend}
      periods="by calendar period"
    />
  );
}

function fitsOf({ series, indices }: Evidence): SourceFit[] {
  const own = (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((source) => ({
    label: SOURCE_NAMES[source],
    tone: TONES[source],
    fit: series[FIELDS[source]]?.purePremium?.fit,
  }));
  const outside = indices.map(({ name, series: { fit } }) => ({
    label: name,
    tone: TONES.INDEX,
    fit,
  }));
  return [...own, ...outside].flatMap(({ fit, ...source }) => (fit ? { ...source, fit } : []));
}
