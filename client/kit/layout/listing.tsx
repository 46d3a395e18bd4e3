import type { ReactNode } from 'react';
import './layout.css';

interface Entry {
  readonly key: string;
  readonly title: ReactNode;
  readonly detail?: ReactNode;
  readonly controls?: ReactNode;
}

interface Props {
  readonly label: string;
  readonly entries: readonly Entry[];
  readonly empty?: string;
}

/** Things with names and buttons, such as people or tokens. Figures belong in a grid. */
export function Listing({ label, entries, empty }: Props): ReactNode {
  if (entries.length === 0) return <p className="soft">{empty}</p>;

  return (
    <ul className="listing" aria-label={label}>
      {entries.map(({ key, title, detail, controls }) => (
        <li key={key}>
          <div>
            <strong>{title}</strong>
            {detail && <p className="soft">{detail}</p>}
          </div>
          {controls}
        </li>
      ))}
    </ul>
  );
}
