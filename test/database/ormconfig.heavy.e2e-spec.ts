import { isolated } from '../../scripts/built-server.js';
import { start } from '../../scripts/processes.js';
import { MIGRATIONS } from '../../src/database/migrations/index.js';
import { newStorage } from '../support/storage.js';

test('the TypeORM command works with ormconfig.ts', async () => {
  const { env } = isolated({ DATABASE_URL: '', ...(await newStorage()) });
  const typeorm = async (verb: string) => {
    const run = start('npm', ['run', '--silent', 'typeorm', '--', verb], { env });
    expect(await run.exited).toBe(0);
    return run.output();
  };
  await typeorm('migration:run');
  expect((await typeorm('migration:show')).match(/\[X\]/g)).toHaveLength(MIGRATIONS.length);
});
