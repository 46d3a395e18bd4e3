import { cpSync, readdirSync, rmSync } from 'node:fs';
import { defineConfig } from 'vite';
import { WORKERS } from './server/start-worker.ts';

const OUT = 'dist/server';

/**
 * All but main.cjs goes into a folder of this build's own. A running server loads some of its files
 * long after its start, and they must still be there, and not be a later build's.
 */
const BUILD = `build-${Date.now()}`;
const BUILDS_KEPT = 10;

/** Native code, and large packages that are loaded only when they are asked for. */
const LEFT_OUT = [
  ...['better-sqlite3', '@node-rs/argon2'],
  ...['exceljs', '@graphql-yoga/render-graphiql', '@inquirer/password'],
];

const workers = Object.entries(WORKERS).map(([name, path]) => [name, `server/${path}`] as const);

function finishFolder(): void {
  cpSync('db/migrations', `${OUT}/${BUILD}/migrations`, { recursive: true });
  const builds = readdirSync(OUT).filter((name) => name.startsWith('build-'));
  for (const old of builds.sort().slice(0, -BUILDS_KEPT))
    rmSync(`${OUT}/${old}`, { recursive: true, force: true });
}

// The server and its packages in a few files. Finding and linking their modules one by one, on
// each thread, takes several times as long as all the rest of a start.
export default defineConfig({
  publicDir: false,
  plugins: [{ name: 'finish-folder', writeBundle: finishFolder }],
  // Otherwise graphql checks for a second copy of itself at each field of each reply.
  define: { 'process.env.NODE_ENV': '"production"' },
  ssr: { noExternal: true, external: LEFT_OUT },
  build: {
    ssr: true,
    target: 'node20',
    outDir: OUT,
    emptyOutDir: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { main: 'server/main.ts', ...Object.fromEntries(workers) },
      output: {
        // Node 20 loads this in a quarter less time than ES modules.
        format: 'cjs',
        strict: true,
        entryFileNames: ({ name }) => (name === 'main' ? 'main.cjs' : `${BUILD}/[name].cjs`),
        chunkFileNames: `${BUILD}/[name]-[hash].cjs`,
        comments: false,
        // V8 folds a `const` into the loops that use it, and Vite would make each a `var`.
        topLevelVar: false,
      },
    },
  },
});
