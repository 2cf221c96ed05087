import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function packagesOf(manifest: string, ...fields: string[]): string[] {
  const json = JSON.parse(readFileSync(fromRoot(manifest), 'utf8'));
  return fields.flatMap((field) => Object.keys(json[field] ?? {}));
}

/** Each with its imports is one file, as many small ones compress worse and wait for each other. */
const firstLoaded = [
  { name: 'home', tags: ['$initial' as const], priority: 2 },
  { name: 'flow', test: /\b(bot-shell|flow-screen)\.tsx$/, priority: 1 },
];

async function studio(): Promise<UserConfig> {
  const { default: react } = await import('@vitejs/plugin-react');
  const { default: tailwind } = await import('@tailwindcss/vite');
  return {
    root: fromRoot('web'),
    // The studio's preview imports the widget, whose Preact components React's hot reload cannot replace.
    plugins: [react({ exclude: [/\/node_modules\//, /\/web\/widget\//] }), tailwind()],
    worker: { format: 'es' },
    // React Flow brings a stand-in for what React 19 has built in.
    resolve: { alias: { 'react-compiler-runtime': 'react/compiler-runtime' } },
    build: {
      outDir: fromRoot('dist/studio'),
      emptyOutDir: true,
      target: 'es2023',
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      // Monaco is large, and is loaded on demand.
      chunkSizeWarningLimit: 8000,
      rolldownOptions: {
        // React libraries carry directives such as "use client", which mean nothing in this bundle.
        checks: { moduleLevelDirective: false },
        output: { codeSplitting: { groups: firstLoaded } },
      },
    },
  };
}

/** One classic script with its styles inside, for any site's script tag. */
function widget(): UserConfig {
  return {
    publicDir: false,
    build: {
      outDir: fromRoot('dist/widget'),
      emptyOutDir: true,
      target: ['es2022', 'chrome111', 'safari16.4', 'firefox121'],
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: fromRoot('web/widget/main.ts'),
        output: { format: 'iife', entryFileNames: 'widget.js' },
      },
    },
  };
}

/** Bundles for Node. The root package's dependencies are native or read their own files, so they stay outside. */
function nodeProgram(entries: Record<string, string>, outDir: string, peers: string[] = []): UserConfig {
  const external = [...packagesOf('package.json', 'dependencies', 'optionalDependencies'), ...peers];
  return {
    publicDir: false,
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      outDir: fromRoot(outDir),
      emptyOutDir: true,
      target: 'node20.19',
      sourcemap: true,
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        input: { ...entries, worker: fromRoot('server/app/task-thread.ts') },
        // Flat, so that every chunk finds the worker and the package's root in the same place.
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          sourcemapExcludeSources: true,
        },
      },
    },
  };
}

function benchmark(topic: string): UserConfig {
  const peers = packagesOf('bench/package.json', 'dependencies', 'devDependencies');
  const published = peers.filter((name) => !name.startsWith('@repartee/'));
  return nodeProgram({ [topic]: fromRoot(`bench/${topic}.ts`) }, 'bench/dist', published);
}

export default defineConfig(({ mode }) => {
  if (mode === 'server') return nodeProgram({ cli: fromRoot('server/app/cli/main.ts') }, 'dist/server');
  if (mode === 'widget') return widget();
  if (mode.startsWith('bench-')) return benchmark(mode.slice('bench-'.length));
  return studio();
});
