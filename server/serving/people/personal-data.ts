import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import { ReparteeError } from '@repartee/shared/errors';
import { fileStem, personNamedBy } from '@repartee/shared/memory/file-names';
import { idOf, type Memory } from '@repartee/shared/memory/memory';
import { mergeMemory } from '@repartee/shared/memory/merge';
import { readDiary, type TextFile, writeDiary } from '@repartee/shared/memory/tomldiary';
import { oneLine } from '@repartee/shared/text/wording';
import type { Database } from '../../base/database/schema';
import { scrubDeleted } from '../../base/database/scrub';
import { textStream } from '../../core/http/text-stream';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { changeMemory, readMemory } from '../../services/memory/store';
import {
  deleteConversation,
  listConversations,
  recordedTurnsOf,
} from '../../services/testing/simulator-chats/store';
import { exportStream } from '../inbox/export';
import { chatsOfPerson } from '../inbox/person';
import { deleteChats } from '../inbox/remove';
import { exporters } from '../results/export';
import { matchingRuns } from '../results/rows';
import { uploadsOfChats } from '../uploads/store';

export interface Imported {
  people: string[];
  items: number;
  conversations: number;
  warnings: string[];
}

function unknownPerson(person: string): ReparteeError {
  return new ReparteeError('person_not_found', `Nothing is stored about ${JSON.stringify(person)}.`);
}

export async function requireMemory(runtime: BotRuntime, person: string): Promise<Memory> {
  const { memory, revision } = await readMemory(runtime, person);
  if (revision === 0) throw unknownPerson(person);
  return memory;
}

/** The stored chats that the person took part in, with their own turns. */
async function chatsOf(
  runtime: BotRuntime,
  person: string,
): Promise<{ id: string; recordedTurns: RecordedTurn[] }[]> {
  const chats = [];
  for (const { id } of await listConversations(runtime)) {
    const recordedTurns = (await recordedTurnsOf(runtime, id)).filter(
      ({ after }) => (after.memory?.person ?? idOf(after.user)) === person,
    );
    if (recordedTurns.length > 0) chats.push({ id, recordedTurns });
  }
  return chats;
}

type ExportedFile = TextFile | { name: string; bytes: Uint8Array };

/** What they said to the published bot, entered in its forms, and uploaded. */
async function filesOfChats(
  db: Database,
  bot: string,
  stem: string,
  chats: string[],
): Promise<ExportedFile[]> {
  const textOf = (stream: ReadableStream) => new Response(stream).text();
  const files: ExportedFile[] = [
    { name: `${stem}_inbox.json`, text: await textOf(exportStream('json', db, bot, chats)) },
  ];
  if (await matchingRuns(db, bot, { chats }).select('id').limit(1).executeTakeFirst()) {
    const text = await textOf(textStream(exporters.json(db, bot, { chats })));
    files.push({ name: `${stem}_results.json`, text });
  }
  // The id ties a file to its address in the others, and a visitor's own name for it may be no safe path.
  for (const { id, name, content } of await uploadsOfChats(db, chats))
    files.push({ name: `${stem}_upload_${id}.${/\w*$/.exec(name)}`, bytes: content });
  return files;
}

/** The two tomldiary files, those of their chats with the published bot, and one for their chats in the simulator. */
export async function exportPerson(
  runtime: BotRuntime,
  person: string,
  nested?: boolean,
): Promise<ExportedFile[]> {
  const { memory, revision } = await readMemory(runtime, person);
  const chats = (await chatsOf(runtime, person)).map(({ id, recordedTurns }) => ({
    id,
    turns: recordedTurns.map(({ now, event, turn, after }) => ({
      now,
      event,
      user: after.user,
      replies: turn.replies,
    })),
  }));
  const db = await runtime.workspace.database();
  const live = await chatsOfPerson(db, runtime.id, person);
  if (revision === 0 && chats.length + live.length === 0) throw unknownPerson(person);
  const jobs = await db
    .selectFrom('jobs')
    .select('payload')
    .where('bot', '=', runtime.id)
    .where('person', '=', person)
    .execute();
  const queued = jobs.map(({ payload }): unknown => JSON.parse(payload));
  const diary: ExportedFile[] = writeDiary(person, memory, { schemaName: runtime.id, nested });
  if (live.length > 0) diary.push(...(await filesOfChats(db, runtime.id, fileStem(person), live)));
  if (chats.length + queued.length === 0) return diary;
  const text = `${JSON.stringify({ chats, queued }, null, 2)}\n`;
  return [...diary, { name: `${fileStem(person)}_messages.json`, text }];
}

/** Every file is read before anything is written. */
export async function importDiaries(
  runtime: BotRuntime,
  files: TextFile[],
  user?: string,
): Promise<Imported> {
  const { categories } = runtime.requireBot().settings.memory;
  const diaries = files.map((file) => {
    const person = user ?? personNamedBy(file.name);
    if (person) return { person, ...readDiary(file, new Date().toISOString()) };
    const remedy = 'Name it <user>_preferences.toml or <user>_conversations.toml.';
    throw new ReparteeError('bad_diary', `${file.name} does not say whose it is. ${remedy}`);
  });
  const warnings = diaries.flatMap((diary) => diary.warnings);
  for (const { person, memory } of diaries) {
    await changeMemory(runtime, person, (stored) => {
      const merged = mergeMemory(stored.memory, memory, categories);
      warnings.push(...merged.warnings.map((warning) => `${person}: ${warning}`));
      return merged;
    });
  }
  return {
    people: [...new Set(diaries.map(({ person }) => person))],
    items: diaries.flatMap(({ memory }) => memory.items).length,
    conversations: diaries.flatMap(({ memory }) => memory.conversations).length,
    warnings: [...new Set(warnings)],
  };
}

/** Removes a person's memory, jobs and stored chats, and those chats' messages from those to teach. */
export async function erasePerson(runtime: BotRuntime, person: string, keepInbox = false): Promise<void> {
  const { id: bot, workspace } = runtime;
  const db = await workspace.database();
  const chats = await chatsOf(runtime, person);
  const live = await chatsOfPerson(db, bot, person);
  if (chats.length + live.length === 0) await requireMemory(runtime, person);
  if (!keepInbox) for (const id of live) await deleteChats(workspace, bot, [id]);
  for (const { id, recordedTurns } of chats) {
    const said = recordedTurns.map(({ event }) => oneLine(event.text ?? ''));
    await db.deleteFrom('language_inbox').where('bot', '=', bot).where('text', 'in', said).execute();
    await deleteConversation(runtime, id);
  }
  await db.transaction().execute(async (transaction) => {
    // In this order, it waits for a write under way, and then sees the job that came with it.
    for (const table of ['memories', 'jobs'] as const)
      await transaction.deleteFrom(table).where('bot', '=', bot).where('person', '=', person).execute();
  });
  await scrubDeleted(db);
  workspace.events.publish({ type: 'memory', bot });
  workspace.events.publish({ type: 'language_inbox', bot });
}
