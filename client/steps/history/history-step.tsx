import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../graphql.ts';
import { Button } from '../../kit/control/button.tsx';
import { Segmented } from '../../kit/field/segmented.tsx';
import { choicesOf } from '../../kit/format/format.ts';
import { Columns, Page, Panel, Stack } from '../../kit/layout/page.tsx';
import { Pending } from '../../kit/layout/progress.tsx';
import { useBook, useScenario, useWorkbench } from '../../live/workbench.ts';
import { EditEntry, HISTORY_ENTRY } from './edit-entry.tsx';
import { Rationales } from './rationales.tsx';
import { SignOffs } from './sign-offs.tsx';
import './history.css';

const OF_BOOK = graphql(
  `
    subscription BookHistory($id: ID!, $limit: Int!, $before: ID) {
      bookChanged(id: $id) {
        revision
        history(limit: $limit, before: $before) {
          ...HistoryEntry
        }
      }
    }
  `,
  [HISTORY_ENTRY],
);

const OF_SCENARIO = graphql(
  `
    subscription ScenarioHistory($id: ID!, $limit: Int!, $before: ID) {
      scenarioRecalculated(id: $id) {
        revision
        book {
          revision
        }
        history(limit: $limit, before: $before) {
          ...HistoryEntry
        }
      }
    }
  `,
  [HISTORY_ENTRY],
);

const PAGE_SIZE = 25;
const SCOPES = choicesOf({ book: 'Whole book', scenario: 'This scenario' });

export default function HistoryStep(): ReactNode {
  const { scenario } = useWorkbench();
  // The last edit of each newer page, from which the next one starts.
  const [{ scope, cursors }, setView] = useState({
    scope: SCOPES[0]!.value,
    cursors: [] as string[],
  });
  const narrowed = scope === 'scenario' && scenario !== null;

  // One more than a page tells whether there is another.
  const page = { limit: PAGE_SIZE + 1, before: cursors.at(-1) };
  const ofBook = useBook(OF_BOOK, page);
  const ofScenario = useScenario(OF_SCENARIO, page, { pause: !narrowed });
  const { data, problem } = ofScenario.data ? ofScenario : ofBook;
  if (!data) return <Pending problem={problem} />;

  const edits = data.history.slice(0, PAGE_SIZE);
  const turnTo = (cursors: string[]): void => setView({ scope, cursors });

  return (
    <Page title="History" lead="Every edit to the book and its scenarios, with what it replaced.">
      <Columns layout="aside">
        <Panel
          title="Edits"
          units="newest first"
          actions={
            <>
              {scenario && (
                <Segmented
                  label="Show"
                  hideLabel
                  choices={SCOPES}
                  value={scope}
                  onChange={(scope) => setView({ scope, cursors: [] })}
                />
              )}
              <span className="pager">
                <Button
                  icon={ChevronLeft}
                  label="Newer edits"
                  disabled={cursors.length === 0}
                  onClick={() => turnTo(cursors.slice(0, -1))}
                />
                <Button
                  icon={ChevronRight}
                  label="Older edits"
                  disabled={data.history.length <= PAGE_SIZE}
                  onClick={() => turnTo([...cursors, edits.at(-1)!.id])}
                />
              </span>
            </>
          }
        >
          <ol className="edits" aria-label="Edits">
            {edits.map((edit) => (
              <EditEntry key={edit.id} edit={edit} />
            ))}
          </ol>
        </Panel>
        <Stack>
          <SignOffs />
          {scenario && <Rationales />}
        </Stack>
      </Columns>
    </Page>
  );
}
