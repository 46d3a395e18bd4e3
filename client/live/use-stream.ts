import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useEffectEvent, useState } from 'react';
import { createRequest, type AnyVariables, type CombinedError } from 'urql';
import { problemOf, useServer } from './server.ts';

const RESUBSCRIBE_MS = 2_000;

export interface Stream<Data> {
  /** Undefined until the first reply. When the variables change it stays until the next one. */
  readonly data: Data | undefined;
  /** The data is for the variables before these. */
  readonly stale: boolean;
  /** Why the stream as a whole was refused or ended. */
  readonly problem: string | undefined;
  /** Why the field at a path such as `rateHistory.onLevelFactors` is null, in the server's words. */
  readonly problemAt: (path: string) => string | undefined;
}

interface Reply<Data> {
  readonly key: number;
  readonly subject: string;
  readonly data: Data | undefined;
  readonly error: CombinedError | undefined;
}

/**
 * Follows a subscription. `subject` names what it is about: data is kept across a change of
 * variables, but never across a change of subject. With a null subject nothing is asked for.
 */
export function useStream<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: Variables,
  subject: string | null,
): Stream<Data> {
  const { client } = useServer();
  const [latest, setLatest] = useState<Reply<Data>>();
  const [attempt, setAttempt] = useState(0);
  const request = createRequest<Data>(document, variables as AnyVariables);
  const { key } = request;

  const subscribe = useEffectEvent((subject: string) => {
    let retry: number | undefined;
    // urql would join two like subscriptions, and the second would miss the first state.
    const own = { ...request, key: Math.random() };
    const subscription = client.executeSubscription<Data>(own).subscribe((result) => {
      const { data, error, hasNext } = result;
      const isEmpty = Object.keys(data ?? {}).length === 0;
      if (!hasNext)
        retry = window.setTimeout(() => setAttempt((count) => count + 1), RESUBSCRIBE_MS);
      else setLatest({ key, subject, data: isEmpty ? undefined : data, error });
    });

    return () => {
      subscription.unsubscribe();
      window.clearTimeout(retry);
    };
  });
  useEffect(() => (subject === null ? undefined : subscribe(subject)), [key, subject, attempt]);

  const reply = latest?.subject === subject ? latest : undefined;
  return {
    data: reply?.data,
    stale: reply !== undefined && reply.key !== key,
    problem: reply?.error && !reply.data ? problemOf(reply.error) : undefined,
    problemAt: (path) => problemAt(reply?.error, path),
  };
}

/** An error on the way to a field, or inside it, is why it is null. The root field is not named. */
function problemAt(error: CombinedError | undefined, path: string): string | undefined {
  const wanted = path.split('.');
  const related = (error?.graphQLErrors ?? []).filter((one) =>
    (one.path ?? []).slice(1, wanted.length + 1).every((part, at) => String(part) === wanted[at]),
  );
  return related.toSorted((a, b) => (a.path?.length ?? 0) - (b.path?.length ?? 0))[0]?.message;
}
