import { lazy, Suspense, useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../graphql.ts';
import { Panel } from '../kit/layout/page.tsx';
import { useFetched } from '../live/use-fetched.ts';
import { inWords } from '../steps/units.ts';

const SimulateDialog = lazy(() => import('./simulate-dialog.tsx'));

const EXAMPLES = graphql(`
  query SimulationExamples {
    simulationExamples {
      example
      summary
      policies
      growth
      mixDrift
      frequency
      frequencyTrend
      severityTrend
      paymentLagMonths
      rateNeed
      seed
    }
  }
`);

export type Example = ResultOf<typeof EXAMPLES>['simulationExamples'][number];

export function Examples(): ReactNode {
  const { data } = useFetched(EXAMPLES, {});
  const [chosen, setChosen] = useState<Example>();

  return (
    <Panel title="Simulate a book" units="whose true rate need is known">
      <ul className="examples">
        {data?.simulationExamples.map((example) => (
          <li key={example.example}>
            <button type="button" onClick={() => setChosen(example)}>
              <GrowthSketch growth={example.growth} />
              <strong>{inWords(example.example)}</strong>
              <span className="soft">{example.summary}</span>
            </button>
          </li>
        ))}
      </ul>
      <Suspense>
        {chosen && <SimulateDialog example={chosen} onClose={() => setChosen(undefined)} />}
      </Suspense>
    </Panel>
  );
}

/** The shape of the example's writings over its years. */
function GrowthSketch({ growth }: { growth: readonly number[] }): ReactNode {
  const sizes = growth.map((_, year) =>
    growth.slice(0, year + 1).reduce((size, rate) => size * (1 + rate), 1),
  );
  const scale = 26 / Math.max(1.6, ...sizes);

  return (
    <svg viewBox={`0 0 ${sizes.length * 4} 26`} width="40" height="26" aria-hidden>
      {sizes.map((size, year) => (
        <rect key={year} x={year * 4} y={26 - size * scale} width="3" height={size * scale} />
      ))}
    </svg>
  );
}
