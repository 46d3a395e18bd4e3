import { Refusal } from '../kit/refusal.ts';
import { UNREACHABLE } from '../live/server.ts';

/** Reloading afterwards starts the socket and the outbox afresh, as the new user. */
async function changeSession(request: RequestInit): Promise<void> {
  const response = await fetch('/api/session', request).catch(() => null);
  if (response?.ok) return location.reload();

  const answer = (await response?.json().catch(() => null)) as {
    errors?: { message: string }[];
  } | null;
  throw new Refusal(answer?.errors?.[0]?.message ?? UNREACHABLE);
}

export function signIn(username: string, password: string): Promise<void> {
  return changeSession({
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ username, password }),
  });
}

export function signOut(): Promise<void> {
  return changeSession({ method: 'DELETE' });
}
