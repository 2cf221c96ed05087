import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

function testsIn(folder: string): string[] {
  return readdirSync(new URL(folder, import.meta.url), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testsIn(path);
    return /\.test\.tsx?$/.test(path) ? [path] : [];
  });
}

/** A test that replaces a module, or the globals, must load every module afresh. */
const needsOwnModules = (path: string) =>
  /vi\.(mock|doMock|resetModules)\(|@vitest-environment/.test(
    readFileSync(new URL(path, import.meta.url), 'utf8'),
  );

const isolated = ['shared', 'server', 'web', 'scripts'].flatMap(testsIn).filter(needsOwnModules);
const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    globalSetup: 'scripts/postgres/offer.js',
    maxWorkers: '100%',
    projects: [
      {
        // Loading the modules again for each file would take as long as all the tests do.
        test: {
          ...timeouts,
          name: 'unit',
          include: ['{shared,server,web,scripts}/**/*.test.{ts,tsx}'],
          exclude: ['**/node_modules/**', ...isolated],
          isolate: false,
        },
      },
      { test: { ...timeouts, name: 'isolated', include: isolated } },
    ],
  },
});
