// Clients that send exactly what a test says, where fetch and graphql-ws would put it right.
import { once } from 'node:events';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import WebSocket, { type ClientOptions } from 'ws';
import type { Reply } from '../api-client.ts';

export const JSON_TYPE = { 'content-type': 'application/json' };

export async function rawRequest(url: string, options: RequestOptions = {}, body?: string) {
  const [response] = (await once(request(url, options).end(body), 'response')) as [IncomingMessage];
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: String(bytes) };
}

export async function openSocket(url: string, options?: ClientOptions) {
  const socket = new WebSocket(
    `${url.replace('http', 'ws')}/graphql`,
    'graphql-transport-ws',
    options,
  );
  onTestFinished(() => socket.terminate());
  const messages: { type: string; id?: string; payload: Reply & NonNullable<Reply['errors']> }[] =
    [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closeCode = new Promise<number>((closed) => socket.on('close', closed));
  await once(socket, 'open');

  const send = (message: object) => socket.send(JSON.stringify(message));
  const received = (type: string, id?: string) =>
    vi.waitUntil(() => messages.findLast((message) => message.type === type && message.id === id), {
      timeout: 20_000,
      interval: 5,
    });
  const subscribe = (id: string, query: string, variables?: object) =>
    send({ type: 'subscribe', id, payload: { query, variables } });

  return { socket, messages, closeCode, send, received, subscribe };
}

export async function greetedSocket(url: string, options?: ClientOptions, payload?: object) {
  const client = await openSocket(url, options);
  client.send({ type: 'connection_init', payload });
  await client.received('connection_ack');
  return client;
}
