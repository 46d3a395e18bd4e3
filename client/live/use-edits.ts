import { graphql, type Schema } from '../graphql.ts';
import { fieldsOf, type AssumptionsPatch } from './assumption-paths.ts';
import { useSend, type Shows } from './use-send.ts';
import { useWorkbench } from './workbench.ts';

const UPDATE_BOOK = graphql(`
  mutation UpdateBook($id: ID!, $patch: BookPatch!, $mutationId: String, $baseRevision: Int) {
    updateBook(id: $id, patch: $patch, mutationId: $mutationId, baseRevision: $baseRevision) {
      revision
    }
  }
`);

const UPDATE_SCENARIO = graphql(`
  mutation UpdateScenario(
    $id: ID!
    $patch: AssumptionsInput!
    $mutationId: String
    $baseRevision: Int
  ) {
    updateScenario(id: $id, patch: $patch, mutationId: $mutationId, baseRevision: $baseRevision) {
      revision
    }
  }
`);

/** Each call is one edit and one undo. It resolves once the screen shows its result. */
interface Edits {
  readonly editBook: (patch: Schema<'BookPatch'>, shows?: Shows) => Promise<unknown>;
  readonly editScenario: (patch: AssumptionsPatch) => Promise<unknown>;
}

export function useEdits(): Edits {
  const { book, scenario, ensureScenario } = useWorkbench();
  const send = useSend();

  return {
    editBook: (patch, shows) => send(UPDATE_BOOK, { id: book.id, patch }, book.id, shows),
    async editScenario(patch) {
      const id = scenario?.id ?? (await ensureScenario());
      return send(UPDATE_SCENARIO, { id, patch }, id, fieldsOf(patch));
    },
  };
}
