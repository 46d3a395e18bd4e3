import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../../graphql.ts';
import { NumberField } from '../../kit/field/field.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import { choicesOf, PERCENT, type Format } from '../../kit/format/format.ts';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { patchOf } from '../../live/assumption-paths.ts';
import { useBook } from '../../live/workbench.ts';
import { useSegment } from '../use-segment.ts';
import { ByMethod, ByOrigin, PREDICTION, type Horizon } from './back-test-tables.tsx';
import type { Selections } from './selections.ts';
import type { View } from './view.ts';

const BACK_TEST = graphql(
  `
    subscription BackTest(
      $id: ID!
      $measure: Measure!
      $basis: OriginBasis!
      $grain: Grain!
      $segment: [SegmentInput!]
      $netOfRecoveries: Boolean
      $withAlae: Boolean
      $largeLossLimit: Float
      $asOf: Date
      $development: DevelopmentInput
      $growth: GrowthInput
    ) {
      bookChanged(id: $id) {
        revision
        triangle(
          measure: $measure
          basis: $basis
          grain: $grain
          segment: $segment
          netOfRecoveries: $netOfRecoveries
          withAlae: $withAlae
          largeLossLimit: $largeLossLimit
        ) {
          backTestDates
          backTest(asOf: $asOf, options: $development, growth: $growth) {
            date
            notes {
              message
            }
            predictions {
              ...PredictionParts
            }
          }
        }
      }
    }
  `,
  [PREDICTION],
);

const HORIZONS = choicesOf<Horizon>({ next: 'The next diagonal', latest: 'The latest diagonal' });

/** The rules that could have been followed then. The other selections were made with hindsight. */
const RULES = /^(development\/(average|latest|excludeHighLow)$|growth\/)/;

interface Props {
  readonly view: View;
  readonly format: Format<number>;
  readonly selections: Selections;
}

/** What each method would have predicted at an earlier valuation, against what emerged. */
export function BackTest({ view, format, selections }: Props): ReactNode {
  const { segment } = useSegment();
  const [asOf, setAsOf] = useState<string | null>(null);
  const [horizon, setHorizon] = useState<Horizon>('latest');
  const [method, setMethod] = useState<Schema<'UltimateMethod'>>('CHAIN_LADDER');
  const [expectedLossRatio, setExpectedLossRatio] = useState<number | null>(null);

  const rules = patchOf(selections.fields.filter(({ path }) => RULES.test(path)));
  const development = { ...rules.development, expectedLossRatio };
  const { data, problem, problemAt } = useBook(BACK_TEST, {
    ...view,
    segment,
    asOf,
    development,
    growth: rules.growth,
  });
  if (!data) return <Pending problem={problem} />;

  const test = data.triangle?.backTest;
  const dates = (data.triangle?.backTestDates ?? []).toReversed();
  const shown = test && {
    predictions: test.predictions,
    horizon,
    format,
    method,
    onMethod: setMethod,
  };

  return (
    <>
      <Panel>
        <Toolbar>
          <Select<string | null>
            label="As of"
            choices={dates.map((date) => ({ value: date, label: date }))}
            value={asOf ?? test?.date}
            onChange={setAsOf}
          />
          <Segmented label="Against" choices={HORIZONS} value={horizon} onChange={setHorizon} />
          <NumberField
            label="Expected loss ratio then"
            format={PERCENT}
            value={expectedLossRatio}
            onChange={setExpectedLossRatio}
          />
        </Toolbar>
        {shown && <ByMethod {...shown} />}
        <Notes
          notes={
            test ? [...test.notes, HINDSIGHT] : [{ message: problemAt('triangle.backTest') ?? '' }]
          }
        />
      </Panel>
      {shown && <ByOrigin {...shown} />}
    </>
  );
}

const HINDSIGHT = {
  message:
    'The test follows your rule of averaging and your growth settings, on premium as the book gives it. Typed factors, exclusions and the tail were chosen with hindsight, and are left out.',
};
