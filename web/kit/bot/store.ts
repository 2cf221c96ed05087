import type { Bot } from '@repartee/shared/bot/bot';
import type { BotFiles, FileChanges } from '@repartee/shared/bot/files';
import { type LoadedBot, loadBot } from '@repartee/shared/bot/load';
import { useStore } from 'zustand';
import type { StudioEvent } from '../api/client';
import { type EventOf, useServerEvent } from '../api/events';
import { can, VIEW_ONLY } from '../ui/actor';
import { toast, toastError } from '../ui/toast';
import type { BotSession, SessionState } from './session';
import { sessionFor } from './sessions';

let openId = '';
let latest: LoadedBot | undefined;

/** Makes everything here refer to this bot. The shell calls it, and mounts the screens afresh. */
export function openBot(botId: string): void {
  openId = botId;
}

export function getBotId(): string {
  return openId;
}

/** The `param` of a call to the open bot's routes. The typed client does not escape it. */
export function botParam(): { bot: string } {
  return { bot: encodeURIComponent(openId) };
}

export function getSession(): BotSession {
  return sessionFor(openId);
}

export function useSession<Slice>(select: (state: SessionState) => Slice): Slice {
  return useStore(getSession().store, select);
}

function draftOf({ files }: SessionState): Bot {
  if (latest?.draft.files !== files) latest = loadBot(files, latest?.draft);
  return latest.draft;
}

/** All that can be read of the bot as it is being edited, broken files or not. Its `files` are the text. */
export function getBot(): Bot {
  return draftOf(getSession().state);
}

export function useBot(): Bot {
  return useSession(draftOf);
}

/** Redraws only when the slice changes. `select` must not make a new object. */
export function useBotSlice<Slice>(select: (bot: Bot) => Slice): Slice {
  return useSession((state) => select(draftOf(state)));
}

export function useFiles(): BotFiles {
  return useSession((state) => state.files);
}

export function useFile(path: string): string | undefined {
  return useSession((state) => state.files.get(path));
}

interface EditOptions {
  /** Quick edits in a row with the same key are undone as one. */
  coalesce?: string;
}

/** Applies an edit at once, makes it undoable and saves it. If `change` throws, shows why and gives false. */
export function edit(
  label: string,
  change: (files: BotFiles) => FileChanges,
  options: EditOptions = {},
): boolean {
  if (!can('editor')) {
    toast(VIEW_ONLY, { tone: 'info' });
    return false;
  }
  try {
    getSession().edit(label, change, options.coalesce);
    return true;
  } catch (error) {
    toastError(error);
    return false;
  }
}

/** An edit of one file. A file that does not exist reads as empty; null deletes it. */
export function editFile(
  label: string,
  path: string,
  change: (text: string) => string | null,
  options?: EditOptions,
): boolean {
  return edit(label, (files) => new Map([[path, change(files.get(path) ?? '')]]), options);
}

export const undo = (): void => stepHistory('undo');
export const redo = (): void => stepHistory('redo');

function stepHistory(direction: 'undo' | 'redo'): void {
  try {
    const label = getSession()[direction]();
    if (label) toast(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`, { tone: 'neutral' });
  } catch (error) {
    toastError(error);
  }
}

/** Await this before a request that reads the bot's files. It rejects if they could not be saved. */
export function saveNow(): Promise<void> {
  return getSession().save();
}

/** Await this after a request that wrote the bot's files, to have them before the server's event comes. */
export function refreshFiles(): Promise<void> {
  return getSession().refresh();
}

/** Hears the server's events about the open bot, and those about no bot in particular. */
export function useStudioEvent<Type extends StudioEvent['type']>(
  type: Type,
  listener: (event: EventOf<Type>) => void,
): void {
  useServerEvent(type, (event) => {
    if (!('bot' in event) || event.bot === openId) listener(event);
  });
}
