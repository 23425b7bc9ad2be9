/** The folders of src/, lowest first. A folder imports only from the rows below its own. */
const ROWS = [
  ['errors'],
  ['units'],
  ['geometry', 'sheets', 'numeric'],
  ['model', 'language'],
  ['engine'],
  ['knowledge'],
  ['design'],
  ['dictionary'],
  ['analysis', 'automation'],
  ['workspace'],
  ['ui', 'worker', 'cli'],
];

const inside = (folders) => `^src/(${folders.join('|')})/`;

const rowRules = ROWS.flatMap((row, index) =>
  row
    .filter((folder) => folder !== 'ui')
    .map((folder) => {
      const notBelow = ROWS.slice(index).flat();
      return {
        name: `${folder}-imports-downward`,
        from: { path: inside([folder]) },
        to: { path: inside(notBelow.filter((other) => other !== folder)) },
      };
    }),
);

module.exports = {
  forbidden: [
    ...rowRules,
    {
      name: 'ui-takes-only-types',
      from: { path: inside(['ui']) },
      to: { path: '^src/', pathNot: inside(['ui', 'units', 'errors']), dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'no-cycles',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    },
    {
      name: 'only-geometry-imports-the-kernel',
      from: { pathNot: inside(['geometry']) },
      to: { path: 'replicad-opencascadejs/.*\\.(js|ts)$' },
    },
    {
      name: 'only-the-command-line-imports-node',
      from: { pathNot: inside(['cli']) },
      to: { dependencyTypes: ['core'] },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$|/fixtures/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
