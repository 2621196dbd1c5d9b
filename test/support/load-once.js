// A Jest transform. Jest would load the application's 2,500 modules again for each test file, and
// run them cold. This puts a stand-in in the place of each file of src/ and of each package, which
// hands on what Node itself has loaded: once for each worker, and for src/ from the build in dist/.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');
const require = createRequire(import.meta.url);

function standIn(source, path, { supportsDynamicImport, supportsStaticESM }) {
  // So Jest asks for what it loads outside the sandbox, such as the packages of globalSetup.
  if (!supportsDynamicImport) return source;
  const file = join(ROOT, relative(ROOT, path).replace(/^src(.*)\.ts$/, 'dist$1.js'));
  const loaded = `requireInWorker(${JSON.stringify(file)})`;
  if (!supportsStaticESM) return `module.exports = ${loaded};`;
  const exports = Object.keys(require(file)).map(
    (name, index) => `const _${index} = loaded["${name}"]; export { _${index} as "${name}" };`,
  );
  return [`const loaded = ${loaded};`, ...exports].join('\n');
}

export default {
  process: (...file) => ({ code: standIn(...file) }),
  getCacheKey: (...file) =>
    createHash('sha1')
      .update(standIn(...file))
      .digest('hex'),
};
