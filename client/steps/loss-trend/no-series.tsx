import type { ReactNode } from 'react';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { ImportButton } from '../import-button.tsx';

interface Props {
  readonly title: string;
  /** The server's account of what to bring. */
  readonly problem: string | undefined;
  readonly templates: readonly string[];
}

export function NoSeries({ title, problem, templates }: Props): ReactNode {
  return (
    <EmptyState title={title} message={problem} templates={templates}>
      <ImportButton />
    </EmptyState>
  );
}
