import type { ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { percents } from '../format/format.ts';
import { Problem } from './notes.tsx';
import './notes.css';

const SHARE = percents(0);

interface Props {
  readonly label: string;
  /** From 0 to 1. Left out where the end is not known. */
  readonly share?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, share, onCancel }: Props): ReactNode {
  return (
    <div className="progress">
      <span className="truncated">{label}</span>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={share === undefined ? undefined : Math.round(share * 100)}
      >
        <div style={{ width: share === undefined ? undefined : `${share * 100}%` }} />
      </div>
      {share !== undefined && <span className="soft figures">{SHARE.show(share)}</span>}
      {onCancel && <Button onClick={onCancel}>Stop</Button>}
    </div>
  );
}

/** Stands in for a screen's first data, or says why none is coming. A short wait shows nothing. */
export function Pending({ problem }: { problem?: string }): ReactNode {
  if (problem)
    return (
      <div className="page">
        <Problem message={problem} />
      </div>
    );

  return (
    <p className="loading after-a-moment" role="status">
      Loading…
    </p>
  );
}
