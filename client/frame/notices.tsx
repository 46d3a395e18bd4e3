import { CircleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Button } from '../kit/control/button.tsx';
import { useObserved } from '../live/observable.ts';
import { useSession, type Notice } from '../live/session.ts';
import { ConflictCard } from './conflict-card.tsx';
import './notices.css';

const SHOWN_MS = 7_000;

/** Conflicts and passing messages. None takes the focus, which may be in a half-typed cell. */
export function Notices(): ReactNode {
  const { notices, outbox } = useSession();
  const shown = useObserved(notices);
  const { conflicts } = useObserved(outbox.state);

  useEffect(() => {
    if (shown.every(({ problem }) => problem)) return undefined;
    const timer = setTimeout(() => notices.set(shown.filter(({ problem }) => problem)), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notices, shown]);

  const dismiss = (notice: Notice): void => notices.set(shown.filter((other) => other !== notice));

  return (
    <section className="notices screen-only" aria-label="Messages" aria-live="polite">
      {conflicts.map((conflict) => (
        <ConflictCard key={conflict.edit.variables.mutationId} conflict={conflict} />
      ))}
      {shown.map((notice) => (
        <div key={notice.message} className="notice" data-problem={notice.problem}>
          {notice.problem && <CircleAlert />}
          <p>{notice.message}</p>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action!.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <Button icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
