import type { ReactNode } from 'react';
import { Stack } from '../../kit/layout/page.tsx';
import './indication.css';

interface Props {
  readonly first: ReactNode;
  readonly last: ReactNode;
  readonly children: ReactNode;
}

/** An exhibit with panels beside it or, where there is no room, `first` above it and `last` below. */
export function ExhibitLayout({ first, last, children }: Props): ReactNode {
  return (
    <div className="exhibit-layout">
      <div className="exhibit-aside">{first}</div>
      <Stack>{children}</Stack>
      <div className="exhibit-aside">{last}</div>
    </div>
  );
}
