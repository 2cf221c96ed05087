import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, onTestFinished } from 'vitest';
import type { DatabaseLocation } from '../base/database/location';
import { Workspace } from '../core/workspace/workspace';
import { freshPostgres, type TestDatabase } from './postgres';
import { temporaryFolder, testWorkspace } from './workspace';

export type StorageKind = 'sqlite' | 'postgres';

/** A database that is dropped when the test ends. */
export async function testPostgres(options?: string): Promise<TestDatabase> {
  const database = await freshPostgres(options);
  onTestFinished(() => database.drop());
  return database;
}

/** Runs a suite on both databases. `open` is `testWorkspace`, with a fresh database at each call. */
export function describeStorage(
  name: string,
  suite: (open: typeof testWorkspace, kind: StorageKind) => void,
) {
  describe.each(['sqlite', 'postgres'] as const)(`${name} on %s`, (kind) => {
    suite(async (files, env, ...rest) => {
      const DATABASE_URL = kind === 'postgres' ? (await testPostgres()).url : '';
      return testWorkspace(files, { ...env, DATABASE_URL }, ...rest);
    }, kind);
  });
}

/** The same database as another `serve` process has it: with its own connections, and no bot files. */
export function anotherProcess(workspace: Workspace): Workspace {
  const isShared = workspace.databaseLocation.kind === 'sqlite';
  const dir = isShared ? join(workspace.dir, 'empty') : temporaryFolder({ '.repartee/.gitignore': '*\n' });
  mkdirSync(dir, { recursive: true });
  const other = new Workspace(dir, workspace.options);
  onTestFinished(() => other.close());
  return other;
}

/** Where nothing has been stored or migrated yet. */
export async function testLocation(kind: StorageKind): Promise<DatabaseLocation> {
  return kind === 'sqlite'
    ? { kind, file: join(temporaryFolder(), 'test.db') }
    : { kind, url: (await testPostgres()).url };
}
