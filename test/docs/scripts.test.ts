import { execFile, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { demoServer, type DemoServer } from './demo-server.ts';

const PYTHON_SCRIPT = 'docs/examples/indication.py';
const run = promisify(execFile);

let server: DemoServer;
let env: NodeJS.ProcessEnv;
beforeAll(async () => {
  server = await demoServer();
  env = { ...process.env, ONLEVEL_URL: server.url, no_proxy: '127.0.0.1' };
});
afterAll(() => server.close());

it('imports a rate history with curl, and prints its factors', async () => {
  const { stdout } = await run('sh', ['docs/examples/curl.sh'], { env });
  // A change of +10% at midyear reaches 1/8 of that year's earned premium, and 7/8 of the next's.
  expect(JSON.parse(stdout).data.book.rateHistory.onLevelFactors).toEqual([
    { period: '2023', factor: expect.closeTo(1.1 / 1.0125, 9) },
    { period: '2024', factor: expect.closeTo(1.1 / 1.0875, 9) },
  ]);
});

it('prints the indication with Python', async () => {
  const indicated = await server.indicatedAt(0.02);
  expect((await run('python3', [PYTHON_SCRIPT], { env })).stdout).toContain(indicated);
});

it('follows the indication with Python', async () => {
  const before = await server.indicatedAt(0.03);
  const python = spawn('python3', [PYTHON_SCRIPT, '--watch'], { env });
  onTestFinished(() => void python.kill());
  const lines = createInterface(python.stdout)[Symbol.asyncIterator]();

  expect((await lines.next()).value).toContain(before);
  const after = await server.indicatedAt(0.08);
  expect((await lines.next()).value).toContain(after);
});
