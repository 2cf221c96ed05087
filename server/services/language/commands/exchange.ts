import { readFile, stat } from 'node:fs/promises';
import type { Bot } from '@repartee/shared/bot/bot';
import { ReparteeError } from '@repartee/shared/errors';
import { type ExportFormatName, exportFormats } from '@repartee/shared/nlu/exchange/export';
import type { Material } from '@repartee/shared/nlu/exchange/material';
import { describeAdded, mergeMaterials } from '@repartee/shared/nlu/exchange/merge';
import { readMaterial, refuseIfTooLarge } from '@repartee/shared/nlu/exchange/read';
import { writeNamedFile } from '../../../base/files/atomic';
import { type CommonOptions, inform, print, printJson, warn } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';

export interface LocaleOptions extends CommonOptions {
  locale?: string;
}

export async function readPath(bot: Bot, path: string, options: LocaleOptions): Promise<Material> {
  const stats = await stat(path);
  if (stats.isDirectory())
    throw new ReparteeError('invalid_path', `${path} is a folder. Name the files in it.`);
  refuseIfTooLarge(path, stats.size);
  return readMaterial(bot, path, await readFile(path), options);
}

export function importFiles(dir: string, paths: string[], options: LocaleOptions): Promise<void> {
  // The encoding is that of the files being imported, not of the bot's own.
  return withBot(dir, {}, async (runtime) => {
    const materials: Material[] = [];
    for (const path of paths) materials.push(await readPath(runtime.draft, path, options));
    const { changes, summary } = mergeMaterials(runtime.draft, materials);
    if (changes.size > 0) await runtime.write(changes);
    for (const warning of summary.warnings) warn(warning);
    if (options.json) return printJson(summary);
    const skipped = summary.duplicates ? ` Duplicate examples skipped: ${summary.duplicates}.` : '';
    print(
      (changes.size
        ? `Added ${describeAdded(summary.added)} to ${summary.files.join(', ')}.`
        : 'Nothing new to add.') + skipped,
    );
  });
}

export function exportFile(
  dir: string,
  path: string | undefined,
  options: LocaleOptions & { format?: ExportFormatName },
): Promise<void> {
  return withBot(dir, options, async (runtime) => {
    const bot = runtime.requireBot();
    const { format = /\.ya?ml$/i.test(path ?? '') ? 'rasa' : 'csv', locale = bot.settings.language } =
      options;
    const { text, notes } = exportFormats[format].write(bot, locale);
    for (const note of notes) warn(note);
    if (path) await writeNamedFile(path, text);
    if (options.json) printJson({ ...(path ? { file: path } : { text }), warnings: notes });
    else if (path) inform(`Wrote ${path}.`);
    else process.stdout.write(text);
  });
}
