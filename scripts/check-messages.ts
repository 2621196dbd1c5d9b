// Fails if a catalogue in locales/ is behind the code, or a translation does not fit its message.
import { relative } from 'node:path';
import { getCatalogs } from '@lingui/cli/api';
import { getConfig } from '@lingui/conf';
import { faultOf } from './message-shape.js';

const config = getConfig();
const faults: string[] = [];

for (const catalogue of await getCatalogs(config)) {
  const inCode = await catalogue.collect();
  if (!inCode) throw new Error(`The messages for ${catalogue.path} could not be extracted`);

  for (const language of config.locales) {
    const file = relative('.', catalogue.getFilename(language));
    // Null for a file that is missing.
    const inFile = { ...(await catalogue.read(language)) };
    for (const id of new Set([...Object.keys(inCode), ...Object.keys(inFile)])) {
      const english = (inCode[id] ?? inFile[id])?.message ?? id;
      const translation = language === config.sourceLocale ? '' : inFile[id]?.translation;
      const fault =
        inCode[id] && inFile[id]
          ? translation && faultOf(english, translation, language)
          : 'is out of date: run `npm run messages`';
      if (fault) faults.push(`${file}: "${english}" ${fault}`);
    }
  }
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
