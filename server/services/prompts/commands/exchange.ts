import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { type ExportFormat, exportPrompts } from '@repartee/shared/prompts/exchange/export';
import { distinctUploads, planImport } from '@repartee/shared/prompts/exchange/import';
import type { Syntax } from '@repartee/shared/templates/template';
import { writeTogether } from '../../../base/files/atomic';
import { listFolder } from '../../../base/files/walk';
import { readZip } from '../../../base/files/zip';
import { readNamedFile } from '../../../core/cli/named-file';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import { withPrompts } from './failure';

/** Each file's name keeps the folders above it, as those may hold a prompt's name and version. */
async function filesAt(path: string): Promise<[string, Uint8Array][]> {
  if (/\.zip$/i.test(path)) return [...(await readZip(await readNamedFile(path)))];
  const isFolder = statSync(path).isDirectory();
  const place = resolve(path);
  const named = join(basename(dirname(place)), basename(place));
  const inside = isFolder ? [...listFolder(path).files.keys()] : [''];
  const found: [string, Uint8Array][] = [];
  for (const name of inside)
    found.push([join(named, name).replaceAll('\\', '/'), await readNamedFile(join(path, name))]);
  return found;
}

export function importFrom(
  bot: string,
  paths: string[],
  options: CommonOptions & { syntax?: Syntax },
): Promise<void> {
  return withPrompts(bot, options, async (runtime) => {
    const sources = distinctUploads(await Promise.all(paths.map(filesAt)));
    const { changes, imported, unchanged, losses } = planImport(runtime.files, sources, options);
    if (imported.length + unchanged === 0)
      throw new ReparteeError('nothing_imported', ['No prompt could be imported.', ...losses].join('\n'));
    await runtime.write(changes);
    for (const loss of losses) warn(loss);
    if (options.json) return printJson({ imported, unchanged, losses });
    for (const { name, version } of imported) print(`Imported ${name}@${version}.`);
    if (unchanged) print(`The bot already had ${unchanged} of the versions.`);
  });
}

export function exportTo(
  bot: string,
  out: string,
  names: string[],
  options: CommonOptions & { format?: ExportFormat; force?: boolean },
): Promise<void> {
  const isYaml = /\.ya?ml$/i.test(out);
  const format = options.format ?? (isYaml ? 'template-manager' : 'promptdepot');
  return withPrompts(bot, options, async (runtime) => {
    const { files, losses } = exportPrompts(runtime.files, format, names);
    const placed = new Map(
      Array.from(files, ([path, text]) => [
        isYaml && format === 'template-manager' ? out : join(out, path),
        text,
      ]),
    );
    const taken = options.force ? undefined : [...placed.keys()].find((path) => existsSync(path));
    if (taken)
      throw new ReparteeError(
        'file_exists',
        `${taken} exists. Choose another place, or add --force to replace it.`,
      );
    await writeTogether(placed);
    for (const loss of losses) warn(loss);
    if (options.json) printJson({ files: [...placed.keys()], losses });
    else for (const path of placed.keys()) print(`Wrote ${path}.`);
  });
}
