import { graphql } from '../graphql.ts';
import { useSession } from './session.ts';
import { useSend } from './use-send.ts';

const UNDO = graphql(`
  mutation Undo($bookId: ID!, $editId: ID, $mutationId: String) {
    edit: undo(bookId: $bookId, editId: $editId, mutationId: $mutationId) {
      summary
      scenarioName
    }
  }
`);

const REDO = graphql(`
  mutation Redo($bookId: ID!, $editId: ID, $mutationId: String) {
    edit: redo(bookId: $bookId, editId: $editId, mutationId: $mutationId) {
      summary
      scenarioName
    }
  }
`);

export type Reverse = (direction: 'undo' | 'redo', editId?: string) => Promise<void>;

/** Undoes or redoes one of my edits, by default the latest. It may be out of sight, so it is named. */
export function useUndo(bookId: string): Reverse {
  const { notify } = useSession();
  const send = useSend();

  return async (direction, editId) => {
    const reply = await send(direction === 'undo' ? UNDO : REDO, { bookId, editId }, bookId);
    const edit = reply?.edit;
    const where = edit?.scenarioName ? ` (${edit.scenarioName})` : '';
    notify({ message: edit ? edit.summary + where : `Nothing of yours to ${direction}` });
  };
}
