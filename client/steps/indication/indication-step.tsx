import { Download, Sheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { LinkButton } from '../../kit/control/button.tsx';
import { Notes, Problem } from '../../kit/layout/notes.tsx';
import { Page, Panel } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useBook, useWorkbench } from '../../live/workbench.ts';
import { useSegment } from '../use-segment.ts';
import { AssumptionsTable } from './assumptions-table.tsx';
import { Answer } from './answer.tsx';
import { ExhibitLayout } from './exhibit-layout.tsx';
import { Exhibit } from './exhibit.tsx';
import { NoIndication } from './no-indication.tsx';
import { notesAt } from './placed-notes.ts';
import { Segment } from './segment.tsx';
import { Experience, Forecast } from './settings.tsx';
import { useExhibits } from './use-exhibits.ts';

const VARIABLES = graphql(`
  subscription SegmentVariables($id: ID!) {
    bookChanged(id: $id) {
      revision
      variables {
        variable
        levels
      }
    }
  }
`);

/** The assumptions that this screen has fields for. */
const SET_HERE = /^(segment|experience|forecast|provisions|credibility)\//;

export default function IndicationStep(): ReactNode {
  const { exhibits, problem, lacks } = useExhibits();
  const book = useBook(VARIABLES);
  const { inWords: segment } = useSegment();
  if (!exhibits || !book.data) return <Pending problem={problem ?? book.problem} />;

  const review = { exhibits };
  const fromOtherSteps = exhibits.effectiveAssumptions.filter(({ path }) => !SET_HERE.test(path));

  return (
    <Page
      title="Indication"
      lead={
        <>
          The rate change that the experience calls for{segment && `, in ${segment}`}.{' '}
          <span className="screen-only">Click a number for its working.</span>
        </>
      }
      actions={<Exports />}
    >
      <Answer review={review} />
      {!exhibits.indication &&
        (exhibits.premium && exhibits.losses ? (
          <Problem message={lacks} />
        ) : (
          <NoIndication title="There is no indication yet" lacks={lacks} />
        ))}
      <ExhibitLayout
        first={
          <>
            <Experience exhibits={exhibits} />
            <Forecast exhibits={exhibits} />
          </>
        }
        last={
          <>
            <Segment variables={book.data.variables} />
            {fromOtherSteps.length > 0 && (
              <Panel>
                <AssumptionsTable
                  title="From the earlier steps"
                  review={review}
                  assumptions={fromOtherSteps}
                />
                <Notes notes={notesAt('earlierSteps', exhibits)} />
              </Panel>
            )}
          </>
        }
      >
        <Exhibit review={review} />
      </ExhibitLayout>
    </Page>
  );
}

function Exports(): ReactNode {
  const { book, scenario } = useWorkbench();

  return (
    <>
      <LinkButton kind="quiet" icon={Download} href={`/api/books/${book.id}/export`} download>
        Export the book
      </LinkButton>
      {scenario && (
        <LinkButton icon={Sheet} href={`/api/scenarios/${scenario.id}/exhibits.xlsx`} download>
          Export to Excel
        </LinkButton>
      )}
    </>
  );
}
