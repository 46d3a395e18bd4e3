import type { ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { EmptyState } from '../kit/layout/empty-state.tsx';
import { useWorkbench } from '../live/workbench.ts';

export function NeedsScenario(): ReactNode {
  const { ensureScenario, readOnly } = useWorkbench();
  const what = "A scenario holds a review's selections: trends, factors, dates and provisions.";
  const next = readOnly
    ? 'An editor of this book can start one.'
    : 'A new one gives a first answer from the data, and says what it assumed.';

  return (
    <EmptyState title="This book has no scenario yet" message={`${what} ${next}`}>
      <Button kind="primary" edits onClick={() => void ensureScenario()}>
        Start a scenario
      </Button>
    </EmptyState>
  );
}
