// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there.
// The tarball holds the working tree, and the git URL the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { inScratchFolder } from '../server/scratch-folder.ts';

const DEVELOPMENT_TOOLS = ['drizzle-kit', 'react', 'tsx', 'typescript', 'vite', 'vitest'];
const SQLITE = 'node_modules/better-sqlite3';
const { version: SQLITE_VERSION } = JSON.parse(readFileSync(`${SQLITE}/package.json`, 'utf8')) as {
  version: string;
};

await inScratchFolder(async (scratch) => {
  offerCompiledSqlite(scratch);
  const sources = { tarball: pack(scratch), git: gitUrl() };

  for (const [name, source] of Object.entries(sources)) {
    console.log(`Installing ${source}`);
    const project = install(join(scratch, name), source);
    await checkServer(project);
    checkAccounts(project);
    checkLibrary(project);
    console.log(`The ${name} install works.`);
  }
});

function run(folder: string, command: string, args: readonly string[], input = ''): string {
  return execFileSync(command, args, { cwd: folder, input, encoding: 'utf8' });
}

/**
 * Where its binary cannot be downloaded, better-sqlite3 compiles for minutes on each install. This
 * hands its installer the checkout's binary, so every install script still runs, but quickly.
 */
function offerCompiledSqlite(folder: string): void {
  const { versions, platform, arch } = process;
  const name = `better-sqlite3-v${SQLITE_VERSION}-node-v${versions.modules}-${platform}-${arch}`;
  run(SQLITE, 'tar', ['-czf', join(folder, `${name}.tar.gz`), 'build/Release/better_sqlite3.node']);
  process.env.npm_config_better_sqlite3_local_prebuilds = folder;
  process.env.npm_config_loglevel = 'error';
}

function pack(folder: string): string {
  run('.', 'npm', ['pack', '--pack-destination', folder]);
  return join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz'))!,
  );
}

function gitUrl(): string {
  const commit = run('.', 'git', ['rev-parse', 'HEAD']).trim();
  return `git+${pathToFileURL(resolve()).href}#${commit}`;
}

function install(project: string, source: string): string {
  mkdirSync(project);
  const manifest = { type: 'module', overrides: { 'better-sqlite3': SQLITE_VERSION } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  run(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source]);

  const tools = DEVELOPMENT_TOOLS.filter((tool) => existsSync(join(project, 'node_modules', tool)));
  assert.deepEqual(tools, [], 'Development dependencies were installed');
  return project;
}

function onlevelIn(project: string): string {
  return join(project, 'node_modules/.bin/onlevel');
}

async function checkServer(project: string): Promise<void> {
  const server = spawn(onlevelIn(project), ['serve', '--port', '0', '--log-level', 'warn'], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const greeting = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [url] =
      /http:\/\/[\d.:]+/.exec(String(greeting.value)) ?? assert.fail('It did not start');
    await checkPages(url);
    checkImport(project, url);
  } finally {
    server.kill('SIGTERM');
  }
  assert.deepEqual(await exited, [0, null]);
}

async function checkPages(url: string): Promise<void> {
  const page = (path: string): Promise<Response> =>
    fetch(url + path, { headers: { accept: 'text/html' } });
  const workbench = await (await page('/')).text();
  const [script] =
    /\/assets\/[\w.-]+\.js/.exec(workbench) ?? assert.fail('The workbench is missing');
  assert.match((await page(script)).headers.get('content-type') ?? '', /javascript/);
  assert.match(await (await page('/graphql')).text(), /GraphiQL/);
}

/** An import needs the migrations to have run, and a worker to start. */
function checkImport(project: string, url: string): void {
  writeFileSync(join(project, 'rates.csv'), 'Effective date,Rate change\n2021-07-01,5%\n');
  run(project, onlevelIn(project), ['import', 'rates.csv', '--book-name', 'Trial', '--url', url]);

  const query = ['query', '--book', 'Trial', 'rateHistory { currentIndex }', '--csv'];
  assert.match(run(project, onlevelIn(project), query), /currentIndex,1\.05$/m);
}

/** Passwords are hashed by a native module, which each platform installs for itself. */
function checkAccounts(project: string): void {
  const added = run(project, onlevelIn(project), ['user', 'add', 'trial'], 'a trial password\n');
  assert.match(added, /administrator/);
}

function checkLibrary(project: string): void {
  copyFileSync('docs/examples/indication.ts', join(project, 'indication.ts'));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(project, process.execPath, [tsc, '--strict', '--module', 'nodenext', 'indication.ts']);
  assert.match(run(project, process.execPath, ['indication.js']), /Indicated change: 10\.0%/);
}
