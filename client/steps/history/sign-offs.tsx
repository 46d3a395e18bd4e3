import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { addressOf } from '../../frame/address.ts';
import { graphql } from '../../graphql.ts';
import { CHANGE } from '../../kit/format/format.ts';
import { showMoment } from '../../kit/format/moment.ts';
import { Figure } from '../../kit/layout/figures.tsx';
import { Listing } from '../../kit/layout/listing.tsx';
import { Panel } from '../../kit/layout/page.tsx';
import { useBook, useWorkbench } from '../../live/workbench.ts';

const SIGN_OFFS = graphql(`
  subscription SignOffs($id: ID!) {
    bookChanged(id: $id) {
      revision
      signOffs {
        id
        name
        signedAt
        signedBy {
          name
        }
        scenarioId
        reason
        indication {
          indicatedChange
        }
      }
    }
  }
`);

export function SignOffs(): ReactNode {
  const { book, scenario, scenarios } = useWorkbench();
  const { data } = useBook(SIGN_OFFS);
  if (!data) return null;

  const comparing = (view: Record<string, string>): string =>
    `${addressOf(book.id, 'compare')}?${new URLSearchParams({ ...(scenario && { scenario: scenario.id }), ...view })}`;

  const entries = data.signOffs.map(
    ({ id, name, signedAt, signedBy, scenarioId, reason, indication }) => ({
      key: id,
      title: <Link href={comparing({ signOff: id, view: 'signed' })}>{name}</Link>,
      detail: (
        <span className="sign-off-lines">
          {`${signedBy.name}, ${showMoment(signedAt)}`}
          {reason && <q>{reason}</q>}
          {scenarios.some((one) => one.id === scenarioId) && (
            <Link href={comparing({ signOff: id, scenario: scenarioId })}>
              What has moved since
            </Link>
          )}
        </span>
      ),
      controls: (
        <strong title="The indicated change, as signed">
          <Figure value={indication?.indicatedChange} format={CHANGE} />
        </strong>
      ),
    }),
  );

  return (
    <Panel title="Sign-offs" units="frozen as signed">
      <Listing
        label="Sign-offs"
        entries={entries}
        empty="None yet. The scenario's menu, in the top bar, signs it off."
      />
    </Panel>
  );
}
