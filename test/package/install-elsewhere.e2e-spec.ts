import { execFile } from 'node:child_process';
import { cp, readdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { register } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { newFolder, newStorage } from '../support/storage.js';

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd })).stdout;
}

test('the tarball installs outside the checkout, and serves the journal and Swagger UI', async () => {
  const folder = await newFolder();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  const [tarball] = await readdir(folder);
  const files = (await run(folder, 'tar', '-tzf', tarball!)).trim().split('\n');
  expect(
    files.filter(
      (file) =>
        !/^package\/(dist\/.*(?<!spec)\.js|docs\/.*|LICENSE|README\.md|openapi\.json|package\.json)$/.test(
          file,
        ),
    ),
  ).toEqual([]);

  await writeFile(join(folder, 'package.json'), '{}');
  const npm = resolve('scripts/npm-retrying.sh');
  await run(folder, 'bash', npm, 'install', '--ignore-scripts', '--prefer-offline', `./${tarball}`);
  // Its install script would only compile, for minutes, the binary that the checkout has already.
  const binary = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
  await cp(binary, join(folder, binary));

  const { url } = await spawnServer(await newStorage(), [
    join(folder, 'node_modules/.bin/habit-journal'),
  ]);
  const user = await register(url);
  const { id } = await user.log();
  expect((await user.get('/users/me')).triggers[0].behaviors[0].entries[0].id).toBe(id);
  for (const path of ['/docs', '/docs/swagger-ui-bundle.js', '/docs/openapi.json'])
    expect((await fetch(url + path)).status).toBe(200);
}, 600_000);
