/* eslint-disable @typescript-eslint/no-explicit-any -- a reply has the shape of its test's query */
import { createClient } from 'graphql-ws';
import { vi } from 'vitest';
import WebSocket from 'ws';

export interface Reply {
  data?: any;
  errors?: { message: string; path?: (string | number)[]; extensions: Record<string, any> }[];
}

type Variables = Record<string, unknown>;

/** Uses a server from outside: over HTTP, and over one socket that opens when first needed. */
export function apiClient(url: string, headers: Record<string, string> = {}) {
  const socket = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    },
    retryAttempts: 0,
  });

  function request(path: string, init: RequestInit = {}) {
    return fetch(`${url}${path}`, { ...init, headers: { ...headers, ...init.headers } });
  }

  async function graphql(query: string, variables?: Variables): Promise<Reply> {
    const response = await request('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return (await response.json()) as Reply;
  }

  /** The reply's data. Any error in the reply is thrown. */
  async function data(query: string, variables?: Variables): Promise<any> {
    const reply = await graphql(query, variables);
    if (reply.errors) throw new Error(JSON.stringify(reply.errors));
    return reply.data;
  }

  async function upload(file: Uint8Array | string, options: Record<string, string>): Promise<any> {
    const response = await request(`/api/imports?${new URLSearchParams(options)}`, {
      method: 'POST',
      headers: { 'content-type': 'application/octet-stream' },
      body: file,
    });
    return { status: response.status, ...((await response.json()) as object) };
  }

  /** `ended` gives the errors that ended the stream, the socket's close event, or nothing. */
  function subscribe(query: string, variables?: Variables) {
    const replies: Reply[] = [];
    let end: (cause?: any) => void;
    const ended = new Promise<any>((resolve) => (end = resolve));
    const stop = socket.subscribe(
      { query, variables },
      { next: (reply) => replies.push(reply as Reply), error: end!, complete: end! },
    );

    /** Waits until the latest reply passes the test, and returns it. */
    function until(test: (reply: Reply) => unknown = () => true) {
      const latestIfPassing = () => {
        const latest = replies.at(-1);
        if (latest && test(latest)) return latest;
        throw new Error(`Still waiting. The latest reply is ${JSON.stringify(latest)}`);
      };
      return vi.waitFor(latestIfPassing, { timeout: 20_000, interval: 5 });
    }

    return { replies, until, ended, stop };
  }

  async function disconnect() {
    await socket.dispose();
  }

  return { url, fetch: request, graphql, data, upload, subscribe, disconnect };
}

export type ApiClient = ReturnType<typeof apiClient>;
