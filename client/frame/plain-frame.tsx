import type { ReactNode } from 'react';
import { TopBar } from './top-bar/top-bar.tsx';
import './frame.css';

/** The frame of a page that is outside any book. */
export function PlainFrame({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="frame" data-plain>
      <title>{`${title} · Onlevel`}</title>
      <TopBar>
        <strong className="wordmark">Onlevel</strong>
      </TopBar>
      <main id="main" tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}
