import { csvLines, writeCsv } from '@repartee/shared/files/table';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { textStream } from '../../core/http/text-stream';
import { findChat } from '../queue/chats';
import type { Entry } from '../queue/entry';
import { entriesAfter } from '../queue/transcript';
import { shownEntry } from './conversation';
import { messagesIn } from './messages';
import { summaryOf } from './summary';

const BATCH = 200;
const COLUMNS = [
  ...['conversation', 'channel', 'person', 'name', 'time', 'from', 'by', 'text'],
  ...['release', 'intent', 'missed', 'answer', 'error', 'rating'],
];

/** A conversation that is deleted meanwhile is left out. */
async function* chatsNamed(db: Database, bot: string, ids: readonly string[]): AsyncGenerator<ChatRow> {
  for (const id of ids) {
    const chat = await findChat(db, { bot, id });
    if (chat) yield chat;
  }
}

async function* batchesOf(db: Database, chat: ChatRow): AsyncGenerator<Entry[]> {
  for (let after = 0; after < chat.applied; ) {
    const entries = await entriesAfter(db, chat, after, BATCH);
    if (entries.length > 0) yield entries;
    after = entries.at(-1)?.position ?? chat.applied;
  }
}

/** A row for each message. What happened in a turn stands on its first. */
async function* exportCsv(db: Database, bot: string, ids: readonly string[]): AsyncGenerator<string> {
  yield writeCsv(COLUMNS, []);
  for await (const chat of chatsNamed(db, bot, ids)) {
    const { id: conversation, channel, person, name } = chat;
    const rowsOf = (entry: Entry) => {
      const { time, release, intent, answer, error, rating, body } = entry;
      const facts = { intent, missed: entry.missed === 1, answer, error, rating };
      return messagesIn(entry).map((message, index) => ({
        ...{ conversation, channel, person, name, time, release, by: body.by ?? null, ...message },
        ...(index === 0 && facts),
      }));
    };
    for await (const entries of batchesOf(db, chat)) yield csvLines(COLUMNS, entries.flatMap(rowsOf));
  }
}

/** Whole events and replies, without traces. */
async function* exportJson(db: Database, bot: string, ids: readonly string[]): AsyncGenerator<string> {
  let separator = '';
  yield '{"conversations":[';
  for await (const chat of chatsNamed(db, bot, ids)) {
    const { user, vars } = JSON.parse(chat.state);
    yield `${separator}\n${JSON.stringify({ ...summaryOf(chat), user, vars }).slice(0, -1)},"entries":[`;
    separator = '';
    for await (const entries of batchesOf(db, chat)) {
      yield separator +
        entries.map((entry) => `\n${JSON.stringify({ ...shownEntry(entry), turn: undefined })}`).join(',');
      separator = ',';
    }
    yield ']}';
    separator = ',';
  }
  yield '\n]}\n';
}

export function exportStream(
  format: 'csv' | 'json',
  ...what: Parameters<typeof exportCsv>
): ReadableStream<Uint8Array> {
  return textStream((format === 'csv' ? exportCsv : exportJson)(...what));
}
