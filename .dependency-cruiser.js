/** From the top. A folder imports from the floors below its own, and never from above or beside it. */
const FLOORS = {
  src: [
    ['main'],
    ['cli'],
    ['app'],
    ['reminders'],
    ['insights', 'sync', 'import', 'export', 'operations'],
    ['auth'],
    ['users', 'triggers', 'behaviors', 'entries', 'trash'],
    ['journal'],
    ['store'],
    ['http'],
    ['database'],
    ['common'],
  ],
  'src/auth': [
    ['account'],
    ['single-sign-on'],
    ['second-factor', 'browser', 'api-tokens'],
    ['throttling', 'sessions'],
  ],
  'src/http': [
    ['openapi', 'paging', 'middleware'],
    ['serialization', 'body'],
    ['memory', 'preconditions'],
    ['validation', 'routes'],
    ['fields'],
    ['errors'],
  ],
  'src/import': [
    ['formats'],
    ['sheets', 'workbooks'],
    ['storing'],
    ['tables', 'history'],
    ['decoding', 'dates', 'amounts'],
  ],
  'src/reminders': [['sending'], ['channels']],
  'web/src': [
    ['app'],
    ['sign-in', 'log', 'urge', 'journal', 'loops', 'insights', 'review', 'settings', 'import'],
    ['logging', 'reminders', 'charts', 'outbox-status', 'security', 'lock'],
    ['entries', 'conflicts'],
    ['session'],
    ['outbox'],
    ['device', 'ui'],
    ['model'],
    ['api'],
    ['time'],
    ['text'],
  ],
};

function rulesOfFloors([root, floors]) {
  // A folder, or the files that begin with that name, such as app.ts and app.module.ts.
  const anyOf = (names) => `^${root}/(${names.flat().join('|')})${root === 'src' ? '[./]' : '/'}`;
  // Inside a folder of src/, all its subfolders share the files that lie beside them.
  const anywhere = root.startsWith('src/') ? `^${root}/[^/]+/` : `^${root}/`;
  const downward = floors.flatMap((floor, index) =>
    floor.map((folder) => ({
      name: `${root}/${folder}-imports-only-downward`,
      severity: 'error',
      from: { path: anyOf([folder]) },
      to: { path: anywhere, pathNot: anyOf([folder, ...floors.slice(index + 1)]) },
    })),
  );
  const onAFloor = {
    name: `every-folder-of-${root}-is-on-a-floor`,
    severity: 'error',
    from: { path: `^${root}/[^/]+/`, pathNot: anyOf(floors) },
    to: {},
  };
  return [...downward, onAFloor];
}

export default {
  forbidden: [
    ...Object.entries(FLOORS).flatMap(rulesOfFloors),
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
