import { useState, type ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { AMOUNT, choicesOf } from '../../kit/format/format.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Headlines } from '../../kit/layout/figures.tsx';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Page, Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useAssumptions } from '../../live/use-assumptions.ts';
import { useBook } from '../../live/workbench.ts';
import { ImportButton } from '../import-button.tsx';
import { Sections } from '../sections.tsx';
import { BackTest } from './back-test.tsx';
import { Averages } from './factors/averages.tsx';
import { FactorRules } from './factors/factor-rules.tsx';
import { LinkRatios } from './factors/link-ratios.tsx';
import { Growth } from './growth.tsx';
import { useSelections, type Selections } from './selections.ts';
import { Standing } from './standing.tsx';
import { NewTriangle } from './triangle/new-triangle.tsx';
import { usePasteAnywhere } from './triangle/paste.ts';
import { TriangleGrid } from './triangle/triangle-grid.tsx';
import { ultimateTerms } from './ultimate-terms.ts';
import { Ultimates } from './ultimates.tsx';
import { useAnalysis, type Analysis, type Projection } from './use-analysis.ts';
import { ViewBar } from './view-bar.tsx';
import { AVAILABLE, findAvailable, WHOLE_TRIANGLE, keyOfView, nearestView } from './view.ts';
import { useScenarioView, type Available, type View } from './view.ts';
import './development.css';

const TRIANGLES = graphql(
  `
    subscription Triangles($id: ID!) {
      bookChanged(id: $id) {
        revision
        triangles {
          ...Available
        }
      }
    }
  `,
  [AVAILABLE],
);

const HEADING = { title: 'Development', lead: 'From latest to ultimate.' };

const HEADLINES = choicesOf({
  latest: 'Latest',
  ultimate: 'Ultimate',
  reserve: 'To emerge',
  standardError: "Mack's standard error",
});

const ANY_TRIANGLE: View = {
  measure: 'PAID_LOSS',
  basis: 'ACCIDENT',
  grain: 'YEAR',
  ...WHOLE_TRIANGLE,
};

export default function DevelopmentStep(): ReactNode {
  const { data, problem } = useBook(TRIANGLES);
  // Null follows the scenario.
  const [chosen, setChosen] = useState<View | null>(null);
  usePasteAnywhere();
  if (!data) return <Pending problem={problem} />;

  const props = { available: data.triangles, chosen, onChoose: setChosen };
  return data.triangles.length > 0 ? <Developed {...props} /> : <NoTriangle {...props} />;
}

interface Props {
  readonly available: readonly Available[];
  readonly chosen: View | null;
  readonly onChoose: (view: View | null) => void;
}

function NoTriangle({ available, onChoose }: Props): ReactNode {
  const isGiven = useAssumptions().inForce('development/method') === 'GIVEN';
  const given = isGiven ? "The book's given ultimates are used as they are. " : '';

  return (
    <Page {...HEADING}>
      <EmptyState
        title="This book has no triangle yet"
        message={`${given}Copy a triangle in Excel with its origins and ages, and press Ctrl+V here. Or import one, or a claim ledger.`}
        templates={['triangle', 'claims']}
      >
        <ImportButton />
        <NewTriangle available={available} onStarted={onChoose} />
      </EmptyState>
    </Page>
  );
}

function Developed({ available, chosen, onChoose }: Props): ReactNode {
  const used = useScenarioView(available);
  const view = chosen === null && used ? used : nearestView(chosen ?? ANY_TRIANGLE, available);
  const selections = useSelections(view, used);
  const { analysis, problem } = useAnalysis(view, selections);
  const onView = (change: Partial<View>): void => onChoose({ ...view, ...change });

  const total = analysis && ultimateTerms(inUse(analysis, selections), selections)?.total;
  const figures = HEADLINES.map(({ value, label }) => ({
    value: null,
    format: AMOUNT,
    ...total?.[value],
    label,
  }));

  return (
    <Page {...HEADING} actions={<Headlines figures={figures} />}>
      <ViewBar view={view} available={available} onView={onView}>
        <NewTriangle available={available} onStarted={onChoose} />
      </ViewBar>
      <Standing
        view={view}
        used={used}
        triangle={analysis?.observed.triangle}
        selections={selections}
        onReturn={() => onChoose(null)}
      />
      {analysis && <DevelopmentSections {...{ analysis, selections, view, available, onView }} />}
      {problem && (
        <EmptyState title="The book cannot give this triangle" message={problem}>
          <ImportButton />
        </EmptyState>
      )}
      {!analysis && !problem && <Pending />}
    </Page>
  );
}

function inUse({ observed, growthFree }: Analysis, { typed }: Selections): Projection {
  return typed('adjustForGrowth') ? growthFree : observed;
}

interface SectionsProps {
  readonly analysis: Analysis;
  readonly selections: Selections;
  readonly view: View;
  readonly available: readonly Available[];
  readonly onView: (change: Partial<View>) => void;
}

function DevelopmentSections(props: SectionsProps): ReactNode {
  const { analysis, selections, view, available, onView } = props;
  const projection = inUse(analysis, selections);
  const shared = { projection, selections };
  const storedGrain = findAvailable(available, projection.triangle)?.storedGrain;

  const factors = (
    <>
      <TriangleGrid
        projection={projection}
        isEarlier={view.asOf !== null}
        storedGrain={storedGrain}
        onView={onView}
      />
      <Panel>
        <LinkRatios {...shared} />
        <Averages {...shared} />
        <Problem message={projection.problem} />
        <Notes notes={projection.development?.notes} />
      </Panel>
      <FactorRules {...shared} />
    </>
  );
  const ultimates = <Ultimates {...shared} />;
  const growth = <Growth analysis={analysis} selections={selections} />;
  const backTest = (
    <BackTest
      key={keyOfView(view)}
      view={view}
      format={projection.format}
      selections={selections}
    />
  );

  return (
    <Sections
      sections={[
        { slug: 'factors', label: 'Triangle and factors', content: factors },
        { slug: 'ultimates', label: 'Ultimates', content: ultimates, printed: ultimates },
        { slug: 'growth', label: 'Growth', content: growth, printed: projection.growth && growth },
        { slug: 'back-test', label: 'Back-test', content: backTest },
      ]}
    />
  );
}
