import { statusOf } from '@repartee/shared/dialogue/handoff';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { nextDue } from '@repartee/shared/dialogue/time/pending';
import { idOf } from '@repartee/shared/memory/memory';
import { wordsOf } from '@repartee/shared/testing/outcome';
import { searchKey } from '@repartee/shared/text/search-key';
import type { Database } from '../../base/database/tables';
import type { ChatEntryRow, ChatRow } from '../../base/database/tables/chats';
import type { Workspace } from '../../core/workspace/workspace';
import type { Published } from '../../services/releases/published';
import { identity } from './chats';
import { commitListeners } from './commit-listeners';
import { compiled } from './compiled';
import type { Entry, EntryBody } from './entry';
import type { Outcome } from './handler';
import { removeInput } from './input-store';
import { offersOf } from './offers';
import { patchBetween } from './state-patch';

/** An input that has been run, on the chat as it then was. */
export interface Run {
  chat: ChatRow;
  before: DialogueState;
  input: Pick<Entry, 'kind' | 'time' | 'dedupe'>;
  address: unknown;
  /** Absent when the input was given up. */
  published?: Published;
  outcome: Omit<Outcome, 'entry'> & { entry?: EntryBody };
}

/** The chat after an input, and the entry that it left, if any. */
export interface Applied {
  chat: ChatRow;
  position: number;
  entry?: Entry;
}

function searchOf({ event = {}, title, replies }: EntryBody): string {
  const said = [event.text, title, event.attachment?.name, wordsOf(replies)];
  return searchKey(said.filter(Boolean).join(' '));
}

function entryOf({ chat, before, input, published, outcome }: Run): Entry | undefined {
  const undo = outcome.state === before ? undefined : patchBetween(outcome.state, before);
  // Earlier states are rebuilt through the entries, so each change needs one.
  if (!outcome.entry && !undo) return undefined;
  const status = statusOf(outcome.state);
  const body = { replies: [], ...outcome.entry, status: status === chat.status ? undefined : status, undo };
  const { facts } = outcome;
  return {
    chat: chat.id,
    position: chat.applied + 1,
    bot: chat.bot,
    time: input.time,
    kind: input.kind,
    dedupe: input.dedupe,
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

function dueOf({ chat, published, outcome: { state } }: Run): string | null {
  // An OpenAI client cannot be written to. What is due fires with its next message.
  if (chat.channel === 'openai') return null;
  // What is due may be what keeps failing.
  if (!published)
    return chat.due && new Date(Math.max(Date.parse(chat.due), Date.now() + AFTER_FAILURE_MS)).toISOString();
  const due = nextDue(published.runtime.requireBot(), state);
  return due === null ? null : new Date(Math.min(due - state.waited * 1000, LATEST)).toISOString();
}

function chatAfter(run: Run, entry: Entry | undefined): ChatRow {
  const { chat, outcome } = run;
  const { state } = outcome;
  const person = idOf(state.user) ?? chat.person;
  const name = chat.name ?? nameOf(state.user) ?? null;
  return {
    ...chat,
    ...((person !== chat.person || name !== chat.name) && identity(person, name)),
    applied: chat.applied + 1,
    status: statusOf(state),
    due: dueOf(run),
    updated: entry && (entry.kind === 'event' || entry.body.replies.length > 0) ? entry.time : chat.updated,
    last_heard: entry?.kind === 'event' ? entry.time : chat.last_heard,
    state: JSON.stringify(state),
  };
}

const moveOn = compiled((db, chat: ChatRow) => {
  const { id, applied, status, due, updated, last_heard, state } = chat;
  return db
    .updateTable('chats')
    .set({ applied, status, due, updated, last_heard, state })
    .where('id', '=', id)
    .where((eb) => eb('applied', '+', 1), '=', applied)
    .returning('applied');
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

export interface Commit extends Applied {
  /** Gives what to call once it is on disk, or undefined if another process has applied the input. */
  write(transaction: Database): Promise<(() => void)[] | undefined>;
}

export function prepareCommit(workspace: Workspace, run: Run, listeners = commitListeners): Commit {
  const { outcome, published } = run;
  const entry = entryOf(run);
  const chat = chatAfter(run, entry);
  const position = chat.applied;
  return {
    chat,
    position,
    entry,
    async write(transaction) {
      const [passed] = await moveOn(transaction, chat);
      if (!passed) return undefined;
      await removeInput(transaction, { chat: chat.id, position });
      if (chat.person !== run.chat.person || chat.name !== run.chat.name) await rename(transaction, chat);
      if (entry) await insertEntry(transaction, { ...entry, body: JSON.stringify(entry.body) });
      await outcome.alongside?.(transaction);
      const afterwards = [outcome.afterwards];
      if (entry && chat.channel !== 'web' && chat.channel !== 'openai') {
        const address = run.address === undefined ? chat.address : JSON.stringify(run.address);
        const commit = { workspace, runtime: published?.runtime, chat: { ...chat, address }, entry };
        for (const listener of listeners) afterwards.push(await listener(transaction, commit));
      }
      return afterwards.filter((call) => call !== undefined);
    },
  };
}
