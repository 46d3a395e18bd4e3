import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import { runProgram } from '../../../server/cli/program.ts';

/** Runs a command line in this process, which spares each test the loading of the schema. */
export async function onlevel(args: readonly string[], stdin = '') {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([stdin]) as never),
    ...(['stdout', 'stderr'] as const).map((stream) =>
      vi.spyOn(process[stream], 'write').mockImplementation((text) => {
        printed[stream] += text;
        return true;
      }),
    ),
  ];
  const code = await runProgram(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return { code, ...printed };
}

/** The JSON that a command prints. A failure is thrown. */
export async function onlevelJson(args: readonly string[], stdin = '') {
  const { code, stdout, stderr } = await onlevel([...args, '--json'], stdin);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Starts a command as a process of its own, for one that runs on or takes signals. */
export function startOnlevel(args: readonly string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, ['dist/server/main.cjs', ...args], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));

  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (printed.stdout += text));
  child.stderr.on('data', (text) => (printed.stderr += text));
  const exitCode = new Promise((resolve) => child.once('close', resolve));

  function untilPrinted(pattern: RegExp) {
    const match = () =>
      pattern.exec(printed.stdout) ?? Promise.reject(new Error(JSON.stringify(printed)));
    return vi.waitFor(match, { timeout: 55_000 });
  }
  return { child, printed, exitCode, untilPrinted };
}

/** A folder for one test. `file` gives a path in it, and writes the text there if there is any. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'onlevel-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  function file(name: string, text?: string) {
    if (text !== undefined) writeFileSync(join(folder, name), text);
    return join(folder, name);
  }
  return { folder, file };
}
