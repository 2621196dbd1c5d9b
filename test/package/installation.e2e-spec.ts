import { once } from 'node:events';
import { cp, readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expectToServe, NPM, packTarball, run } from '../support/installed.js';
import { newFolder } from '../support/storage.js';

/** The checkout's binary, offered as a prebuilt one so that it is not compiled again for minutes. */
async function prebuiltSqlite() {
  const [folder, sqlite] = [await newFolder(), 'node_modules/better-sqlite3'];
  const { version } = JSON.parse(await readFile(`${sqlite}/package.json`, 'utf8'));
  const archive = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run(sqlite, 'tar', '-czf', join(folder, archive), 'build/Release/better_sqlite3.node');
  return folder;
}

/** With the documented options. Checks what the docs say of the scripts that npm warns of. */
async function installGlobally(prefix: string, source: string) {
  const reports: unknown[] = [];
  const scarf = createServer((request, response) =>
    response.end(String(reports.push(request.url))),
  );
  await once(scarf.listen(0, 'localhost'), 'listening');
  const output = await run(
    prefix,
    'env',
    `npm_config_better_sqlite3_local_prebuilds=${await prebuiltSqlite()}`,
    `SCARF_LOCAL_PORT=${(scarf.address() as AddressInfo).port}`,
    ...['bash', NPM, 'install', '--global', `--prefix=${prefix}`, '--prefer-offline'],
    ...['--allow-scripts=better-sqlite3', source],
  ).finally(() => scarf.close());

  const docs = await readFile('docs/running/install.md', 'utf8');
  const warnedOf = output.match(/(?<=^npm warn install-scripts {3})\S+(?=@)/gm) ?? [];
  const unlisted = warnedOf.filter((name) => !docs.includes(`about \`${name}\``));
  expect({ unlisted, reports }).toEqual({ unlisted: [], reports: [] });
}

test('the tarball installs outside the checkout, and serves the journal, the app and Swagger UI', async () => {
  const [folder, tarball] = [await newFolder(), await packTarball()];
  const files = (await run(folder, 'tar', '-tzf', tarball)).trim().split('\n');
  expect(
    files.filter(
      (file) =>
        !/^package\/(dist\/.*(?<!spec)\.js|dist\/reminder-words\.json|dist\/web\/[^.].*|docs\/.*|LICENSE|(README|CHANGELOG|SECURITY)\.md|openapi\.json|package\.json)$/.test(
          file,
        ),
    ),
  ).toEqual([]);

  await installGlobally(folder, tarball);
  await expectToServe(join(folder, 'bin/habit-journal'));
}, 600_000);

test('npm install --global works from a git URL, and again over itself', async () => {
  const [repository, prefix] = [await newFolder(), await newFolder()];
  const files = await run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) await cp(file, join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];

  for (const message of ['First', 'Upgrade']) {
    await run(repository, 'git', ...author, 'commit', '--allow-empty', '-m', message);
    await installGlobally(prefix, `git+file://${repository}`);
    expect(await readdir(join(prefix, 'lib/node_modules'))).toEqual(['habit-journal']);
    await expectToServe(join(prefix, 'bin/habit-journal'));
  }
}, 900_000);

test('no package in the lockfile asks for a newer Node than ours', async () => {
  const folder = await newFolder();
  for (const file of ['package.json', 'package-lock.json']) await cp(file, join(folder, file));
  expect(
    await run(
      folder,
      'npm',
      'ci',
      '--dry-run',
      '--ignore-scripts',
      '--engine-strict',
      '--loglevel=notice',
    ),
  ).toContain('added');
});
