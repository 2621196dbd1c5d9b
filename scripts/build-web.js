// Builds web/ into dist/web, and the words of reminders beside it, unless nothing that goes into them has
// changed. Plain JavaScript, like prepare.js.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

// Beside the files that it describes, so that it goes when they do. Dot files are not served.
const STAMP = 'dist/web/.inputs';

function hashOfInputs() {
  const sources = ['web', 'locales'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'lingui.config.js', ...sources.sort()]) {
    if (existsSync(file) && statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** The server has no compiler for messages, and reads them from one file. */
async function compileReminderWords() {
  const { createCompiledCatalog, getCatalogs } = await import('@lingui/cli/api');
  const { getConfig } = await import('@lingui/conf');
  const config = getConfig();
  const catalogue = (await getCatalogs(config)).find(({ path }) => path.endsWith('/reminders'));
  const compiled = [];
  for (const { tag, direction } of JSON.parse(readFileSync('locales/languages.json', 'utf8'))) {
    const { messages } = await catalogue.getTranslations(tag, config);
    const { source, errors } = createCompiledCatalog(tag, messages, { namespace: 'json' });
    if (errors.length > 0) throw new Error(`locales/${tag}/reminders.po: ${errors[0].error}`);
    compiled.push({ tag, direction, ...JSON.parse(source) });
  }
  writeFileSync('dist/reminder-words.json', JSON.stringify(compiled));
}

const inputs = hashOfInputs();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== inputs) {
  // With any other value, Vite would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ root: 'web', logLevel: 'warn' });
  await compileReminderWords();
  writeFileSync(STAMP, inputs);
}
