import { Check, CloudOff, RefreshCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../kit/format/format.ts';
import { useObserved } from '../../live/observable.ts';
import { useServer } from '../../live/server.ts';
import { useSession } from '../../live/session.ts';

export function SaveState(): ReactNode {
  const socket = useObserved(useServer().socketState);
  const { waiting, arriving, conflicts, stalled } = useObserved(useSession().outbox.state);

  function describe(): { Icon: typeof Check; text: string; detail?: string } {
    if (socket === 'down' || stalled)
      return {
        Icon: CloudOff,
        text:
          waiting.length > 0 ? `Offline, ${counted(waiting.length, 'edit')} waiting` : 'Offline',
        detail: 'The numbers may be out of date. Edits are kept, and sent when the server is back.',
      };
    if (conflicts.length > 0)
      return {
        Icon: TriangleAlert,
        text: 'Conflict',
        detail: 'An edit is not saved until you choose.',
      };
    if (waiting.length + arriving.length > 0) return { Icon: RefreshCw, text: 'Saving' };
    return { Icon: Check, text: 'Saved' };
  }

  const { Icon, text, detail } = describe();
  return (
    <span
      className="save-state"
      role="status"
      aria-label="Connection"
      title={detail}
      data-trouble={detail && true}
    >
      <Icon />
      {text}
    </span>
  );
}
