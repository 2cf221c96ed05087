import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { planImport } from '@repartee/shared/import/prompts/plan';
import { distinctUploads } from '@repartee/shared/import/prompts/uploads';
import type { SourceFiles } from '@repartee/shared/import/source';
import { type ExportFormat, exportPrompts } from '@repartee/shared/prompts/exchange/export';
import type { Syntax } from '@repartee/shared/templates/template';
import { counted } from '@repartee/shared/text/wording';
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

/** Lists a folder when it is first asked for, as a lone file often names no other. */
function lazyFolder(folder: string): () => SourceFiles {
  let files: SourceFiles | undefined;
  return () => {
    files ??= new Map(
      [...listFolder(folder).files.keys()].map((name) => [name, () => readFileSync(join(folder, name))]),
    );
    return files;
  };
}

export function importFrom(
  bot: string,
  paths: string[],
  options: CommonOptions & { syntax?: Syntax },
): Promise<void> {
  return withPrompts(bot, options, async (runtime) => {
    const given = await Promise.all(paths.map(filesAt));
    const sources = distinctUploads(given);
    const folders = new Map(
      paths.flatMap((path, at) =>
        statSync(path).isFile() && !/\.zip$/i.test(path)
          ? [[given[at]?.[0]?.[1], lazyFolder(dirname(path))] as const]
          : [],
      ),
    );
    const folderOf = (path: string) => folders.get(sources.get(path))?.();
    const { changes, imported, datasets, unchanged, losses } = planImport(runtime.files, sources, {
      ...options,
      folderOf,
    });
    if (changes.size + unchanged === 0)
      throw new ReparteeError('nothing_imported', ['No prompt could be imported.', ...losses].join('\n'));
    await runtime.write(changes);
    for (const loss of losses) warn(loss);
    if (options.json) return printJson({ imported, datasets, unchanged, losses });
    for (const { name, version } of imported) print(`Imported ${name}@${version}.`);
    for (const { name, rows } of datasets)
      print(`Imported the data set ${name}, with ${counted(rows, 'row')}.`);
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
