import { useRef } from 'react';
import { graphql } from '../graphql.ts';
import { useSend } from '../live/use-send.ts';

const CREATE_SCENARIO = graphql(`
  mutation CreateScenario($bookId: ID!, $name: String!, $mutationId: String) {
    createScenario(bookId: $bookId, name: $name, mutationId: $mutationId) {
      id
    }
  }
`);

/** Makes a scenario, and gives its id. Calls that overlap make one between them. */
export function useNewScenario(bookId: string): (name: string) => Promise<string> {
  const send = useSend();
  const making = useRef<Promise<string>>(undefined);

  return (name) =>
    (making.current ??= send(CREATE_SCENARIO, { bookId, name }, bookId)
      .then((reply) => reply!.createScenario.id)
      .finally(() => (making.current = undefined)));
}
