import { cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import { WORKERS } from './server/start-worker.ts';

/** Native code, and large packages that are loaded only when they are asked for. */
const LEFT_OUT = [
  ...['better-sqlite3', '@node-rs/argon2'],
  ...['exceljs', '@graphql-yoga/render-graphiql', '@inquirer/password'],
];

const workers = Object.entries(WORKERS).map(([name, path]) => [name, `server/${path}`] as const);

// The server and its packages in a few files. Finding and linking their modules one by one, on
// each thread, takes several times as long as all the rest of a start.
export default defineConfig({
  publicDir: false,
  plugins: [
    {
      name: 'migrations',
      writeBundle: () => cpSync('db/migrations', 'dist/server/migrations', { recursive: true }),
    },
  ],
  // Otherwise graphql checks for a second copy of itself at each field of each reply.
  define: { 'process.env.NODE_ENV': '"production"' },
  ssr: { noExternal: true, external: LEFT_OUT },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/server',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { main: 'server/main.ts', ...Object.fromEntries(workers) },
      output: {
        // Node 20 loads this in a quarter less time than ES modules.
        format: 'cjs',
        strict: true,
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
        comments: false,
        // V8 folds a `const` into the loops that use it, and Vite would make each a `var`.
        topLevelVar: false,
      },
    },
  },
});
