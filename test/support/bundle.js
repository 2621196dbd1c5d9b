// Jest's globalSetup. Most of a start goes into finding and compiling 2,500 modules, and the suite
// starts hundreds of processes. So it runs dist/ and its dependencies as one precompiled file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ROOT = resolve(import.meta.dirname, '../..');
const NATIVE = ['better-sqlite3', '@node-rs/argon2'];
const NOT_INSTALLED = [
  '@fastify/static',
  '@nestjs/microservices',
  '@nestjs/websockets',
  'class-transformer/storage',
];

/** V8 caches the code of scripts only, and a script has neither `import` nor `import.meta`. */
const asScript = {
  name: 'as-script',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === 'import-statement' && (isBuiltin(path) || NATIVE.includes(path))
        ? { path, namespace: 'required' }
        : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('${path}');`,
    }));
    bundler.onLoad({ filter: /(dist|@nestjs)[\\/].*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^#!.*/, '')
        // esbuild would not follow it, and a second copy of a library would be loaded.
        .replace('const require = createRequire(import.meta.url);', '')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
    }));
  },
};

export default async function bundle() {
  const folder = mkdtempSync(join(tmpdir(), 'habit-journal-bundle-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  await build({
    entryPoints: [join(ROOT, 'dist/main.js')],
    outfile: join(folder, 'bundle.js'),
    bundle: true,
    platform: 'node',
    // The same files of each package as Node picks.
    conditions: [],
    // The only format with top-level await.
    format: 'esm',
    supported: { 'dynamic-import': false },
    external: [...NATIVE, ...NOT_INSTALLED, 'swagger-ui-dist'],
    keepNames: true,
    minifyWhitespace: true,
    banner: { js: `(async (require) => { 'use strict';` },
    footer: { js: '})' },
    plugins: [asScript],
  });
  await precompile(folder);
  process.env.TEST_BUNDLE = folder;
}

/** Starts and stops a server, which leaves the code of every function that it ran. */
async function precompile(folder) {
  const server = spawn(process.execPath, [join(import.meta.dirname, 'run-bundle.js')], {
    cwd: folder,
    env: { TEST_BUNDLE: folder, DATA_DIR: 'data', HOST: '127.0.0.1', PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server.stdout.on('data', (chunk) => chunk.includes('/docs') && server.kill());
  const [code] = await once(server, 'exit');
  if (code !== 0) throw new Error('The bundle of dist/ did not start and stop');
}
