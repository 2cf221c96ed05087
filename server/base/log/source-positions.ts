import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const POSITION = /(file:\/\/\/\S+\.js):(\d+):(\d+)/g;

/** By the script's URL. */
const maps = new Map<string, SourceMap>();

/**
 * Rewrites a stack's positions in the bundle, a worker's included, as positions in the source.
 * Node's own --enable-source-maps would read every map at each start; this reads one when a stack needs it.
 */
export function withSourcePositions(stack: string): string {
  return stack.replace(POSITION, (position, script: string, line: string, column: string) => {
    const entry = mapOf(script)?.findEntry(Number(line) - 1, Number(column) - 1);
    // For a line that the bundler wrote itself, the entry found is that of an earlier line.
    if (!entry || !('generatedLine' in entry) || entry.generatedLine !== Number(line) - 1) return position;
    if (!entry.originalSource) return position;
    const source = resolve(dirname(fileURLToPath(script)), entry.originalSource);
    return `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  });
}

function mapOf(script: string): SourceMap | undefined {
  try {
    const map = maps.get(script) ?? new SourceMap(JSON.parse(readFileSync(new URL(`${script}.map`), 'utf8')));
    maps.set(script, map);
    return map;
  } catch {
    // Packages outside the bundle have no map, and their positions are right as they are.
    return undefined;
  }
}
