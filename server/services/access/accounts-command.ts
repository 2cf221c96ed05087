import { ROLES, type Role } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import { type Command, Option } from 'commander';
import type { Database } from '../../base/database/schema';
import { parsedBy } from '../../core/cli/arguments';
import { type CommonOptions, inform, print, printJson } from '../../core/cli/output';
import { exposureOf } from '../../core/http/exposure';
import { Workspace } from '../../core/workspace/workspace';
import { emailSchema, listAccounts, removeAccount, requireAccount } from './accounts';
import { invite, type MadeLink, makeResetLink } from './links';

interface Options extends CommonOptions {
  publicUrl?: string;
}

export function define(command: Command): void {
  const inDir = (sub: Command): Command => sub.argument('[dir]', "the studio's folder", '.');
  const forPerson = (name: string, description: string): Command =>
    inDir(command.command(name).description(description).argument('<email>', 'whose', parsedBy(emailSchema)));
  const withUrl = (sub: Command): Command =>
    sub.option('--public-url <url>', "the studio's address, for the link (default: $REPARTEE_PUBLIC_URL)");

  inDir(command.command('list').description('list the accounts')).action(list);
  withUrl(forPerson('invite', 'print a one-time link that makes an account'))
    .addOption(new Option('--role <role>', 'what they may do').choices(ROLES).default('editor'))
    .action((email: string, dir: string, options: Options & { role: Role }) =>
      printLink(dir, options, (db, origin) => invite(db, { origin }, email, options.role)),
    );
  withUrl(forPerson('reset', 'print a one-time link that sets a password and signs in')).action(
    (email: string, dir: string, options: Options) =>
      printLink(dir, options, async (db, origin) =>
        makeResetLink(db, { origin }, await requireAccount(db, 'email', email)),
      ),
  );
  forPerson('remove', 'remove an account, and end its sessions').action(remove);
}

async function withAccounts(
  dir: string,
  { publicUrl }: Options,
  work: (db: Database, origin: string) => Promise<void>,
) {
  const workspace = new Workspace(dir, { exposure: { publicUrl } });
  try {
    if (!workspace.hasDatabase)
      throw new ReparteeError(
        'database_not_found',
        `No studio has run in ${dir}. Name its folder, or set DATABASE_URL.`,
      );
    const origin = exposureOf(workspace).publicUrl ?? '';
    await work(await workspace.database(), origin);
  } finally {
    await workspace.close();
  }
}

function list(dir: string, options: Options): Promise<void> {
  return withAccounts(dir, options, async (db) => {
    const accounts = await listAccounts(db);
    if (options.json) return printJson({ accounts });
    for (const { email, role, name } of accounts) print(`${email}\t${role}\t${name}`);
    if (accounts.length === 0) print('There are no accounts.');
  });
}

function printLink(dir: string, options: Options, make: (db: Database, origin: string) => Promise<MadeLink>) {
  return withAccounts(dir, options, async (db, origin) => {
    const link = await make(db, origin);
    if (options.json) return printJson(link);
    inform(
      `${origin ? 'Open this link' : "Add this to the studio's address"}. It works once, until ${link.expires}.`,
    );
    print(link.url);
  });
}

function remove(email: string, dir: string, options: Options): Promise<void> {
  return withAccounts(dir, options, async (db) => {
    await removeAccount(db, (await requireAccount(db, 'email', email)).id);
    if (options.json) printJson({ removed: email });
    else print(`Removed ${email}.`);
  });
}
