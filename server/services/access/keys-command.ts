import type { Command } from 'commander';
import type { Database } from '../../base/database/schema';
import { parsedBy } from '../../core/cli/arguments';
import { type CommonOptions, inform, print, printJson } from '../../core/cli/output';
import { encryptStored } from '../../core/workspace/settings/encryption';
import { BOT_ARGUMENT, withReleases } from '../releases/commands/with-releases';
import { createKey, keyNameSchema, listKeys, revokeKey } from './keys';
import { readSigningSecret, rotateSigningSecret } from './signed-user';

export function define(command: Command): void {
  const onBot = (name: string, description: string): Command =>
    command.command(name).description(description).argument('<bot>', BOT_ARGUMENT);

  onBot('create', 'make a key, and print it this once')
    .argument('<name>', 'what it is for', parsedBy(keyNameSchema))
    .action(create);
  onBot('list', "list a bot's keys").action(list);
  onBot('revoke', 'revoke a key, on every server at once')
    .argument('<name>', 'its name or id')
    .action(revoke);
  onBot('secret', 'print the secret with which a site signs its users, making it if need be')
    .option('--rotate', 'replace it first')
    .option('--keep-old', 'with --rotate, honour the old one for a day')
    .action(secret);
}

function withKeys(bot: string, options: CommonOptions, work: (db: Database, id: string) => Promise<void>) {
  return withReleases(bot, options, async (workspace, id) => work(await workspace.database(), id));
}

function create(bot: string, name: string, options: CommonOptions): Promise<void> {
  return withKeys(bot, options, async (db, id) => {
    const made = await createKey(db, id, name);
    if (options.json) return printJson(made);
    inform('Copy the key now: only its hash is kept.');
    print(made.key);
  });
}

function list(bot: string, options: CommonOptions): Promise<void> {
  return withKeys(bot, options, async (db, id) => {
    const keys = await listKeys(db, id);
    if (options.json) return printJson({ keys });
    for (const { name, ending, last_used } of keys)
      print(`${name}\t…${ending}\tlast used: ${last_used ?? 'never'}`);
    if (keys.length === 0) print('The bot has no keys.');
  });
}

function revoke(bot: string, name: string, options: CommonOptions): Promise<void> {
  return withKeys(bot, options, async (db, id) => {
    await revokeKey(db, id, name);
    if (options.json) printJson({ revoked: name });
    else print(`Revoked ${name}.`);
  });
}

function secret(
  bot: string,
  options: CommonOptions & { rotate?: boolean; keepOld?: boolean },
): Promise<void> {
  return withReleases(bot, options, async (workspace, id) => {
    await encryptStored(workspace);
    const db = await workspace.database();
    if (options.rotate || !(await readSigningSecret(db, id)))
      await rotateSigningSecret(db, id, !!options.keepOld);
    const signing = await readSigningSecret(db, id);
    if (options.json) printJson({ signing });
    else print(signing?.secret ?? '');
  });
}
