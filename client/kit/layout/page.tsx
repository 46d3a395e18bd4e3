import type { ReactNode } from 'react';
import { Heading } from './heading.tsx';
import './layout.css';

interface Parent {
  readonly children?: ReactNode;
}

interface PageProps extends Parent {
  readonly title: string;
  /** One line on what the screen is for. */
  readonly lead?: ReactNode;
  readonly actions?: ReactNode;
}

/** A screen: its title, then its panels one under another. */
export function Page({ title, lead, actions, children }: PageProps): ReactNode {
  return (
    <div className="page">
      <div className="page-head">
        <div>
          <h1>{title}</h1>
          {lead && <p className="soft">{lead}</p>}
        </div>
        <div className="heading-actions">{actions}</div>
      </div>
      {children}
    </div>
  );
}

interface PanelProps extends Parent {
  /** Grids and charts bring their own headings, so a panel around one needs none. */
  readonly title?: string;
  readonly units?: string;
  readonly actions?: ReactNode;
}

/** A sheet of paper on the desk. */
export function Panel({ title, units, actions, children }: PanelProps): ReactNode {
  return (
    <section className="panel">
      {title && (
        <Heading title={title} units={units}>
          {actions}
        </Heading>
      )}
      {children}
    </section>
  );
}

interface ColumnsProps extends Parent {
  /** `aside` gives the last child the width of a list of fields. Default: equal shares. */
  readonly layout?: 'even' | 'aside';
}

/** Side by side where there is room, and stacked where there is not. */
export function Columns({ layout = 'even', children }: ColumnsProps): ReactNode {
  return (
    <div className="columns" data-layout={layout}>
      {children}
    </div>
  );
}

export function Stack({ children }: Parent): ReactNode {
  return <div className="stack">{children}</div>;
}

/** Controls in a line that wraps. */
export function Toolbar({ children }: Parent): ReactNode {
  return <div className="toolbar">{children}</div>;
}

/** Fields one under another, with their labels, boxes and sources lined up. */
export function Fields({ children }: Parent): ReactNode {
  return <div className="fields">{children}</div>;
}
