import { delimiter, dirname, join } from 'node:path';
import { newKey } from '../support/age.js';
import { command } from '../support/command.js';
import { exampleIn } from '../support/docs.js';
import { expectToServe, packTarball, run } from '../support/installed.js';
import { dump, newFolder, newStorage } from '../support/storage.js';
import { installNode } from './node.js';

let tarball: string;
beforeAll(async () => {
  tarball = await packTarball();
});

test.each([22, 24])(
  'on Node %i, the tarball installs as documented, serves, imports, backs up and restores',
  async (release) => {
    const [node, prefix] = [await installNode(release), await newFolder()];
    const PATH = [join(node, 'bin'), process.env.PATH].join(delimiter);
    const variables = [
      `PATH=${PATH}`,
      `npm_config_prefix=${prefix}`,
      // Compiled here, so that nothing is downloaded from outside the registry.
      'npm_config_build_from_source=true',
      `npm_config_nodedir=${node}`,
    ];
    const shell = (script: string) =>
      run(dirname(tarball), 'env', ...variables, 'sh', '-c', script);
    expect(await shell('node --version')).toMatch(`v${release}.`);
    await shell(/^.*\.tgz$/m.exec(exampleIn('docs/running/install.md', '.tgz'))![0]);

    const program = join(prefix, 'bin/habit-journal');
    const { server, user, storage } = await expectToServe(program, { PATH });
    const imported = await user.import('date,trigger,behavior\n2026-03-01,Tired,Nap\n');
    expect(imported.body).toMatchObject({ created: { entries: 1 } });
    expect(await server.stop()).toBe(0);
    expect(server.output()).not.toMatch(/"level":"(warn|error)"|Warning/);

    const [key, file] = [await newKey(), join(await newFolder(), 'journal.backup.age')];
    const env = { ...storage, PATH, BACKUP_RECIPIENTS: key.recipient };
    expect(await command(env, ['backup', file], '', [program])).toMatchObject({ code: 0 });
    const target = { ...(await newStorage()), PATH };
    await command(target, ['restore', file, '--identity', key.file], '', [program]);
    expect(await dump(target)).toEqual(await dump(storage));
  },
  1_200_000,
);
