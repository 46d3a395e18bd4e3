import type { TadaDocumentNode } from 'gql.tada';
import { useCallback } from 'react';
import { stringifyDocument } from 'urql';
import { messageOf } from '../kit/refusal.ts';
import type { Edit } from './outbox.ts';
import { useSession } from './session.ts';

/** Values by path, such as a grid's edits. Those with no path are passed over. */
export type Shows = readonly { readonly path?: string | undefined; readonly value: unknown }[];

/**
 * Puts a mutation in the outbox. It must take `$mutationId`, and gets `$baseRevision` if it
 * declares one. If it selects the subject's `revision`, the promise waits until that is drawn.
 * It resolves to null where the edit became a conflict, and rejects with a Refusal.
 */
export type Send = <Data, Variables extends { mutationId?: string | null }>(
  document: TadaDocumentNode<Data, Variables>,
  variables: Omit<Variables, 'mutationId' | 'baseRevision'>,
  subjectId: string,
  shows?: Shows,
) => Promise<Data | null>;

export function useSend(): Send {
  const { outbox, revisions, nextMutationId, notify } = useSession();

  return useCallback<Send>(
    async (document, variables, subjectId, shows = []) => {
      const query = stringifyDocument(document);
      const baseRevision = query.includes('$baseRevision') ? revisions.base(subjectId) : undefined;
      const edit: Edit = {
        query,
        variables: { ...variables, mutationId: nextMutationId(), baseRevision },
        subjectId,
        shows: shows.flatMap(({ path, value }) => (path === undefined ? [] : { path, value })),
      };

      const page = location.href;
      try {
        return (await outbox.send(edit)) as never;
      } catch (error) {
        // The field that would have shown the refusal went with its page.
        if (location.href !== page) notify({ message: messageOf(error), problem: true });
        throw error;
      }
    },
    [outbox, revisions, nextMutationId, notify],
  );
}
