import { Refusal } from '../kit/refusal.ts';
import { observable, type Observable } from './observable.ts';

/** One mutation, as plain JSON so that it outlives a reload. */
export interface Edit {
  readonly query: string;
  readonly variables: Readonly<Record<string, unknown>> & {
    /** `WINDOW:n`. The server applies each once, however often it is sent. */
    readonly mutationId: string;
    readonly baseRevision?: number;
  };
  /** The book or scenario that it changes. */
  readonly subjectId: string;
  /** The values to show in their fields until the server's own arrive. */
  readonly shows: readonly { readonly path: string; readonly value: unknown }[];
}

export interface ContestedField {
  readonly field: string;
  readonly label: string;
  readonly unit: string | null;
  readonly yours: unknown;
  readonly theirs: unknown;
  readonly author: string | null;
  /** Of the edit that got there first. */
  readonly mutationId: string | null;
}

export interface Conflict {
  readonly edit: Edit;
  readonly revision: number;
  readonly fields: readonly ContestedField[];
}

export type Outcome =
  | { readonly kind: 'saved'; readonly data: unknown; readonly revision: number | undefined }
  | { readonly kind: 'refused'; readonly message: string }
  | ({ readonly kind: 'conflict' } & Omit<Conflict, 'edit'>)
  /** No answer came, so it may or may not have been applied. */
  | { readonly kind: 'unanswered' };

export interface OutboxState {
  /** Not yet acknowledged, oldest first. */
  readonly waiting: readonly Edit[];
  /** Saved, but not yet on the screen. */
  readonly arriving: readonly Edit[];
  readonly conflicts: readonly Conflict[];
  /** The last attempt went unanswered. */
  readonly stalled: boolean;
}

export interface Outbox {
  readonly state: Observable<OutboxState>;
  /** Resolves to the reply once the screen shows the edit, or to null if it became a conflict. */
  readonly send: (edit: Edit) => Promise<unknown>;
  /** Keeping mine sends it again, over the revision that it collided with. */
  readonly settle: (conflict: Conflict, keep: 'mine' | 'theirs') => Promise<unknown>;
}

export interface OutboxOptions {
  readonly post: (edit: Edit) => Promise<Outcome>;
  /** Resolves when it is worth trying again. */
  readonly pause: () => Promise<void>;
  readonly reached: (subjectId: string, revision: number) => Promise<void>;
  readonly load: () => Pick<OutboxState, 'waiting' | 'conflicts'> | null;
  readonly store: (kept: Pick<OutboxState, 'waiting' | 'conflicts'>) => void;
  /** Hears of refusals of edits from before a reload, which no field is waiting on. */
  readonly onLost: (refusal: unknown) => void;
}

export function windowOf(mutationId: string | null): string | undefined {
  return mutationId?.split(':')[0];
}

/** Sends edits one at a time, in order, and keeps each until the server has answered for it. */
export function openOutbox(options: OutboxOptions): Outbox {
  const { waiting, conflicts } = options.load() ?? { waiting: [], conflicts: [] };
  const state = observable<OutboxState>({ waiting, conflicts, arriving: [], stalled: false });
  let lastInLine: Promise<unknown> = Promise.resolve();

  function update(change: (present: OutboxState) => Partial<OutboxState>): void {
    const next = { ...state.get(), ...change(state.get()) };
    options.store({ waiting: next.waiting, conflicts: next.conflicts });
    state.set(next);
  }

  async function answerTo(edit: Edit): Promise<Exclude<Outcome, { kind: 'unanswered' }>> {
    for (let attempt = edit; ;) {
      const outcome = await options.post(attempt);
      update(() => ({ stalled: outcome.kind === 'unanswered' }));

      if (outcome.kind === 'unanswered') await options.pause();
      else if (outcome.kind === 'conflict' && isWithItself(edit, outcome.fields))
        attempt = basedOn(edit, outcome.revision);
      else return outcome;
    }
  }

  async function deliver(edit: Edit): Promise<unknown> {
    const answered = lastInLine.then(() => answerTo(edit));
    lastInLine = answered;
    const outcome = await answered;

    update((now) => ({
      waiting: now.waiting.filter((other) => other !== edit),
      arriving: outcome.kind === 'saved' ? [...now.arriving, edit] : now.arriving,
      conflicts:
        outcome.kind === 'conflict' ? [...now.conflicts, { ...outcome, edit }] : now.conflicts,
    }));
    if (outcome.kind === 'refused') throw new Refusal(outcome.message);
    if (outcome.kind === 'conflict') return null;

    if (outcome.revision !== undefined) await options.reached(edit.subjectId, outcome.revision);
    update((now) => ({ arriving: now.arriving.filter((other) => other !== edit) }));
    return outcome.data;
  }

  function send(edit: Edit): Promise<unknown> {
    update((now) => ({ waiting: [...now.waiting, edit] }));
    return deliver(edit);
  }

  for (const edit of waiting) deliver(edit).catch(options.onLost);

  return {
    state,
    send,
    settle(conflict, keep) {
      update((now) => ({ conflicts: now.conflicts.filter((other) => other !== conflict) }));
      return keep === 'mine' ? send(basedOn(conflict.edit, conflict.revision)) : Promise.resolve();
    },
  };
}

/** The server lists no more contested fields than this, and the rest may be a colleague's. */
const MOST_REPORTED = 200;

/** Two quick edits to one field share a base, so the second collides with the first. */
function isWithItself(edit: Edit, fields: readonly ContestedField[]): boolean {
  const own = windowOf(edit.variables.mutationId);
  return (
    fields.length < MOST_REPORTED && fields.every(({ mutationId }) => windowOf(mutationId) === own)
  );
}

function basedOn(edit: Edit, baseRevision: number): Edit {
  return { ...edit, variables: { ...edit.variables, baseRevision } };
}
