import { useCallback, useEffect, useRef } from 'react';
import { graphql } from '../graphql.ts';
import { useSend } from '../live/use-send.ts';

const CREATE_SCENARIO = graphql(`
  mutation CreateScenario($bookId: ID!, $name: String!, $mutationId: String) {
    createScenario(bookId: $bookId, name: $name, mutationId: $mutationId) {
      id
    }
  }
`);

/** Makes a scenario, and gives its id. */
export function useNewScenario(bookId: string): (name: string) => Promise<string> {
  const send = useSend();
  return useCallback(
    async (name) => (await send(CREATE_SCENARIO, { bookId, name }, bookId))!.createScenario.id,
    [send, bookId],
  );
}

/** Gives the open scenario's id. With none it starts one, however many edits ask before it opens. */
export function useEnsuredScenario(bookId: string, openId: string | null): () => Promise<string> {
  const newScenario = useNewScenario(bookId);
  const started = useRef<Promise<string>>(undefined);
  useEffect(() => (started.current = undefined), [openId]);

  return useCallback(async () => {
    if (openId !== null) return openId;
    started.current ??= newScenario('Base');
    started.current.catch(() => (started.current = undefined));
    return started.current;
  }, [openId, newScenario]);
}
