import type { Client } from 'graphql-ws';
import { subscriptionExchange, type Exchange, type ExecutionResult } from 'urql';

/**
 * urql fills in what a reply lacks from the one before it, which would leave an old error beside
 * new numbers, or old numbers beside a new error. So each reply states both, if only as empty.
 */
function inFull({ data, errors }: { data?: object | null; errors?: unknown }): ExecutionResult {
  return { data: data ?? {}, errors: errors ?? [] } as ExecutionResult;
}

export function socketExchange(socket: Client): Exchange {
  return subscriptionExchange({
    forwardSubscription: (request) => ({
      subscribe: (sink) => ({
        unsubscribe: socket.subscribe(
          { ...request, query: request.query! },
          {
            next: (reply) => sink.next(inFull(reply)),
            // A list is the server's refusal, which is final. Anything else is a broken link.
            error: (errors) =>
              Array.isArray(errors) ? sink.next(inFull({ errors })) : sink.error(errors),
            complete: () => sink.complete(),
          },
        ),
      }),
    }),
  });
}
