import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tasks } from './tasks';

// Unit tests run a task without this list, so only the built product would miss one.
it('lists every task that a service defines, each under a name of its own', async () => {
  const services = join(import.meta.dirname, '../services');
  const files = readdirSync(services, { recursive: true }).filter((file) =>
    file.endsWith('task-definitions.ts'),
  );
  const modules = await Promise.all(files.map((file) => import(join(services, file))));
  const defined = modules.flatMap((module) => Object.values(module));
  expect(new Set(tasks)).toEqual(new Set(defined));
  expect(new Set(tasks.map(({ name }) => name)).size).toBe(defined.length);
});
