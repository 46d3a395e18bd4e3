import { use, type ReactNode } from 'react';
import { SurroundingsContext, type Term } from '../surroundings.ts';
import './layout.css';

/** A computed number outside a grid. With a working, a click opens it. */
export function Figure({ value, format, working }: Omit<Term, 'label'>): ReactNode {
  const { openWorking } = use(SurroundingsContext);
  if (value == null) return <span className="soft">—</span>;
  if (!working) return <span className="figures">{format.show(value)}</span>;

  return (
    <button
      type="button"
      className="figures figure-link"
      title="Show the working"
      onClick={({ detail }) => openWorking(working, detail === 0 ? 'key' : 'pointer')}
    >
      {format.show(value)}
    </button>
  );
}

interface Headline extends Term {
  /** A few words under the number. */
  readonly detail?: string;
}

/** The few numbers that a screen comes to, in a row. */
export function Headlines({ figures }: { figures: readonly Headline[] }): ReactNode {
  return (
    <dl className="headlines">
      {figures.map(({ label, detail, ...figure }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <Figure {...figure} />
            {detail && <small>{detail}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
