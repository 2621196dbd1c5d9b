/** A folder of src may import from the rows below its own, and never from above or beside it. */
const LAYERS = [
  ['cli'],
  ['insights', 'transfer', 'health'],
  ['auth'],
  ['entries', 'users'],
  ['triggers', 'behaviors'],
  ['journal'],
  ['http'],
  ['database'],
  ['config', 'text', 'time'],
];

const layering = LAYERS.flatMap((layer, row) =>
  layer.map((folder) => ({
    name: `${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: `^src/${folder}/` },
    to: {
      path: `^src/(${LAYERS.slice(0, row + 1)
        .flat()
        .join('|')})/`,
      pathNot: `^src/${folder}/`,
    },
  })),
);

export default {
  forbidden: [
    ...layering,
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
