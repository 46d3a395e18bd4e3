import type { ReactNode } from 'react';
import './layout.css';

interface Props {
  readonly title: string;
  readonly units?: string;
  /** Controls, set to the right. */
  readonly children?: ReactNode;
}

/** The line over a table, a chart or a list of fields. */
export function Heading({ title, units, children }: Props): ReactNode {
  return (
    <div className="heading">
      <div className="heading-text">
        <h2>{title}</h2>
        {units && <span className="soft">{units}</span>}
      </div>
      <div className="heading-actions">{children}</div>
    </div>
  );
}
