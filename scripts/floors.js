// The settings of dependency-cruiser, with which the lint stage keeps imports running one way.

/** @param {string} floor @param {string} names */
const inside = (floor, names) => names.split(' ').map((name) => `${floor}/${name}`);

/** Each package's folders from the bottom up. A folder may import only those that stand before it. */
const folders = {
  shared: [
    ...['random', 'text', 'files', 'templates'],
    'bot',
    ...['models', 'nlu', 'prompts', 'retrieval', 'tools', 'matching', 'memory', 'channels'],
    'dialogue',
    ...['authoring', 'testing', 'access', 'releases', 'chat-api', 'widget', 'inbox', 'insights'],
    'results',
    'import',
  ],
  server: [
    ...inside('base', 'process crypto log outbound files database tasks'),
    ...inside('core', 'workspace operations jobs http cli'),
    ...inside(
      'services',
      'models knowledge language matching turns memory testing prompts releases bots import access',
    ),
    ...inside(
      'serving',
      'queue insights channels inbox uploads media results people chat-api openai widget timers',
    ),
    'app',
  ],
  web: [
    'browser',
    'widget',
    ...inside('kit', 'ui chat api bot editor nav forms'),
    ...inside(
      'features',
      'access files models matching tables knowledge names language prompts simulator memory',
    ),
    ...inside('features', 'tools tests deploy inbox results insights settings flow'),
    ...inside('app', 'screens guide palette home shell'),
  ],
};

/** Tests drive the whole product, so they may import anything. */
const TESTS = '\\.test\\.tsx?$|/test-support/|/fixtures/';

/** @param {string} root @param {string[]} order */
function rulesFor(root, order) {
  /** @param {string[]} names */
  const anyOf = (names) => `^${root}/(${names.join('|')})/`;
  const inAFolder = `^${root}/[^/]+/`;
  const oneWay = order.map((folder, index) => ({
    name: 'imports-run-down',
    comment: 'A folder may import only the folders that stand before it in scripts/floors.js.',
    from: { path: anyOf([folder]) },
    to: { path: inAFolder, pathNot: anyOf(order.slice(0, index + 1)) },
  }));
  const listed = {
    name: 'folder-has-a-floor',
    comment: 'Give this folder its place in scripts/floors.js.',
    from: { path: inAFolder, pathNot: anyOf(order) },
    to: {},
  };
  return [...oneWay, listed];
}

const looseFiles = {
  name: 'loose-files-lie-lowest',
  comment: 'The files at the top of shared/ lie below all of its folders.',
  from: { path: '^shared/[^/]+$' },
  to: { path: '^shared/[^/]+/' },
};

const widgetStandsAlone = {
  name: 'widget-stays-out-of-the-kit',
  comment: 'The widget is written in Preact, and only the screen that previews it may import it.',
  from: { path: '^web/', pathNot: '^web/(widget|features/deploy)/' },
  to: { path: '^web/widget/' },
};

/** @public dependency-cruiser reads it. */
export default {
  forbidden: [
    ...Object.entries(folders).flatMap(([root, order]) => rulesFor(root, order)),
    looseFiles,
    widgetStandsAlone,
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    exclude: { path: `node_modules|${TESTS}` },
    skipAnalysisNotInRules: true,
  },
};
