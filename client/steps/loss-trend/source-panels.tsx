import { useState, type ReactNode } from 'react';
import { PeriodChart, type Line } from '../../kit/chart/period-chart.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { AMOUNT, choicesOf } from '../../kit/format/format.ts';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Columns, Panel } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { fitTerms } from '../trend/fit-working.ts';
import { FitsTable, type OfferedSeries } from '../trend/fits-table.tsx';
import { fitLine, TREND, type Fit, type ScenarioTrend } from '../trend/series.ts';
import { PointsTable } from './points-table.tsx';
import { COMPONENT_NAMES, exposureName, formatOf, intervalOf, TONES } from './sources.ts';
import { typedRate, type Component, type Source } from './sources.ts';

interface Props {
  /** One, or two to be set against each other. */
  readonly sources: readonly Source[];
  readonly trend: ScenarioTrend | null | undefined;
  /** What the periods are: "by calendar period". */
  readonly periods: string;
  /** They are not series that a scenario can follow, so a pick types the fit's trend. */
  readonly picksAreTyped?: boolean;
  /** More numbers for the head of the panel. */
  readonly figures?: readonly Term[];
  /** How to read them. */
  readonly notes?: readonly { readonly message: string }[];
}

const COMPONENTS = choicesOf(COMPONENT_NAMES);

/** Pure premium, frequency and severity over their exposure, with their fits to pick from. */
export function SourcePanels(props: Props): ReactNode {
  const { sources, trend, figures = [], notes = [] } = props;
  const [chosen, setChosen] = useState<Component>();
  const [hovered, setHovered] = useState<Fit | null>(null);
  const offer = useOffer(props);

  const components = COMPONENTS.filter(({ value }) => sources.some(({ series }) => series[value]));
  const [main, ...parts] = components.map(({ value }) => value);
  if (!main) return null;
  const component = components.find(({ value }) => value === chosen)?.value ?? main;

  return (
    <>
      <Panel>
        <Headlines figures={[...sources.flatMap((one) => headlineOf(one, main)), ...figures]} />
        <ComponentChart {...props} component={main} hovered={hovered} height={280} />
        <FitsTable
          name="lossTrend"
          trend={trend}
          series={sources.flatMap((source) => offer(source, component))}
          actions={
            parts.length > 0 && (
              <Segmented
                label="Fits of"
                hideLabel
                choices={components}
                value={component}
                onChange={setChosen}
              />
            )
          }
          onHover={setHovered}
        />
        <Notes notes={[...notes, ...sources.flatMap(({ series }) => series[main]?.notes ?? [])]} />
      </Panel>
      {parts.length > 0 && (
        <Columns>
          {parts.map((part) => (
            <Panel key={part}>
              <ComponentChart {...props} component={part} hovered={hovered} height={200} />
            </Panel>
          ))}
        </Columns>
      )}
      <PointsTable sources={sources} />
    </>
  );
}

/** A pure premium's fit is followed as the data changes. A part's is typed, and the other fitted. */
function useOffer({
  picksAreTyped,
}: Props): (source: Source, component: Component) => OfferedSeries[] {
  const { typed, inForce } = useAssumptions();
  const isByParts = (typed('lossTrend/frequency') ?? typed('lossTrend/severity')) !== null;

  return (source, component) => {
    const series = source.series[component];
    if (!series) return [];
    const offered = { label: source.label, series, format: formatOf(series) };
    const picks = picksAreTyped ? [] : [{ path: 'lossTrend/source', value: source.name }];
    if (component === 'purePremium' && !picksAreTyped)
      return [
        { ...offered, picks, inUse: !isByParts && inForce('lossTrend/source') === source.name },
      ];
    return [
      {
        ...offered,
        inUse: false,
        pick: (fit) => [...typedRate(component, fit.annualTrend), ...picks],
      },
    ];
  };
}

function headlineOf(
  { label, series }: Source,
  component: Component,
): (Term & { detail?: string })[] {
  const own = series[component];
  if (!own?.fit) return [];
  const interval = intervalOf(own.fit);
  const { trend } = fitTerms(own.fit, own, formatOf(own));
  return [{ ...trend, label: `${label} trend`, detail: interval && `95%: ${interval}` }];
}

interface ChartProps extends Props {
  readonly component: Component;
  /** A row of the table of fits, which the chart previews. */
  readonly hovered: Fit | null;
  readonly height: number;
}

function ComponentChart({ sources, periods, component, hovered, height }: ChartProps): ReactNode {
  const first = sources.find(({ series }) => series[component])!.series;
  const exposure = exposureName(first);
  const per = component === 'severity' ? 'claim' : `unit of ${exposure.toLowerCase()}`;
  const span =
    first[component]!.window > 1 ? `, ${first[component]!.window} periods to a point` : '';

  const lines = sources.flatMap(({ name, label, series: { [component]: own } }): Line[] => {
    if (!own) return [];
    const fit = hovered ? own.fits.find(({ latest }) => latest === hovered.latest) : own.fit;
    const points = { label, points: own.points, tone: TONES[name] };
    if (!fit) return [points];
    return [
      points,
      { ...fitLine(fit, TONES[name]), label: `${label} fit, ${TREND.show(fit.annualTrend)}` },
    ];
  });

  return (
    <PeriodChart
      title={COMPONENT_NAMES[component]}
      units={`${component === 'frequency' ? 'claims' : 'losses'} per ${per}${component === 'purePremium' ? `, ${periods}${span}` : ''}`}
      height={height}
      format={formatOf(first[component]!)}
      lines={lines}
      bars={
        first.exposure
          ? { label: exposure, points: first.exposure.points, format: AMOUNT }
          : undefined
      }
    />
  );
}
