// Makes all of dist/ anew: the workbench, the server, and `onlevel/actuarial` with its types.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { refresh, SERVER, WORKBENCH } from './bundles.ts';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
await refresh(WORKBENCH);
await refresh(SERVER);
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.library.json'], { stdio: 'inherit' });
