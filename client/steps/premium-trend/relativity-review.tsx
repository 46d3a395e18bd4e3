import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../graphql.ts';
import { Field } from '../../kit/field/field.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { Select } from '../../kit/field/select.tsx';
import {
  AMOUNT,
  CHANGE,
  choicesOf,
  PERCENT,
  PERIOD,
  SHORT_FACTOR,
  type Format,
} from '../../kit/format/format.ts';
import type { Column } from '../../kit/grid/column.ts';
import { Grid } from '../../kit/grid/grid.tsx';
import { Figure } from '../../kit/layout/figures.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import type { Term } from '../../kit/surroundings.ts';
import { useBook } from '../../live/workbench.ts';
import { cellOf, term, worked } from '../terms.ts';
import { useSegment } from '../use-segment.ts';
import { useView } from '../use-view.ts';

const REVIEW = graphql(`
  subscription RelativityReview(
    $id: ID!
    $variable: String!
    $aggregation: Aggregation!
    $from: Period
    $to: Period
    $segment: [SegmentInput!]
  ) {
    bookChanged(id: $id) {
      revision
      relativityReview(
        variable: $variable
        aggregation: $aggregation
        from: $from
        to: $to
        segment: $segment
      ) {
        variable
        from
        to
        lossRatio
        notes {
          message
        }
        levels {
          level
          relativity
          exposure
          premium
          losses
          claimCount
          credibility
          lossRatio
          indicatedChange
          indicatedRelativity
        }
      }
    }
  }
`);

type Review = NonNullable<ResultOf<typeof REVIEW>['bookChanged']['relativityReview']>;
type Level = Review['levels'][number];
type LevelTerms = Record<Exclude<keyof Level, 'level'>, Term>;

interface View {
  readonly variable: string;
  readonly aggregation: Schema<'Aggregation'>;
  readonly from: string | null;
  readonly to: string | null;
}

const EXPERIENCES = choicesOf({ CALENDAR: 'Accident', POLICY: 'Policy' });

const FIGURES: readonly [
  key: keyof LevelTerms,
  header: string,
  format: Format,
  footnote?: string,
][] = [
  ['exposure', 'Earned exposure', AMOUNT],
  ['premium', 'Premium at current rates', AMOUNT],
  ['losses', 'Ultimate losses', AMOUNT, 'Developed, and not trended'],
  ['claimCount', 'Claims', AMOUNT],
  ['credibility', 'Credibility', PERCENT, '√({claimCount} ÷ 1,082), at most 1. It is not applied'],
  ['lossRatio', 'Loss ratio', PERCENT, '{losses} ÷ {premium}'],
  ['indicatedChange', 'Indicated change', CHANGE, "{lossRatio} ÷ all levels' loss ratio − 1"],
  ['relativity', 'Current relativity', SHORT_FACTOR],
  [
    'indicatedRelativity',
    'Indicated relativity',
    SHORT_FACTOR,
    '{relativity} × (1 + {indicatedChange}), not rebased',
  ],
];

/** Whether each level pays its way. Where all do, a shift in mix moves losses and premium alike. */
export function RelativityReview({ variables }: { variables: readonly string[] }): ReactNode {
  const { segment } = useSegment();
  const { view, part } = useView<View>({
    variable: variables[0]!,
    aggregation: 'CALENDAR',
    from: null,
    to: null,
  });
  const variable = variables.includes(view.variable) ? view.variable : variables[0]!;
  const { data, problem, problemAt } = useBook(REVIEW, { ...view, variable, segment });
  const review = data?.relativityReview;

  const controls = (
    <Toolbar>
      <Select
        label="Variable"
        choices={variables.map((value) => ({ value, label: value }))}
        {...part('variable')}
        value={variable}
      />
      <Segmented label="Experience" hideLabel choices={EXPERIENCES} {...part('aggregation')} />
      <Field label="From" format={PERIOD} placeholder={review?.from} {...part('from')} />
      <Field label="To" format={PERIOD} placeholder={review?.to} {...part('to')} />
    </Toolbar>
  );

  return (
    <Panel>
      <Grid
        title="Relativity review"
        actions={controls}
        numbered
        columns={columnsOf(review)}
        rows={review?.levels ?? []}
        rowKey={({ level }) => level}
        empty={problem ?? problemAt('relativityReview') ?? 'Loading…'}
      />
      {review && (
        <p>
          The loss ratio of all levels, {review.from} to {review.to}, is{' '}
          <Figure {...bookRatio(review)} />.
        </p>
      )}
      <Notes notes={review?.notes} />
    </Panel>
  );
}

function columnsOf(review: Review | null | undefined): Column<Level>[] {
  return [
    { header: 'Level', cell: ({ level }) => level },
    ...FIGURES.map(([key, header, format, footnote]): Column<Level> => ({
      key,
      header,
      format,
      footnote,
      cell: (level) => ({
        ...cellOf(levelTerms(level, review!)[key]),
        strong: key === 'indicatedRelativity',
      }),
    })),
  ];
}

function bookRatio({ lossRatio, levels }: Review): Term {
  return worked(
    term('Loss ratio of all levels', lossRatio, PERCENT),
    'Σ Ultimate losses ÷ Σ Premium at current rates',
    levels.flatMap(({ level, losses, premium }) => [
      term(`Ultimate losses, ${level}`, losses, AMOUNT),
      term(`Premium at current rates, ${level}`, premium, AMOUNT),
    ]),
  );
}

function levelTerms(level: Level, review: Review): LevelTerms {
  const plain = Object.fromEntries(
    FIGURES.map(([key, header, format]) => [
      key,
      term(`${header}, ${level.level}`, level[key], format),
    ]),
  ) as LevelTerms;
  const years = `${review.from} to ${review.to}`;

  const exposure = worked(plain.exposure, `The exposure that the level earned, ${years}`);
  const premium = worked(
    plain.premium,
    `The level's earned premium of ${years}, at current rates`,
    [exposure],
  );
  const losses = worked(plain.losses, `The level's losses of ${years}, at ultimate`);
  const lossRatio = worked(plain.lossRatio, 'Ultimate losses ÷ Premium at current rates', [
    losses,
    premium,
  ]);
  const indicatedChange = worked(
    plain.indicatedChange,
    'Loss ratio ÷ Loss ratio of all levels − 1',
    [lossRatio, bookRatio(review)],
  );
  return {
    ...plain,
    exposure,
    premium,
    losses,
    lossRatio,
    indicatedChange,
    credibility: worked(plain.credibility, 'MIN(1, √(Claims ÷ 1,082))', [plain.claimCount]),
    indicatedRelativity: worked(
      plain.indicatedRelativity,
      'Current relativity × (1 + Indicated change)',
      [plain.relativity, indicatedChange],
    ),
  };
}
