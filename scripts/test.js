// npm test [-- lint|types|unit|e2e [arguments for that runner]]
import { installedPostgres, packagedPostgres } from './postgres/binaries.js';
import { buildAll } from './steps/bundle.js';
import { ensureChromium } from './steps/chromium.js';
import { install } from './steps/install.js';
import { fail, succeeds, tool } from './steps/run.js';

const PROJECTS = ['shared', 'server', 'web', 'bench', 'scripts'];

/** @type {Record<string, (args: string[]) => boolean>} */
const stages = {
  lint: (args) =>
    [
      succeeds([tool('biome'), 'check', '--error-on-warnings', ...args]),
      succeeds([
        tool('depcruise'),
        '--config',
        'scripts/floors.js',
        '-T',
        'err-long',
        'shared',
        'server',
        'web',
      ]),
      succeeds([tool('knip'), '--no-progress']),
    ].every(Boolean),
  types: (args) =>
    (args.length ? args : PROJECTS).map((project) => succeeds([tool('tsc'), '-p', project])).every(Boolean),
  unit: (args) => succeeds([tool('vitest'), 'run', ...args]),
  e2e(args) {
    buildAll();
    const env = { ...process.env, REPARTEE_CHROMIUM: ensureChromium() };
    return succeeds([tool('playwright', 'e2e'), 'test', '--config', 'e2e', ...args], { env });
  },
};

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(stages, only)) {
  fail(`There is no stage "${only}". Choose from: ${Object.keys(stages).join(', ')}.`);
}

install({ tools: true });
// Fetched now, so that no test's time runs out while it waits for a download.
if (only !== 'lint' && only !== 'types' && !installedPostgres()) packagedPostgres();
const failed = [];
for (const [name, stage] of Object.entries(stages)) {
  if (only && only !== name) continue;
  console.log(`\n== ${name}`);
  if (!stage(args)) failed.push(name);
}
if (failed.length) fail(`\nFailed: ${failed.join(', ')}`);
