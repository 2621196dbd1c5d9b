import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { transformAsync } from '@babel/core';
import { lingui } from '@lingui/vite-plugin';
import { build, defineConfig, type Plugin } from 'vite';

const LICENSES = 'licenses.txt';

/** Fonts for other scripts load when a page needs them. Offline, the system's stand in. */
const NOT_KEPT_OFFLINE = /(?<!-latin-wght-normal-[\w-]+)\.woff2$|\.txt$|\.png$|\.br$/;

/** Writes the worker with the list of this build's files, so that each release has a new worker. */
function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    async writeBundle({ dir = '' }): Promise<void> {
      const files = readdirSync(dir, { recursive: true, encoding: 'utf8' })
        .map((file) => file.replaceAll('\\', '/'))
        .filter((file) => file.includes('.') && !NOT_KEPT_OFFLINE.test(file))
        .sort();
      const hash = createHash('sha256');
      for (const file of files) hash.update(readFileSync(join(dir, file)));
      const release = { id: hash.digest('hex').slice(0, 16), files };
      // A build of its own, since a worker that is a classic script cannot share the app's chunks.
      await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        define: { RELEASE: JSON.stringify(release) },
        build: {
          outDir: dir,
          emptyOutDir: false,
          rolldownOptions: {
            input: join(import.meta.dirname, 'worker/service-worker.ts'),
            output: { format: 'iife', entryFileNames: 'service-worker.js' },
          },
        },
      });
    },
  };
}

/** Turns each `t` and `<Trans>` into a look-up by id. Vite's own plugin for Babel needs Node 22. */
function linguiMacros(): Plugin {
  return {
    name: 'lingui-macros',
    enforce: 'pre',
    transform: {
      filter: { id: /\/web\/src\/.*\.tsx?$/, code: /@lingui\/\w+\/macro/ },
      async handler(source, filename) {
        const result = await transformAsync(source, {
          filename,
          plugins: ['@lingui/babel-plugin-lingui-macro'],
          parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
          sourceMaps: true,
        });
        return { code: result?.code ?? source, map: result?.map };
      },
    },
  };
}

/** Vite lists the licences of scripts alone. */
function fontLicenses(): Plugin {
  return {
    name: 'font-licenses',
    writeBundle({ dir = '' }): void {
      for (const font of ['inter', 'fraunces']) {
        const file = join(
          import.meta.dirname,
          `../node_modules/@fontsource-variable/${font}/LICENSE`,
        );
        appendFileSync(join(dir, LICENSES), `\n## ${font}\n\n${readFileSync(file, 'utf8')}`);
      }
    },
  };
}

/** Brotli's tightest level is a tenth smaller than what the server could afford for each request. */
function compressedScripts(): Plugin {
  return {
    name: 'compressed-scripts',
    writeBundle({ dir = '' }, bundle): void {
      for (const script of Object.keys(bundle).filter((name) => name.endsWith('.js'))) {
        const file = join(dir, script);
        writeFileSync(`${file}.br`, brotliCompressSync(readFileSync(file)));
      }
    },
  };
}

export default defineConfig({
  // Relative links, so that one build works under any PUBLIC_URL.
  base: './',
  plugins: [
    linguiMacros(),
    lingui({ failOnCompileError: true }),
    serviceWorker(),
    fontLicenses(),
    compressedScripts(),
  ],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    reportCompressedSize: false,
    license: { fileName: LICENSES },
    // Libraries say "use client" for server components, which this app has none of.
    rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } },
  },
  cacheDir: '../node_modules/.vite',
  server: { host: '127.0.0.1', proxy: { '/api/v1': 'http://127.0.0.1:3000' } },
});
