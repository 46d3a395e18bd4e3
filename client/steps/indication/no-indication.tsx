import type { ReactNode } from 'react';
import { EmptyState } from '../../kit/layout/empty-state.tsx';
import { ImportButton } from '../import-button.tsx';

interface Props {
  readonly title: string;
  /** The server's account of what is missing. */
  readonly lacks: string | undefined;
}

/** In place of anything that rests on an indication. */
export function NoIndication({ title, lacks }: Props): ReactNode {
  return (
    <EmptyState title={title} message={lacks} templates={['exposures', 'triangle']}>
      <ImportButton />
    </EmptyState>
  );
}
