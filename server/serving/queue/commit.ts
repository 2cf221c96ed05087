import { statusOf } from '@repartee/shared/dialogue/handoff';
import { wordsOf } from '@repartee/shared/dialogue/outcome';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { nextDue } from '@repartee/shared/dialogue/time/pending';
import { idOf } from '@repartee/shared/memory/memory';
import { searchKey } from '@repartee/shared/text/search-key';
import type { Database } from '../../base/database/schema';
import type { ChatEntryRow, ChatRow } from '../../base/database/tables/chats';
import type { Workspace } from '../../core/workspace/workspace';
import { identity } from './chats';
import type { CommitListener } from './commit-listeners';
import { compiled, compiledChange } from './compiled';
import type { Entry, EntryBody } from './entry';
import { addressedChat } from './flushed-replies';
import { keepFormRun } from './form-runs';
import type { HandledInput } from './handle-input';
import { removeInput } from './input-store';
import { offersOf } from './offers';
import { patchBetween } from './state-patch';

/** The chat after an input, and the entry that it left, if any. */
export interface AppliedInput {
  chat: ChatRow;
  position: number;
  entry?: Entry;
}

function searchOf({ event = {}, title, replies }: EntryBody): string {
  const said = [event.text, title, event.attachment?.name, wordsOf(replies)];
  return searchKey(said.filter(Boolean).join(' '));
}

function entryOf({ chat, before, input, time, dedupe, published, result }: HandledInput): Entry | undefined {
  const undo = result.state === before ? undefined : patchBetween(result.state, before);
  // Earlier states are rebuilt through the entries, so each change needs one.
  if (!result.entry && !undo) return undefined;
  const status = statusOf(result.state);
  const body = { replies: [], ...result.entry, status: status === chat.status ? undefined : status, undo };
  const { facts } = result;
  return {
    chat: chat.id,
    position: chat.applied + 1,
    bot: chat.bot,
    time,
    kind: input.kind,
    dedupe,
    release: published?.release ?? null,
    rating: null,
    counted: 0,
    missed: facts?.missed ? 1 : 0,
    nobody_came: facts?.nobodyCame ? 1 : 0,
    intent: facts?.intent ?? null,
    answer: facts?.answer ?? null,
    error: body.failure?.code ?? facts?.error ?? null,
    offers: offersOf(body.replies),
    search: searchOf(body),
    body,
  };
}

function nameOf({ name, first_name, last_name }: DialogueState['user']): string | undefined {
  const parts = typeof name === 'string' ? [name] : [first_name, last_name];
  return parts.filter((part) => typeof part === 'string').join(' ') || undefined;
}

const AFTER_FAILURE_MS = 60_000;
/** Later times are spelled with more digits, and would sort before all others. */
const LATEST = Date.UTC(9999, 0);

function dueOf({ chat, published, result: { state } }: HandledInput): string | null {
  // An OpenAI client cannot be written to. What is due fires with its next message.
  if (chat.channel === 'openai') return null;
  // What is due may be what keeps failing.
  if (!published)
    return chat.due && new Date(Math.max(Date.parse(chat.due), Date.now() + AFTER_FAILURE_MS)).toISOString();
  const due = nextDue(published.runtime.requireBot(), state);
  return due === null ? null : new Date(Math.min(due - state.waited * 1000, LATEST)).toISOString();
}

function chatAfter(handled: HandledInput, entry: Entry | undefined): ChatRow {
  const { chat, result } = handled;
  const { state } = result;
  const person = idOf(state.user) ?? chat.person;
  const name = chat.name ?? nameOf(state.user) ?? null;
  return {
    ...chat,
    ...((person !== chat.person || name !== chat.name) && identity(person, name)),
    applied: chat.applied + 1,
    status: statusOf(state),
    due: dueOf(handled),
    updated: entry && (entry.kind === 'event' || entry.body.replies.length > 0) ? entry.time : chat.updated,
    last_heard: entry?.kind === 'event' ? entry.time : chat.last_heard,
    state: JSON.stringify(state),
  };
}

const moveOn = compiledChange((db, chat: ChatRow) => {
  const { id, applied, status, due, updated, last_heard, state } = chat;
  return db
    .updateTable('chats')
    .set({ applied, status, due, updated, last_heard, state })
    .where('id', '=', id)
    .where((eb) => eb('applied', '+', 1), '=', applied);
});

const rename = compiled((db, { id, person, name, search }: ChatRow) =>
  db.updateTable('chats').set({ person, name, search }).where('id', '=', id),
);

const insertEntry = compiled((db, row: ChatEntryRow) => {
  const { chat, position, bot, time, kind, release, dedupe, rating, counted } = row;
  const { missed, nobody_came, intent, answer, error, offers, search, body } = row;
  return db.insertInto('chat_entries').values({
    ...{ chat, position, bot, time, kind, release, dedupe, rating, counted },
    ...{ missed, nobody_came, intent, answer, error, offers, search, body },
  });
});

/** Gives what to call once it is on disk, or undefined if another process has applied the input. */
type WriteCommit = (transaction: Database) => Promise<(() => void)[] | undefined>;

/** Works out what an input leaves behind, so that the transaction has only to write it. */
export function prepareCommit(
  workspace: Workspace,
  handled: HandledInput,
  listeners: CommitListener[],
): { applied: AppliedInput; write: WriteCommit } {
  const { result, published } = handled;
  const entry = entryOf(handled);
  const chat = chatAfter(handled, entry);
  const position = chat.applied;
  return {
    applied: { chat, position, entry },
    async write(transaction) {
      if (!(await moveOn(transaction, chat))) return undefined;
      await removeInput(transaction, { bot: chat.bot, chat: chat.id, position });
      if (chat.person !== handled.chat.person || chat.name !== handled.chat.name)
        await rename(transaction, chat);
      if (entry) {
        await insertEntry(transaction, { ...entry, body: JSON.stringify(entry.body) });
        for (const run of entry.body.turn?.forms ?? []) await keepFormRun(transaction, entry, run);
      }
      await result.alongside?.(transaction);
      const afterwards = [result.afterwards];
      if (entry && chat.channel !== 'web' && chat.channel !== 'openai') {
        const { input, flushed } = handled;
        const commit = {
          workspace,
          runtime: published?.runtime,
          chat: addressedChat(chat, input),
          entry,
          flushed,
        };
        for (const listener of listeners) afterwards.push(await listener(transaction, commit));
      }
      return afterwards.filter((call) => call !== undefined);
    },
  };
}
