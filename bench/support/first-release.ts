import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { loadBot } from '@repartee/shared/bot/load';
import type { emptyState } from '@repartee/shared/dialogue/state';
import type { runTurn } from '@repartee/shared/dialogue/turn';

export interface Engine {
  loadBot: typeof loadBot;
  emptyState: typeof emptyState;
  runTurn: typeof runTurn;
}

const COMMIT = '3fd0474';
const ENTRY = `export { loadBot } from './bot/load';
export { emptyState } from './dialogue/state';
export { runTurn } from './dialogue/turn';`;
const CONFIG = `export default {
  ssr: { noExternal: true },
  build: { ssr: 'engine.ts', rolldownOptions: { output: { codeSplitting: false } } },
};`;

/** The engine of 0.1.0, taken from this clone's history and bundled as today's is. */
export async function firstRelease(): Promise<Engine> {
  const dir = mkdtempSync(join(tmpdir(), 'repartee-'));
  const [archive, shared] = [join(dir, 'source.tar'), join(dir, 'shared')];
  try {
    execFileSync('git', ['archive', '--output', archive, COMMIT, 'shared', 'tsconfig.base.json']);
    execFileSync('tar', ['-xf', archive, '-C', dir]);
    symlinkSync(resolve('shared/node_modules'), join(shared, 'node_modules'));
    writeFileSync(join(shared, 'engine.ts'), ENTRY);
    writeFileSync(join(shared, 'vite.config.js'), CONFIG);
    const vite = resolve('node_modules/vite/bin/vite.js');
    execFileSync(process.execPath, [vite, 'build', '--configLoader', 'native'], { cwd: shared });
    return await import(pathToFileURL(join(shared, 'dist/engine.js')).href);
  } finally {
    rmSync(dir, { recursive: true });
  }
}
