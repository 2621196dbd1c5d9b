import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expectToServe, NPM, packTarball, run } from '../support/installed.js';
import { newFolder } from '../support/storage.js';

const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

test('the tarball installs outside the checkout, and serves the journal, the app and Swagger UI', async () => {
  const [folder, tarball] = [await newFolder(), await packTarball()];
  const files = (await run(folder, 'tar', '-tzf', tarball)).trim().split('\n');
  expect(
    files.filter(
      (file) =>
        !/^package\/(dist\/.*(?<!spec)\.js|dist\/reminder-words\.json|dist\/web\/[^.].*|docs\/.*|LICENSE|README\.md|openapi\.json|package\.json)$/.test(
          file,
        ),
    ),
  ).toEqual([]);

  await writeFile(join(folder, 'package.json'), '{}');
  await run(folder, 'bash', NPM, 'install', '--ignore-scripts', '--prefer-offline', tarball);
  // Its install script would only compile, for minutes, the binary that the checkout has already.
  await cp(SQLITE_BINARY, join(folder, SQLITE_BINARY));

  await expectToServe(join(folder, 'node_modules/.bin/habit-journal'));
}, 600_000);

test('npm install --global works from a git URL, and again over itself', async () => {
  const [repository, prefix, prebuilds] = [await newFolder(), await newFolder(), await newFolder()];
  const files = await run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) await cp(file, join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];

  // Offered as a prebuilt binary, so that it is not compiled again.
  const { version } = JSON.parse(
    await readFile('node_modules/better-sqlite3/package.json', 'utf8'),
  );
  const archive = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run(
    'node_modules/better-sqlite3',
    'tar',
    '-czf',
    join(prebuilds, archive),
    'build/Release/better_sqlite3.node',
  );

  for (const message of ['First', 'Upgrade']) {
    await run(repository, 'git', ...author, 'commit', '--allow-empty', '-m', message);
    await run(
      prefix,
      'env',
      ...[`npm_config_better_sqlite3_local_prebuilds=${prebuilds}`, 'bash', NPM],
      ...[
        'install',
        '--global',
        `--prefix=${prefix}`,
        '--prefer-offline',
        '--allow-scripts=better-sqlite3',
        `git+file://${repository}`,
      ],
    );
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
