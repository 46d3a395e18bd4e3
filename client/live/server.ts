import { createContext, use } from 'react';
import { Client, fetchExchange, mapExchange } from 'urql';
import type { AnyVariables, CombinedError, DocumentInput } from 'urql';
import { Refusal } from '../kit/refusal.ts';
import { observable, type Observable } from './observable.ts';
import { socketExchange } from './socket-exchange.ts';
import { openSocket, type SocketState } from './socket.ts';

const NAME_KEY = 'onlevel.name';

/** This page's line to the server: queries and mutations by HTTP, subscriptions by socket. */
export interface Server {
  readonly client: Client;
  readonly socketState: Observable<SocketState>;
  /** True once anything has been refused for want of a sign-in. */
  readonly signedOut: Observable<boolean>;
  /** What to call this browser's user on a server without accounts. */
  readonly displayName: Observable<string>;
  /** For requests outside GraphQL. */
  readonly headers: () => Record<string, string>;
  /** A mutation that is tried once, now. Edits go through the outbox instead. */
  readonly mutate: <Data, Variables extends AnyVariables>(
    document: DocumentInput<Data, Variables>,
    variables: Variables,
  ) => Promise<Data>;
}

export const ServerContext = createContext<Server | null>(null);

export function useServer(): Server {
  return use(ServerContext)!;
}

export const UNREACHABLE = 'The server cannot be reached. Check the connection and try again.';

export function codeOf(error: CombinedError | undefined): unknown {
  return error?.graphQLErrors[0]?.extensions.code;
}

/** The server's own words, without urql's prefixes. */
export function problemOf(error: CombinedError): string {
  return error.graphQLErrors[0]?.message ?? UNREACHABLE;
}

export function connect(): Server {
  const signedOut = observable(false);
  const displayName = observable(localStorage.getItem(NAME_KEY) ?? '');
  const headers = (): Record<string, string> =>
    displayName.get() ? { 'Onlevel-Name': encodeURIComponent(displayName.get()) } : {};

  const socket = openSocket({
    params: () => (displayName.get() ? { name: displayName.get() } : {}),
    onSignedOut: () => signedOut.set(true),
  });
  displayName.watch(() => {
    localStorage.setItem(NAME_KEY, displayName.get());
    // A socket gives its name when it opens.
    socket.client.terminate();
  });

  // There is no cache: what must stay fresh is subscribed to.
  const client = new Client({
    url: '/graphql',
    preferGetMethod: false,
    fetchOptions: () => ({ headers: headers() }),
    exchanges: [
      mapExchange({
        onError: (error) => void (codeOf(error) === 'UNAUTHENTICATED' && signedOut.set(true)),
      }),
      socketExchange(socket.client),
      fetchExchange,
    ],
  });

  return {
    client,
    socketState: socket.state,
    signedOut,
    displayName,
    headers,
    async mutate(document, variables) {
      const { data, error } = await client.mutation(document, variables);
      if (error) throw new Refusal(problemOf(error));
      return data!;
    },
  };
}
