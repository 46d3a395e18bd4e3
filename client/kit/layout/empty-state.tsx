import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../control/button.tsx';
import './notes.css';

interface Props {
  readonly title: string;
  /** What to bring. The server's own account of what is missing does well. */
  readonly message: ReactNode;
  /** Kinds of import to offer a template for: `rate_changes`, `triangle`. */
  readonly templates?: readonly string[];
  /** Buttons. */
  readonly children?: ReactNode;
}

export function EmptyState({ title, message, templates = [], children }: Props): ReactNode {
  return (
    <div className="empty-state">
      <h2>{title}</h2>
      <p className="soft">{message}</p>
      <div className="toolbar">
        {children}
        {templates.map((kind) => (
          <LinkButton
            key={kind}
            kind="quiet"
            icon={Download}
            href={`/api/templates/${kind}.csv`}
            download
          >
            {`Template: ${kind.toLowerCase().replaceAll('_', ' ')}`}
          </LinkButton>
        ))}
      </div>
    </div>
  );
}
