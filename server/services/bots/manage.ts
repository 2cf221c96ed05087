import { lstatSync, renameSync } from 'node:fs';
import { cp, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { folderNameOf } from '@repartee/shared/bot/folder-name';
import { ReparteeError } from '@repartee/shared/errors';
import { temporaryBeside } from '../../base/files/atomic';
import { isReservedOnWindows } from '../../base/files/safe-path';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import { releasesOf } from '../releases/store';
import { type Contents, writeContents } from './contents';

/** Adds a bot, whole or not at all, in a new folder named after `name`. */
export async function addBot(workspace: Workspace, name: string, contents: Contents): Promise<BotRuntime> {
  requireFolderOfBots(workspace);
  const staging = temporaryBeside(join(workspace.dir, 'bot'));
  try {
    await writeContents(staging, contents);
    const id = freeId(workspace, name);
    renameSync(staging, join(workspace.dir, id));
    workspace.events.publish({ type: 'bots' });
    return await workspace.bot(id);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/** Moves a bot's folder to the trash in the state folder, and drops its caches and database rows. */
export async function deleteBot({ workspace, id, dir, cacheDir }: BotRuntime): Promise<void> {
  requireFolderOfBots(workspace);
  if ((await releasesOf(workspace, id)).live !== null) {
    throw new ReparteeError(
      'published_conflict',
      'This bot is live. Take it offline first, under Deploy. Deleting it also deletes its releases and conversations.',
    );
  }
  await workspace.closeBot(id);
  const trash = join(workspace.stateDir, 'trash');
  await mkdir(trash, { recursive: true });
  await move(dir, join(trash, `${id}-${new Date().toISOString().replace(/[:.]/g, '-')}`));
  // A request may have opened it again while it was being moved.
  await workspace.closeBot(id);
  workspace.events.publish({ type: 'bots' });

  await rm(cacheDir, { recursive: true, force: true });
  if (workspace.hasDatabase) {
    const { forgetBot } = await import('../../base/database/forget-bot');
    await forgetBot(await workspace.database(), id);
  }
}

function requireFolderOfBots(workspace: Workspace): void {
  if (!workspace.single) return;
  throw new ReparteeError(
    'single_bot',
    'The studio was started on one bot. To add or delete bots, start it on the folder above.',
  );
}

function freeId(workspace: Workspace, name: string): string {
  const slug = folderNameOf(name) || 'bot';
  const base = isReservedOnWindows(slug) ? `${slug}-bot` : slug;
  let id = base;
  for (let n = 2; lstatSync(join(workspace.dir, id), { throwIfNoEntry: false }); n++) id = `${base}-${n}`;
  return id;
}

async function move(from: string, to: string): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    // The state folder can lie above the workspace, on another disk.
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    await cp(from, to, { recursive: true, verbatimSymlinks: true });
    await rm(from, { recursive: true });
  }
}
