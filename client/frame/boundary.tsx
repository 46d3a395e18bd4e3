import { Component, Suspense, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { EmptyState } from '../kit/layout/empty-state.tsx';
import { Pending } from '../kit/layout/progress.tsx';
import { messageOf } from '../kit/refusal.ts';

interface State {
  readonly problem?: string;
}

/** Waits for a screen's code, and keeps its failure from taking the rest of the page with it. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    const { problem } = this.state;
    if (problem === undefined)
      return <Suspense fallback={<Pending />}>{this.props.children}</Suspense>;

    return (
      <div className="page" role="alert">
        <EmptyState
          title="This screen could not be shown"
          message={`The server may be out of reach, or newly upgraded. Edits that are waiting are kept over a reload. (${problem})`}
        >
          <Button onClick={() => location.reload()}>Reload</Button>
        </EmptyState>
      </div>
    );
  }
}
