// The rules of dependency-cruiser for the web app. docs/web-app-code.md explains the floors.

/** A folder of web/src may import from the floors below its own, and never from above or beside it. */
const FLOORS = [
  ['app'],
  ['sign-in', 'log', 'journal', 'loops', 'insights', 'settings', 'import'],
  ['outbox-status', 'security'],
  ['entries', 'conflicts'],
  ['session'],
  ['outbox'],
  ['device', 'ui'],
  ['model'],
  ['api'],
  ['time'],
  ['text'],
];

const inFolders = (folders) => `^web/src/(${folders.join('|')})/`;

const floorRules = FLOORS.flatMap((floor, index) =>
  floor.map((folder) => ({
    name: `web-${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: inFolders([folder]) },
    to: { path: '^web/src/', pathNot: inFolders([folder, ...FLOORS.slice(index + 1).flat()]) },
  })),
);

export const webImportRules = [
  ...floorRules,
  {
    // Nothing on a floor can import such a folder either, since it is not below.
    name: 'web-every-folder-is-on-a-floor',
    severity: 'error',
    from: { path: '^web/src/[^/]+/', pathNot: inFolders(FLOORS.flat()) },
    to: {},
  },
  {
    name: 'web-components-call-hooks-and-not-the-client',
    severity: 'error',
    from: { path: '^web/src/.+\\.tsx$' },
    to: {
      path: ['^web/src/api/', '^web/src/session/use-persisted-query'],
      pathNot: '^web/src/api/(errors|server-url|types)\\.ts$',
      dependencyTypesNot: ['type-only'],
    },
  },
];
