const shared = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.test.json' }] },
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
};

function project(displayName, patterns, dialect = 'sqlite') {
  const testMatch = patterns.map((pattern) => `<rootDir>/${pattern}`);
  return { ...shared, displayName, testMatch, globals: { TEST_DIALECT: dialect } };
}

/** These need programs of their own, such as a browser, and each is a project. */
const OWN_PROJECTS = ['browser', 'platforms', 'proxy', 'cluster', 'package'];

/** The tests in the features' folders, but for those with one of these words in their suffix. */
function features(displayName, pattern, { without, dialect }) {
  return {
    ...project(displayName, [`test/*/${pattern}`], dialect),
    testPathIgnorePatterns: [
      `<rootDir>/test/(${OWN_PROJECTS.join('|')})/`,
      `\\.(${without.join('|')})\\.[^/]*spec\\.ts$`,
    ],
    globalSetup: '<rootDir>/test/support/bundle.js',
  };
}

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  testSequencer: './test/support/sequencer.js',
  workerIdleMemoryLimit: '1500MB',
  projects: [
    project('unit', ['src/**/*.spec.ts', 'web/src/**/*.spec.ts']),
    project('unit', ['test/*/*.spec.ts']),
    features('sqlite', '*.e2e-spec.ts', { without: ['mysql', 'heavy'] }),
    features('heavy', '*.heavy.*e2e-spec.ts', { without: ['mysql'] }),
    features('mysql', '*.e2e-spec.ts', { without: ['sqlite'], dialect: 'mysql' }),
    ...OWN_PROJECTS.map((name) => project(name, [`test/${name}/*.e2e-spec.ts`])),
  ],
};
