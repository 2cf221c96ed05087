import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { examplesDir } from '../../base/files/package-paths';
import { Workspace } from '../../core/workspace/workspace';

export function exampleIds(): string[] {
  return existsSync(examplesDir) ? new Workspace(examplesDir).botIds() : [];
}

export function exampleDir(id: string): string {
  if (exampleIds().includes(id)) return join(examplesDir, id);
  throw new ReparteeError(
    'example_not_found',
    `There is no example named ${JSON.stringify(id)}. Choose from: ${exampleIds().join(', ')}.`,
  );
}
