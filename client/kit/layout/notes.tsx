import { CircleAlert, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import './notes.css';

interface NotesProps {
  readonly notes: readonly { readonly message: string }[] | null | undefined;
}

/** What the numbers beside it rest on: a default, a stand-in or thin data. */
export function Notes({ notes }: NotesProps): ReactNode {
  const messages = [...new Set(notes?.map((note) => note.message))];
  if (messages.length === 0) return null;

  return (
    <ul className="notes" aria-label="Notes">
      {messages.map((message) => (
        <li key={message}>
          <Info />
          {message}
        </li>
      ))}
    </ul>
  );
}

/** Something that went wrong. Missing data is not that: it gets an EmptyState. */
export function Problem({ message }: { message: ReactNode }): ReactNode {
  if (!message) return null;
  return (
    <div className="problem" role="alert">
      <CircleAlert />
      <div>{message}</div>
    </div>
  );
}

interface BadgeProps {
  readonly tone?: 'plain' | 'good' | 'caution' | 'danger';
  readonly children: ReactNode;
}

export function Badge({ tone = 'plain', children }: BadgeProps): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}
