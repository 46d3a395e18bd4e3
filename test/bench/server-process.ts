import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { inPackage } from '../../server/package-root.ts';

/** A server in a process of its own, so that it shares no thread or heap with what measures it. */
export interface ServerProcess {
  readonly url: string;
  readonly pid: number;
  /** Throws if the reply holds any error. */
  data<Data>(query: string, variables?: object): Promise<Data>;
  stop(): Promise<void>;
}

/** `onlevel serve`, as `npm start` runs it. */
export function startOnlevel(db: string, ...flags: string[]): Promise<ServerProcess> {
  const options = ['--port', '0', '--db', db, '--no-demo', '--log-level', 'warn', ...flags];
  return startProcess(inPackage('dist', 'server', 'main.cjs'), 'serve', ...options);
}

/** Any script whose first line of output holds its address. */
export async function startProcess(script: string, ...flags: string[]): Promise<ServerProcess> {
  const loader = script.endsWith('.ts') ? ['--import', 'tsx'] : [];
  const child = spawn(process.execPath, [...loader, script, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = () => void child.kill();
  process.once('exit', kill);
  const exited = once(child, 'exit').then(() => void process.off('exit', kill));

  const first = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  const url = /http:\/\/[\d.:]+/.exec(first.value)?.[0];
  if (!url) throw new Error(`${script} did not start`);

  async function data<Data>(query: string, variables?: object): Promise<Data> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const reply = (await response.json()) as { data: Data; errors?: unknown };
    if (reply.errors) throw new Error(JSON.stringify(reply.errors));
    return reply.data;
  }

  return { url, pid: child.pid!, data, stop: () => (kill(), exited) };
}
