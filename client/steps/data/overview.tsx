import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../graphql.ts';
import { PeriodChart } from '../../kit/chart/period-chart.tsx';
import { AMOUNT, counted } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Columns, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useBook, useWorkbench } from '../../live/workbench.ts';
import { ImportButton } from '../import-button.tsx';
import { useSectionHref } from '../sections.tsx';
import { HOLDINGS } from './holdings.ts';
import { IMPORT, Imports } from './imports.tsx';
import { Description, Settings, SETTINGS } from './settings.tsx';

const OVERVIEW = graphql(
  `
    subscription DataOverview($id: ID!) {
      bookChanged(id: $id) {
        revision
        ...BookSettings
        contents {
          policies
          claims
          exposures
          cells
          rateChanges
          ratingPlans
          ultimates
          lossFigures
          indexPoints
          operatingFigures
        }
        imports {
          ...ImportParts
        }
        exposures {
          period
          writtenPremium
          earnedPremium
          earnedExposure
        }
      }
    }
  `,
  [SETTINGS, IMPORT],
);

type Book = ResultOf<typeof OVERVIEW>['bookChanged'];

export function Overview(): ReactNode {
  const { data, problem } = useBook(OVERVIEW);
  if (!data) return <Pending problem={problem} />;
  const isEmpty = HOLDINGS.every(({ count }) => data.contents[count] === 0);

  return (
    <Columns layout="aside">
      <Stack>
        {isEmpty && (
          <Panel>
            <EmptyState
              title="Bring premium and losses"
              message="A loss triangle and earned premium by year give a first indication, and a rate history puts it on level. Policy and claim ledgers give everything. Drop CSV or Excel files anywhere on the page: you will see a preview first."
              templates={['triangle', 'exposures', 'rate_changes']}
            >
              <ImportButton />
            </EmptyState>
          </Panel>
        )}
        <Holdings contents={data.contents} />
        <Volume years={data.exposures ?? []} />
        <Imports imports={data.imports} />
      </Stack>
      <Stack>
        <Settings book={data} />
        <Description text={data.description} />
      </Stack>
    </Columns>
  );
}

function Holdings({ contents }: Pick<Book, 'contents'>): ReactNode {
  const { hrefOf } = useWorkbench();
  const sectionHref = useSectionHref();

  return (
    <Panel title="What the book holds">
      <ul className="holdings">
        {HOLDINGS.map(({ count, label, unit, place }) => (
          <li key={count} data-held={contents[count] > 0}>
            <Link href={'step' in place ? hrefOf(place.step) : sectionHref(place.section)}>
              {label}
              <strong className="figures">
                {contents[count] > 0 ? counted(contents[count], unit) : 'None'}
              </strong>
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Volume({ years }: { years: NonNullable<Book['exposures']> }): ReactNode {
  const [written, earned, exposure] = (
    ['writtenPremium', 'earnedPremium', 'earnedExposure'] as const
  ).map((name) =>
    years.flatMap((year) =>
      year[name] === null ? [] : { period: year.period, value: year[name] },
    ),
  );
  const lines = [
    { label: 'Earned premium', points: earned! },
    { label: 'Written premium', points: written! },
  ].filter(({ points }) => points.length > 0);
  if (lines.length === 0) return null;

  return (
    <Panel>
      <PeriodChart
        title="Size of the book"
        units="by calendar year, as booked"
        format={AMOUNT}
        lines={lines}
        bars={
          exposure!.length > 0
            ? { label: 'Earned exposure', points: exposure!, format: AMOUNT }
            : undefined
        }
      />
    </Panel>
  );
}
