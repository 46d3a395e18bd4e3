import { createContext, use } from 'react';
import { messageOf, Refusal } from '../kit/refusal.ts';
import { observable, type Observable } from './observable.ts';
import { openOutbox, type Outbox, type OutboxOptions } from './outbox.ts';
import { postEdit } from './post-edit.ts';
import { trackRevisions, type Revisions } from './revisions.ts';
import type { Server } from './server.ts';

const RETRY_MS = 2_000;

export interface Viewer {
  readonly id: string;
  readonly name: string;
  /** Null on a server without accounts. */
  readonly username: string | null;
  readonly admin: boolean;
}

/** A passing message. One that reports a lost edit stays until it is dismissed. */
export interface Notice {
  readonly message: string;
  readonly problem?: boolean;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

/** What one signed-in window keeps while it is open. */
export interface Session {
  readonly viewer: Viewer;
  readonly windowId: string;
  readonly nextMutationId: () => string;
  readonly revisions: Revisions;
  readonly outbox: Outbox;
  readonly notices: Observable<readonly Notice[]>;
  readonly notify: (notice: Notice) => void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  return use(SessionContext)!;
}

export function openSession(server: Server, viewer: Viewer): Session {
  const windowId = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
  const revisions = trackRevisions();
  const notices = observable<readonly Notice[]>([]);
  let sent = 0;

  function notify(notice: Notice): void {
    const lasting = notices.get().filter((old) => old.problem && old.message !== notice.message);
    notices.set([...lasting, notice]);
  }
  const reportLost = (error: unknown): void => notify({ message: messageOf(error), problem: true });

  const outbox = openOutbox({
    post: (edit) => postEdit(server.client, edit),
    pause: () => new Promise((resolve) => setTimeout(resolve, RETRY_MS)),
    reached: revisions.reached,
    onLost: reportLost,
    ...tabStorage(`onlevel.outbox.${viewer.id}`),
  });

  // A button's edit has no field to show its refusal beside.
  window.addEventListener('unhandledrejection', (event) => {
    if (!(event.reason instanceof Refusal)) return;
    event.preventDefault();
    reportLost(event.reason);
  });
  window.addEventListener('beforeunload', (event) => {
    if (outbox.state.get().waiting.length > 0) event.preventDefault();
  });

  const nextMutationId = (): string => `${windowId}:${(sent += 1)}`;
  return { viewer, windowId, nextMutationId, revisions, outbox, notices, notify };
}

function tabStorage(key: string): Pick<OutboxOptions, 'load' | 'store'> {
  return {
    load: () =>
      JSON.parse(sessionStorage.getItem(key) ?? 'null') as ReturnType<OutboxOptions['load']>,
    store(kept) {
      try {
        sessionStorage.setItem(key, JSON.stringify(kept));
      } catch {
        // Too large to keep over a reload. It is still sent, and leaving the page asks first.
        sessionStorage.removeItem(key);
      }
    },
  };
}
