// Node needs `.js` on a relative import, and the Nest CLI that runs on Node 20 generates none.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

for (const name of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.ts')) continue;
  const file = join('src', name);
  const source = readFileSync(file, 'utf8');
  const mended = source.replace(/(?<=from ')\.[^']*(?=')/g, (path) =>
    existsSync(join(dirname(file), `${path}.ts`)) ? `${path}.js` : path,
  );
  if (mended !== source) writeFileSync(file, mended);
}
