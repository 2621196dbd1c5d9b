// npm's `prepare` step: builds dist/. Plain JavaScript, because it may run with nothing installed.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import process from 'node:process';

const BUILD_INPUTS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
  'lingui.config.js',
  'scripts/build-web.js',
  'src',
  'web',
  'locales',
];

/** The compilers, their types, and what goes into the web app's bundle. */
const BUILD_TOOLS =
  /^(typescript|vite|react(-dom)?|wouter|idb|lucide-react|openapi-fetch|qr|@babel\/core|@noble\/hashes|@(lingui|tanstack|fontsource-variable|types)\/(?!jest$).*)$/;

const { npm_config_global_prefix: prefix = '', npm_package_name } = process.env;
const installed = join(
  prefix,
  process.platform === 'win32' ? '' : 'lib',
  'node_modules',
  npm_package_name,
);

function npm(command, cwd = '.') {
  // A global install's --allow-scripts is an error in a project.
  const env = { ...process.env, npm_config_allow_scripts: undefined };
  execSync(`npm ${command}`, { cwd, env, stdio: 'inherit' });
}

/**
 * Up to npm 11, `npm install --global git+URL` prepares its clone with a second npm that is global
 * too. That one installs no compiler, and puts a link to the clone in place of the folder which the
 * first is filling (https://github.com/npm/cli/issues/8440).
 */
function isLinkedCloneOfGlobalInstall() {
  return (
    basename(process.cwd()).startsWith('git-clone') &&
    fs.existsSync(installed) &&
    fs.realpathSync(installed) === fs.realpathSync('.')
  );
}

/** Lets the first npm go on unpacking, through the link. It warns of each file that it cannot write. */
function rescueUnpacking() {
  const parent = dirname(installed);
  const setAside = fs.readdirSync(parent).find((name) => name.startsWith(`.${npm_package_name}-`));
  try {
    fs.renameSync(join(parent, setAside, 'node_modules'), 'node_modules');
  } catch {
    // It only spares warnings: the dependencies are replaced afterwards.
  }
}

/** The tools for tests and linting are most of the download, and a build needs none of them. */
function keepOnlyBuildTools(file) {
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  const tools = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.test(name));
  fs.writeFileSync(
    file,
    JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(tools) }),
  );
}

/** Builds on the side, then puts a real folder with whole dependencies in place of the link. */
function mendGlobalInstall() {
  const folder = fs.mkdtempSync(`${installed}-build-`);
  try {
    for (const name of BUILD_INPUTS) fs.cpSync(name, join(folder, name), { recursive: true });
    keepOnlyBuildTools(join(folder, 'package.json'));
    // The first npm runs the dependencies' install scripts afterwards.
    const local = '--global=false --location=project --ignore-scripts';
    npm(`ci --include=dev ${local}`, folder);
    npm(`run build ${local} -- --noCheck`, folder);
    npm(`prune --omit=dev ${local}`, folder);
    fs.cpSync(join(folder, 'dist'), 'dist', { recursive: true });
    fs.unlinkSync(installed);
    fs.mkdirSync(installed);
    fs.renameSync(join(folder, 'node_modules'), join(installed, 'node_modules'));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

if (!isLinkedCloneOfGlobalInstall()) npm('run build');
// This is set for the second npm. The first runs this step again once that one is done.
else if (process.env._PACOTE_NO_PREPARE_) rescueUnpacking();
else mendGlobalInstall();
