import { defineConfig } from '@lingui/cli';
import { formatter } from '@lingui/format-po';
import languages from './locales/languages.json' with { type: 'json' };

/** The app loads these folders when they are first opened, and their words with them. */
const LATER = ['loops', 'insights', 'charts', 'review', 'settings', 'security', 'import'].map(
  (folder) => `<rootDir>/web/src/${folder}`,
);
const TESTS = '**/*.spec.ts';

export default defineConfig({
  sourceLocale: 'en',
  locales: languages.map(({ tag }) => tag),
  fallbackLocales: { default: 'en' },
  // Without line numbers, a catalogue changes only when its messages do.
  format: formatter({ lineNumbers: false }),
  orderBy: 'message',
  extractorParserOptions: { tsExperimentalDecorators: true },
  catalogs: [
    {
      path: '<rootDir>/locales/{locale}/start',
      include: ['<rootDir>/web/src'],
      exclude: [TESTS, '**/*.d.ts', ...LATER.map((folder) => `${folder}/**`)],
    },
    { path: '<rootDir>/locales/{locale}/screens', include: LATER, exclude: [TESTS] },
    {
      path: '<rootDir>/locales/{locale}/reminders',
      include: ['<rootDir>/src/reminders'],
      exclude: [TESTS],
    },
  ],
});
