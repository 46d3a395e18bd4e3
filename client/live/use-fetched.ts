import type { TadaDocumentNode } from 'gql.tada';
import { useQuery, type AnyVariables } from 'urql';
import { problemOf } from './server.ts';

interface Fetched<Data> {
  /** Stays while the answer to new variables is fetched. */
  readonly data: Data | undefined;
  readonly problem: string | undefined;
  readonly refetch: () => void;
}

/** A query, for what lies outside any book's stream: the list of books, users, tokens. */
export function useFetched<Data, Variables>(
  query: TadaDocumentNode<Data, Variables>,
  variables: Variables,
): Fetched<Data> {
  const [{ data, error }, refetch] = useQuery<Data>({
    query,
    variables: variables as AnyVariables,
  });
  return { data: data ?? undefined, problem: error && problemOf(error), refetch: () => refetch() };
}
