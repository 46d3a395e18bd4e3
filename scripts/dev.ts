// `npm run dev`: the server, restarted on each change, behind Vite, which reloads the workbench.
// Arguments are those of `onlevel serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';

const { values } = parseArgs({ strict: false, options: { port: { type: 'string' } } });
const port = values.port ?? process.env.ONLEVEL_PORT ?? 4000;

// The Host header passes through unchanged, so the server's guard sees one origin.
const toServer = { target: `http://127.0.0.1:${port}`, ws: true };
const vite = await createServer({
  clearScreen: false,
  server: { cors: false, proxy: { '^/(graphql|api|healthz)([/?]|$)': toServer } },
});
await vite.listen();
console.log(`The workbench reloads on change at ${vite.resolvedUrls?.local[0]}`);

const watching = ['--watch', '--watch-preserve-output', '--import', 'tsx'];
const server = spawn(
  process.execPath,
  [...watching, 'server/main.ts', 'serve', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
  },
);
process.once('exit', () => server.kill());

await once(server, 'exit');
await vite.close();
