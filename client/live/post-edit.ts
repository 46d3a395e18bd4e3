import type { Client, OperationResult } from 'urql';
import type { ContestedField, Edit, Outcome } from './outbox.ts';
import { codeOf, problemOf } from './server.ts';

/** A request can hang on a dead link. Sending it again is safe, because of its mutationId. */
const PATIENCE_MS = 30_000;

export function postEdit(client: Client, edit: Edit): Promise<Outcome> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve({ kind: 'unanswered' }), PATIENCE_MS);
    client.mutation<object>(edit.query, edit.variables).subscribe((result) => {
      clearTimeout(timer);
      resolve(outcomeOf(result, edit));
    });
  });
}

function outcomeOf({ data, error }: OperationResult<object>, edit: Edit): Outcome {
  if (!error) {
    const [changed] = Object.values(data ?? {}) as ({ revision?: number } | null)[];
    return { kind: 'saved', data, revision: changed?.revision };
  }

  const status = (error.response as Response | undefined)?.status;
  const code = codeOf(error);
  if (error.networkError || status === 503 || code === 'UNAUTHENTICATED')
    return { kind: 'unanswered' };

  // An undo can collide too, but it has no base to move, so there is no choice to offer.
  const { revision, conflicts } = error.graphQLErrors[0]?.extensions ?? {};
  if (code === 'CONFLICT' && conflicts && edit.variables.baseRevision !== undefined)
    return {
      kind: 'conflict',
      revision: revision as number,
      fields: conflicts as ContestedField[],
    };
  return { kind: 'refused', message: problemOf(error) };
}
