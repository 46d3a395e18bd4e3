import { memberStore, type MemberStore } from './accounts/members.ts';
import { tokenStore, type TokenStore } from './accounts/tokens.ts';
import { userStore, type UserStore } from './accounts/users.ts';
import { bookStore, type BookStore } from './book/books.ts';
import type { Connection } from './connection.ts';
import { historyStore, type HistoryStore } from './edits/history-store.ts';
import { mappingStore, type MappingStore } from './mappings.ts';
import { later } from './promised.ts';
import { scenarioStore, type ScenarioStore } from './scenario/scenarios.ts';
import { signOffStore, type SignOffStore } from './scenario/sign-offs.ts';
import { openScope } from './scope.ts';
import type { Viewer } from './viewer.ts';
import { watchStore, type WatchStore } from './watch.ts';

/**
 * The stores as one viewer sees them, for one request or one subscription. All its reads see the
 * same moment, until it writes or a watch moves it on.
 */
export interface Session {
  readonly viewer: Viewer;
  /** The last edit that it sees. A session opened with it, on any connection, sees the same. */
  readonly horizon: () => Promise<number>;
  readonly books: BookStore;
  readonly scenarios: ScenarioStore;
  readonly signOffs: SignOffStore;
  readonly history: HistoryStore;
  readonly watch: WatchStore;
  readonly members: MemberStore;
  readonly users: UserStore;
  readonly tokens: TokenStore;
  readonly mappings: MappingStore;
}

export function openSession(connection: Connection, viewer: Viewer, horizon?: number): Session {
  const scope = openScope(connection, viewer, horizon);
  return {
    viewer,
    horizon: later(scope.horizon),
    books: bookStore(scope),
    scenarios: scenarioStore(scope),
    signOffs: signOffStore(scope),
    history: historyStore(scope),
    watch: watchStore(scope),
    members: memberStore(scope),
    users: userStore(scope),
    tokens: tokenStore(scope),
    mappings: mappingStore(scope),
  };
}
