import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { examplesDir } from '../../base/files/package-paths';
import { Workspace } from '../../core/workspace/workspace';

/** The templates that New bot offers first, in order: each folder with its title. */
const gallery = new Map([
  ['restaurant', 'Booking'],
  ['faq', 'FAQ'],
  ['lead-capture', 'Lead capture'],
  ['survey', 'Survey'],
  ['shop', 'Shop'],
  ['assistant', 'Assistant'],
]);

/** Undefined for an example that is not in the gallery. */
export function templateTitle(id: string): string | undefined {
  return gallery.get(id);
}

/** The gallery's, then the others. */
export function exampleIds(): string[] {
  const ids = existsSync(examplesDir) ? new Workspace(examplesDir).botIds() : [];
  return [...new Set([...gallery.keys(), ...ids])].filter((id) => ids.includes(id));
}

/** On the command line, a template goes by its title. */
const nameOf = (id: string): string => templateTitle(id)?.toLowerCase().replaceAll(' ', '-') ?? id;

export function exampleNames(): string[] {
  return exampleIds().map(nameOf);
}

export function exampleDir(name: string): string {
  const id = exampleIds().find((one) => one === name || nameOf(one) === name);
  if (id) return join(examplesDir, id);
  throw new ReparteeError(
    'example_not_found',
    `There is no example named ${JSON.stringify(name)}. Choose from: ${exampleNames().join(', ')}.`,
  );
}
