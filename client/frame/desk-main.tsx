import { memo, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { EmptyState } from '../kit/layout/empty-state.tsx';
import { Pending } from '../kit/layout/progress.tsx';
import { useWorkbench } from '../live/workbench.ts';
import type { Step } from '../steps/registry.ts';
import { addressOf } from './address.ts';
import { Boundary } from './boundary.tsx';
import { Report } from './report.tsx';

interface Props {
  /** With none, the report. */
  readonly step: Step | undefined;
  /** Whether the assumptions are known. Before that, a typed one would look as if it were not set. */
  readonly loaded: boolean;
  readonly problem: string | undefined;
  /** The address names a scenario that the book does not have. No other is put in its place. */
  readonly scenarioMissing: boolean;
}

/** Remembered, so that a cursor's move does not redraw the step and its charts. */
export const DeskMain = memo(function DeskMain({
  step,
  loaded,
  problem,
  scenarioMissing,
}: Props): ReactNode {
  const { book } = useWorkbench();
  // Once shown, a step stays through a change of scenario, and so keeps its own settings.
  const [begun, setBegun] = useState(false);
  if (loaded && !begun) setBegun(true);

  function content(): ReactNode {
    if (scenarioMissing)
      return (
        <div className="page after-a-moment">
          <EmptyState
            title="This scenario is not in the book"
            message="It may have been deleted. Whoever deleted it can undo that in the history."
          >
            <Link href={addressOf(book.id, step?.slug)}>Open the book without it</Link>
          </EmptyState>
        </div>
      );
    if (!begun) return <Pending problem={problem} />;
    return step ? <step.Screen /> : <Report />;
  }

  return (
    <main id="main" tabIndex={-1}>
      <Boundary>{content()}</Boundary>
    </main>
  );
});
