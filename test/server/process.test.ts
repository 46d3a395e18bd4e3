import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { apiClient } from '../api-client.ts';
import { runningServer } from '../running-server.ts';
import { greetedSocket, JSON_TYPE } from './raw-clients.ts';
import { smallReview, WATCH_BOOK } from './small-review.ts';

const folder = mkdtempSync(join(tmpdir(), 'onlevel-process-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function serverProcess(db: string) {
  const command = ['dist/server/main.cjs', 'serve', '--port', '0', '--db', db];
  const child = spawn(process.execPath, command);
  onTestFinished(() => void child.kill('SIGKILL'));
  const exited = once(child, 'exit');

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const printed = (pattern: RegExp) =>
    vi.waitUntil(() => pattern.exec(output), { timeout: 50_000 });
  const [, url] = await printed(/Onlevel is at (http:[\w/.:]+)/);
  return { ...apiClient(url), child, exited };
}

it('keeps every acknowledged edit through kill -9', async () => {
  const db = join(folder, 'killed.db');
  const server = await serverProcess(db);
  const { bookId } = await smallReview(server);

  const acknowledged: string[] = [];
  async function saveUntilKilled() {
    const input = '{ effectiveDate: "2020-01-01", change: 0.001 }';
    for (;;) {
      const { saved } = await server.data(
        `mutation { saved: saveRateChange(bookId: "${bookId}", input: ${input}) { id } }`,
      );
      if (acknowledged.push(saved.id) === 50) server.child.kill('SIGKILL');
    }
  }
  await Promise.allSettled([1, 2, 3, 4].map(saveUntilKilled));
  expect(acknowledged.length).toBeGreaterThanOrEqual(50);
  await server.exited;

  const restarted = await runningServer({ db });
  const { book } = await restarted.data(
    `{ book(id: "${bookId}") { rateHistory { changes { id } } } }`,
  );
  await restarted.close();
  expect(book.rateHistory.changes).toEqual(
    expect.arrayContaining(acknowledged.map((id) => ({ id }))),
  );
});

it('drains on SIGTERM: it ends streams, takes no one new, and finishes the edit under way', async () => {
  const server = await serverProcess(join(folder, 'drained.db'));
  const { bookId: id } = await smallReview(server);
  const watcher = await greetedSocket(server.url);
  const events = await server.fetch('/graphql', {
    method: 'POST',
    headers: JSON_TYPE,
    body: JSON.stringify({ query: WATCH_BOOK, variables: { id } }),
  });
  const headers = { ...JSON_TYPE, expect: '100-continue' };
  const edit = request(`${server.url}/graphql`, { method: 'POST', headers });
  await once(edit, 'continue');

  server.child.kill('SIGTERM');
  expect(await watcher.closeCode).toBe(1001);
  expect(await events.text()).not.toContain('event: complete');
  await expect(greetedSocket(server.url)).rejects.toThrow();

  edit.end(
    JSON.stringify({
      query: `mutation { updateBook(id: "${id}", patch: { name: "Last" }) { name } }`,
    }),
  );
  const [response] = (await once(edit, 'response')) as [IncomingMessage];
  expect(await json(response)).toEqual({ data: { updateBook: { name: 'Last' } } });
  expect(await server.exited).toEqual([0, null]);
});

it('says so when its port is in use', async () => {
  const first = await runningServer();
  await expect(runningServer({ port: Number(new URL(first.url).port) })).rejects.toThrow(
    'is in use',
  );
  await first.close();
});

it('opens a new database, and only a new one, with the simulated book', async () => {
  const db = join(folder, 'demo.db');
  for (let start = 1; start <= 2; start++) {
    const server = await runningServer({ db, demo: true });
    expect((await server.data('{ books { name } }')).books).toEqual([
      { name: expect.stringMatching(/simulated/i) },
    ]);
    await server.close();
  }
});
