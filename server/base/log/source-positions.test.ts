import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../test-support/workspace';
import { withSourcePositions } from './source-positions';

// From its fifth column on, the script's second line is the source's third line, from its third column.
const map = JSON.stringify({ version: 3, sources: ['../server/turn.ts'], names: [], mappings: 'AAAA;IAEE' });

it('names the line and column of the source, in a folder of any name', () => {
  const dir = join(temporaryFolder({ 'Ёж (2)/dist/a.js.map': map }), 'Ёж (2)');
  const stack = `Error: no\n    at run (${pathToFileURL(join(dir, 'dist/a.js'))}:2:5)`;
  expect(withSourcePositions(stack)).toBe(`Error: no\n    at run (${join(dir, 'server/turn.ts')}:3:3)`);
});

it('keeps a position whose map is missing, damaged or silent on that line', () => {
  const dir = pathToFileURL(temporaryFolder({ 'damaged.js.map': map.slice(0, 20), 'a.js.map': map }));
  const stack = `Error: no\n    at ${dir}/missing.js:2:5\n    at ${dir}/damaged.js:2:5\n    at ${dir}/a.js:9:5`;
  expect(withSourcePositions(stack)).toBe(stack);
});
