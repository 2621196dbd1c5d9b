/** These need programs of their own, such as a browser, and each is a project. */
const OWN_PROJECTS = ['browser', 'platforms', 'proxy', 'cluster', 'package', 'hosting'];

/** The app's messages are macros, which only Babel expands. */
const BABEL = {
  presets: ['@babel/preset-typescript'],
  plugins: ['@lingui/babel-plugin-lingui-macro'],
};
const TYPESCRIPT = {
  '/web/src/.*\\.ts$': ['babel-jest', BABEL],
  '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.test.json' }],
};

// Jest fills in no <rootDir> here, and the checkout may itself be in a folder named src.
const ROOT = import.meta.dirname.replace(/[^\w/]/g, '\\$&');
const LOADED_ONCE = `^${ROOT}/(src|node_modules)/.*\\.[cm]?[jt]s$`;

/** For a project of many files: each finds its modules loaded, and the server as one bundle. */
const QUICK_START = {
  transform: { [LOADED_ONCE]: '<rootDir>/test/support/load-once.js', ...TYPESCRIPT },
  // It would not take an object from the sandbox for a plain one.
  transformIgnorePatterns: ['/node_modules/oidc-provider/'],
  // Decorators keep their metadata there.
  testEnvironmentOptions: { workerGlobals: ['Reflect'] },
  globalSetup: '<rootDir>/test/support/bundle.js',
};

function project(displayName, patterns, dialect = 'sqlite') {
  return {
    displayName,
    testMatch: patterns.map((pattern) => `<rootDir>/${pattern}`),
    globals: { TEST_DIALECT: dialect },
    testEnvironment: '<rootDir>/test/support/environment.js',
    extensionsToTreatAsEsm: ['.ts'],
    moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
    transform: TYPESCRIPT,
    setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  };
}

/** The tests in the features' folders, but for those with one of these words in their suffix. */
function features(displayName, pattern, { without, dialect }) {
  return {
    ...project(displayName, [`test/*/${pattern}`], dialect),
    testPathIgnorePatterns: [
      `<rootDir>/test/(${OWN_PROJECTS.join('|')})/`,
      `\\.(${without.join('|')})\\.[^/]*spec\\.ts$`,
    ],
    ...QUICK_START,
  };
}

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  testSequencer: './test/support/sequencer.js',
  workerIdleMemoryLimit: '1500MB',
  // On a busy machine, a worker with nothing left open can need more than Jest's half second.
  workerGracefulExitTimeout: 5000,
  projects: [
    project('unit', ['src/**/*.spec.ts', 'web/src/**/*.spec.ts']),
    features('sqlite', '*spec.ts', { without: ['mysql', 'heavy'] }),
    features('heavy', '*.heavy.*spec.ts', { without: ['mysql'] }),
    features('mysql', '*.e2e-spec.ts', { without: ['sqlite'], dialect: 'mysql' }),
    ...OWN_PROJECTS.map((name) => ({
      ...project(name, [`test/${name}/*.e2e-spec.ts`]),
      ...(name === 'browser' && QUICK_START),
    })),
  ],
};
