import { use, type ReactNode } from 'react';
import { SurroundingsContext } from '../surroundings.ts';
import './layout.css';

interface Props {
  readonly title: string;
  readonly units?: string;
  /** Follows the units, for those who can edit. */
  readonly howTo?: string;
  /** Controls, set to the right. */
  readonly children?: ReactNode;
}

/** The line over a table, a chart or a list of fields. */
export function Heading({ title, units, howTo, children }: Props): ReactNode {
  const { readOnly } = use(SurroundingsContext);
  const aside = [units, !readOnly && howTo].filter(Boolean).join('; ');

  return (
    <div className="heading">
      <div className="heading-text">
        <h2>{title}</h2>
        {aside && <span className="soft">{aside}</span>}
      </div>
      <div className="heading-actions">{children}</div>
    </div>
  );
}
