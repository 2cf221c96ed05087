import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { groupBy } from '@repartee/shared/group-by';
import type { Command } from 'commander';
import { writeAtomic } from '../../base/files/atomic';
import { type CommonOptions, print, printJson, warn } from '../../core/cli/output';
import { readTextFile } from '../../core/cli/read-text-file';
import { withBot } from '../../core/cli/with-bot';
import { countJobs } from '../../core/jobs/store';
import { listPeople } from '../../services/memory/store';
import { erasePerson, exportPerson, importDiaries, requireMemory } from './personal-data';

export function define(command: Command): void {
  const onBot = (name: string, description: string): Command =>
    command.command(name).description(description).argument('<bot>', "the bot's folder");
  const onPerson = (name: string, description: string): Command =>
    onBot(name, description).argument('<user>', "the person's id");

  onBot('list', 'list the people that the bot remembers').action(list);
  onPerson('show', "print a person's items and conversations").action(show);
  onPerson('export', 'write all that is stored about a person, with their memory as tomldiary files')
    .argument('[dir]', 'where to write', '.')
    .option('--nested', 'put the categories under a "preferences" key, where the tomldiary library looks')
    .action(exportFiles);
  onBot('import', "add tomldiary files to people's memory")
    .argument('<file...>', '<user>_preferences.toml or <user>_conversations.toml')
    .option('--user <id>', 'whose they are, if their names do not say')
    .action(importFiles);
  onPerson('erase', 'remove all that is stored about a person, for good')
    .option('--keep-inbox', 'keep their conversations with the published bot')
    .action(erase);
}

function list(bot: string, options: CommonOptions): Promise<void> {
  return withBot(bot, options, async (runtime) => {
    const people = await listPeople(runtime);
    const jobs = await countJobs(await runtime.workspace.database(), runtime.id, 'memory');
    if (options.json) return printJson({ people, jobs });
    for (const { person, items, updated } of people) print(`${person}\titems: ${items}\t${updated}`);
    if (people.length === 0) print('The bot remembers nobody yet.');
    if (jobs.failed > 0) warn(`Updates that failed: ${jobs.failed}. ${jobs.error}`);
  });
}

function show(bot: string, user: string, options: CommonOptions): Promise<void> {
  return withBot(bot, options, async (runtime) => {
    const memory = await requireMemory(runtime, user);
    if (options.json) return printJson(memory);
    for (const [category, items] of groupBy(memory.items, (item) => item.category)) {
      print(category);
      for (const { text, count } of items) print(`  ${text}${count > 1 ? ` (${count} times)` : ''}`);
    }
    if (memory.conversations.length > 0) print('Conversations');
    for (const { created, turns, summary } of memory.conversations)
      print(`  ${created}  turns: ${turns}  ${summary}`);
  });
}

function exportFiles(
  bot: string,
  user: string,
  dir: string,
  options: CommonOptions & { nested?: boolean },
): Promise<void> {
  return withBot(bot, options, async (runtime) => {
    const exported = await exportPerson(runtime, user, options.nested);
    await mkdir(dir, { recursive: true });
    for (const file of exported)
      await writeAtomic(join(dir, file.name), 'text' in file ? file.text : file.bytes);
    const files = exported.map(({ name }) => join(dir, name));
    if (options.json) printJson({ files });
    else print(files.join('\n'));
  });
}

function importFiles(
  bot: string,
  paths: string[],
  options: CommonOptions & { user?: string },
): Promise<void> {
  // The encoding is that of the files being imported, not of the bot's own.
  return withBot(bot, {}, async (runtime) => {
    const files = await Promise.all(
      paths.map(async (path) => ({ name: resolve(path), text: await readTextFile(path, options.encoding) })),
    );
    const imported = await importDiaries(runtime, files, options.user);
    for (const warning of imported.warnings) warn(warning);
    if (options.json) return printJson(imported);
    print(
      `Imported for ${imported.people.join(', ')}. Items: ${imported.items}. Conversations: ${imported.conversations}.`,
    );
  });
}

function erase(bot: string, user: string, options: CommonOptions & { keepInbox?: boolean }): Promise<void> {
  return withBot(bot, options, async (runtime) => {
    await erasePerson(runtime, user, options.keepInbox);
    if (options.json) printJson({ erased: user });
    else print(`Erased ${user}.`);
  });
}
