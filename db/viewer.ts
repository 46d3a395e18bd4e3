export const ROLES = ['VIEWER', 'EDITOR', 'OWNER'] as const;
/** What someone may do with a book. Each role holds those before it. */
export type Role = (typeof ROLES)[number];

/** Who is reading or editing. */
export interface Viewer {
  readonly id: string;
  readonly name: string;
  /** An administrator is an owner of every book. */
  readonly admin: boolean;
  /** Set for a read-only token, whatever its holder's roles. */
  readonly readOnly: boolean;
  /** What they got in with. Someone working on the database file needs none. */
  readonly credential?: { readonly id: string; readonly kind: 'SESSION' | 'TOKEN' };
}

/** Whoever can open the database file, or reach a server that has no accounts. */
export const LOCAL_USER: Viewer = { id: 'local', name: 'Local user', admin: true, readOnly: false };
