// Compiles all but the workbench into dist/, with the types of `onlevel/actuarial`.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

for (const folder of ['actuarial', 'db', 'schema', 'server']) {
  rmSync(`dist/${folder}`, { recursive: true, force: true });
}
for (const project of ['tsconfig.build.json', 'tsconfig.library.json']) {
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
}
cpSync('db/migrations', 'dist/db/migrations', { recursive: true });
