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

function suiteOn(dialect, name, folders) {
  const patterns = folders.flatMap((folder) => [
    `${folder}/*.e2e-spec.ts`,
    `${folder}/${dialect}/*.e2e-spec.ts`,
  ]);
  return {
    ...project(name, patterns, dialect),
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
    // One suite for both databases, and beside it what only one of them can show.
    suiteOn('sqlite', 'sqlite', ['test']),
    suiteOn('sqlite', 'heavy', ['test/heavy']),
    suiteOn('mysql', 'mysql', ['test', 'test/heavy']),
    project('browser', ['test/browser/*.e2e-spec.ts']),
    project('platforms', ['test/platforms/*.e2e-spec.ts']),
    project('proxy', ['test/proxy/*.e2e-spec.ts']),
    project('cluster', ['test/cluster/*.e2e-spec.ts']),
    project('package', ['test/package/*.e2e-spec.ts']),
  ],
};
