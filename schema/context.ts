import type { Session } from '../db/session.ts';
import type { PresenceHub } from './presence/hub.ts';

/** What a resolver may use. It is made for one request or one subscription. */
export interface Context {
  readonly session: Session;
  readonly presence: PresenceHub;
}
