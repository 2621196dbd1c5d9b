// Stands in for dist/main.js, and runs what bundle.js has made of it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { Script } from 'node:vm';

const filename = join(process.env.TEST_BUNDLE, 'bundle.js');
const cache = `${filename}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
if (!cachedData) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
await script.runInThisContext()(createRequire(import.meta.url));
