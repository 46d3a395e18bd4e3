import { Sheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../graphql.ts';
import { LinkButton } from '../../kit/control/button.tsx';
import { showMoment } from '../../kit/format/moment.ts';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { Listing } from '../../kit/layout/listing.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import { Panel, Toolbar } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import type { Elsewhere } from '../../kit/surroundings.ts';
import { useFetched } from '../../live/use-fetched.ts';
import { useWorkbench } from '../../live/workbench.ts';
import { AssumptionsTable } from '../indication/assumptions-table.tsx';
import { Answer } from '../indication/answer.tsx';
import { ExhibitLayout } from '../indication/exhibit-layout.tsx';
import { Exhibit } from '../indication/exhibit.tsx';
import { assumptionIn, assumptionsInUse, EXHIBIT_PARTS } from '../indication/exhibits.ts';
import { notesAt } from '../indication/placed-notes.ts';
import { inWords } from '../units.ts';

const SIGNED = graphql(
  `
    query SignedExhibits($id: ID!) {
      signOff(id: $id) {
        name
        signedAt
        signedBy {
          name
        }
        reason
        scenarioId
        scenarioName
        rationales {
          field
          text
        }
        premium {
          ...PremiumExhibit
        }
        losses {
          ...LossExhibit
        }
        indication {
          ...IndicationExhibit
        }
        pureLossTrend
        effectiveAssumptions {
          ...Assumption
        }
        notes {
          code
          message
        }
      }
    }
  `,
  EXHIBIT_PARTS,
);

const OUTSIDE_THE_EXHIBIT = ['experience', 'forecast', 'earlierSteps'] as const;

/** A sign-off's exhibits, which never change. */
export function Signed({ id, of }: { id: string; of: Elsewhere }): ReactNode {
  const { scenarios, hrefOf } = useWorkbench();
  const { data, problem } = useFetched(SIGNED, { id });
  if (!data) return <Pending problem={problem} />;
  const { signOff } = data;
  if (!signOff) return <EmptyState title="There is no such sign-off" message="Choose another." />;

  const { name, signedAt, signedBy, reason, scenarioId, scenarioName, rationales } = signOff;
  const review = { exhibits: signOff, of };
  const reasons = rationales.map(({ field, text }) => ({
    key: field,
    title: assumptionIn(signOff, field)?.label ?? inWords(field.replaceAll('/', ' ')),
    detail: text,
  }));

  return (
    <>
      <Answer review={review} />
      {!signOff.indication && (
        <EmptyState title="It was signed with no indication" message={problem} />
      )}
      <ExhibitLayout
        first={
          <Panel title={name} units="frozen as signed">
            <p>{`${scenarioName}, signed by ${signedBy.name}, ${showMoment(signedAt)}.`}</p>
            {reason && <blockquote className="quote">{reason}</blockquote>}
            <Toolbar>
              <LinkButton icon={Sheet} href={`/api/sign-offs/${id}/exhibits.xlsx`} download>
                Export to Excel
              </LinkButton>
              {scenarios.some((one) => one.id === scenarioId) ? (
                <Link href={`${hrefOf('compare', scenarioId)}&signOff=${id}`}>
                  What has moved since
                </Link>
              ) : (
                <span className="soft">Its scenario has been deleted.</span>
              )}
            </Toolbar>
          </Panel>
        }
        last={
          <>
            {reasons.length > 0 && (
              <Panel title="Rationales">
                <Listing label="Rationales" entries={reasons} />
              </Panel>
            )}
            <Panel>
              <AssumptionsTable
                title="What it assumed"
                review={review}
                assumptions={assumptionsInUse(signOff)}
              />
              <Notes notes={OUTSIDE_THE_EXHIBIT.flatMap((place) => notesAt(place, signOff))} />
            </Panel>
          </>
        }
      >
        <Exhibit review={review} />
      </ExhibitLayout>
    </>
  );
}
