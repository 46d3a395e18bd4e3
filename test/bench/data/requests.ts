import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ServerProcess } from '../server-process.ts';

/** Lets a new server start its threads, as it does while a person opens the page and finds a file. */
export function settled(): Promise<void> {
  return sleep(4000);
}

/** Imports a file, as new books unless one is given. Gives the count of books that took it. */
export async function upload({ url }: ServerProcess, csv: Buffer, book?: string): Promise<number> {
  const options = new URLSearchParams({ name: 'bench.csv', ...(book && { book }) });
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const headers = { 'content-type': 'application/octet-stream' };
    request(`${url}/api/imports?${options}`, { method: 'POST', headers }, resolve)
      .on('error', reject)
      .end(csv);
  });
  const answer = (await json(response)) as { books?: unknown[] };
  if (!answer.books) throw new Error(JSON.stringify(answer));
  return answer.books.length;
}

export async function indicatedChange(server: ServerProcess, id: string): Promise<number> {
  const { scenario } = await server.data<{ scenario: { indication: { indicatedChange: number } } }>(
    'query($id: ID!) { scenario(id: $id) { indication { indicatedChange } } }',
    { id },
  );
  return scenario.indication.indicatedChange;
}

export async function assume(server: ServerProcess, id: string, patch: object): Promise<void> {
  await server.data(
    'mutation($id: ID!, $patch: AssumptionsInput!) { updateScenario(id: $id, patch: $patch) { id } }',
    { id, patch },
  );
}
