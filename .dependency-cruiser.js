/** A folder of src may import from the rows below its own, and never from above or beside it. */
const LAYERS = [
  ['cli'],
  ['insights', 'sync', 'transfer', 'moderation', 'cleanup', 'storage', 'health', 'web-app'],
  ['auth'],
  ['entries', 'users'],
  ['triggers', 'behaviors'],
  ['trash'],
  ['journal'],
  ['changes', 'former-names'],
  ['http'],
  ['database'],
  ['collections', 'config', 'text', 'time'],
];

/** These are a row of their own, below journal/: an entry creates its trigger, which deletes it. */
const CORE_REPOSITORIES = '^src/(users|triggers|behaviors|entries)/[a-z]+[.-]repository';

const rowOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

const layering = LAYERS.flatMap((layer, row) =>
  layer.map((folder) => ({
    name: `${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: `^src/${folder}/`, pathNot: CORE_REPOSITORIES },
    to: {
      path: `^src/(${LAYERS.slice(0, row + 1)
        .flat()
        .join('|')})/`,
      pathNot: [`^src/${folder}/`, ...(row <= rowOf('journal') ? [CORE_REPOSITORIES] : [])],
    },
  })),
);

export default {
  forbidden: [
    ...layering,
    {
      name: 'core-repositories-import-only-downward',
      severity: 'error',
      from: { path: CORE_REPOSITORIES },
      to: {
        path: `^src/(${LAYERS.slice(0, rowOf('changes')).flat().join('|')})/`,
        pathNot: ['^src/$1/[a-z]+\\.repository', '^src/users/usernames'],
      },
    },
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
      name: 'every-folder-is-in-a-layer',
      severity: 'error',
      from: { path: '^src/[^/]+/', pathNot: `^src/(${LAYERS.flat().join('|')})/` },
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
