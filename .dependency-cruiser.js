import { webImportRules } from './web/import-rules.js';

/** The floors of src/, from the top. A folder imports from those below, never from above or beside. */
const FLOORS = [
  ['main'],
  ['cli'],
  ['app'],
  ['insights', 'sync', 'import', 'export', 'operations'],
  ['auth'],
  ['users', 'triggers', 'behaviors', 'entries', 'trash'],
  ['journal'],
  ['store'],
  ['http'],
  ['database'],
  ['common'],
];

// A folder, or the files that begin with that name, such as app.ts and app.module.ts.
const anyOf = (floors) => `^src/(${floors.flat().join('|')})[./]`;

const importsOnlyDownward = FLOORS.flatMap((floor, index) =>
  floor.map((folder) => ({
    name: `${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: anyOf([folder]) },
    to: { path: '^src/', pathNot: anyOf([[folder], ...FLOORS.slice(index + 1)]) },
  })),
);

export default {
  forbidden: [
    ...importsOnlyDownward,
    ...webImportRules,
    {
      name: 'only-repositories-write-sql',
      severity: 'error',
      from: {
        path: '^src/',
        pathNot: ['\\.repository\\.ts$', '^src/database/', '^src/http/paging/'],
      },
      to: { path: '^src/database/queries/', dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'internals-are-used-in-one-place',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/common/internals/' },
      to: { path: 'node_modules/(@nestjs/common/(constants|enums/)|class-transformer/.*storage)' },
    },
    {
      name: 'every-folder-is-on-a-floor',
      severity: 'error',
      from: { path: '^src/', pathNot: anyOf(FLOORS) },
      to: {},
    },
    {
      name: 'the-app-and-the-server-share-no-code',
      severity: 'error',
      from: { path: '^(src|web)/' },
      to: { path: '^(src|web)/', pathNot: '^$1/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: '\\.spec\\.ts$',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
