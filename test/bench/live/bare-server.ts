// The baseline of a live edit: a `ws` server that answers a POST by broadcasting bytes that it
// already has. It parses, checks, stores and calculates nothing. Its argument is a JSON file of
// frames, and a socket's path says which of them it is sent.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';

const frames = JSON.parse(readFileSync(process.argv[2]!, 'utf8')) as string[];
const frameOf = new Map<WebSocket, number>();
let revision = 0;

const server = createServer((request, response) => {
  request.resume().on('end', () => {
    revision++;
    const numbered = frames.map((frame) =>
      Buffer.from(frame.replace(/"revision":\d+/, `"revision":${revision}`)),
    );
    for (const [socket, frame] of frameOf) socket.send(numbered[frame]!, { binary: false });
    response.end(`{"data":{"updateScenario":{"revision":${revision}}}}`);
  });
});

new WebSocketServer({ server }).on('connection', (socket, { url }) => {
  frameOf.set(socket, Number(url!.slice(1)));
  socket.on('close', () => frameOf.delete(socket));
});

server.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
