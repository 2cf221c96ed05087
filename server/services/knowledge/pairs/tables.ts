import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import {
  editPairs,
  emptyPairFile,
  PAIR_FILE,
  type PairFile,
  readPairFile,
  writePairFile,
} from '@repartee/shared/retrieval/pairs/file';
import { type Pair, pairColumnsOf } from '@repartee/shared/retrieval/pairs/table';
import { wordingKey } from '@repartee/shared/retrieval/pairs/wording-key';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { addFiles, removeDocuments } from '../changes';
import { settingsOf } from '../index-file';
import { knowledgeOf } from '../knowledge';

const LARGEST_BYTES = 5_000_000;

/** Without `was` a pair is new, and without `to` it is deleted. */
export type PairChange = { add: Pair[] } | { was?: Pair & { document: string }; to?: Pair };

type Tables = Map<string, PairFile>;

/** The CSV files of pairs that answer and can be written back whole, by name. */
export async function readTables(runtime: BotRuntime, index: string): Promise<Tables> {
  const folder = knowledgeOf(runtime).folder(index);
  const tables: Tables = new Map();
  for (const [name, { size }] of folder.list()) {
    const { encoding, url, enabled = true } = settingsOf(runtime, index).documents[name] ?? {};
    if (!/\.csv$/i.test(name) || size > LARGEST_BYTES || url || !enabled) continue;
    const table = tableIn(await readFile(folder.pathOf(name)), name, encoding);
    if (table) tables.set(name, table);
  }
  return tables;
}

/** The keys of the questions and wordings that the bot's tables answer. No index is built to find them. */
export async function taughtWordings(runtime: BotRuntime): Promise<Set<string>> {
  const indexes = await Promise.all(
    knowledgeOf(runtime)
      .names()
      .map((index) => readTables(runtime, index)),
  );
  const pairs = indexes.flatMap((tables) => [...tables.values()]).flatMap((table) => table.pairs);
  const texts = pairs.flatMap(({ question, wordings, answer }) => (answer ? [question, ...wordings] : []));
  return new Set(texts.map(wordingKey).filter(Boolean));
}

function tableIn(bytes: Uint8Array, name: string, encoding?: string): PairFile | undefined {
  try {
    const { text } = decodeText(bytes, { encoding });
    // Lines above the header would be lost in writing.
    const [header = ''] = text.split(/[\r\n]/, 1);
    return pairColumnsOf(header.split(/[,;\t|]/)) && readPairFile(text, name);
  } catch (error) {
    // The list of documents says why a file cannot be read.
    if (error instanceof ReparteeError) return undefined;
    throw error;
  }
}

/** Only a change to the same pair is a conflict, so several people can work on one table. */
export async function changePairs(runtime: BotRuntime, index: string, change: PairChange): Promise<void> {
  const tables = await readTables(runtime, index);
  const taken = new Set(
    [...knowledgeOf(runtime).folder(index).list().keys()].map((name) => name.toLowerCase()),
  );
  let home = PAIR_FILE;
  for (let number = 2; taken.has(home) && !tables.has(home); number++)
    home = PAIR_FILE.replace('.', `-${number}.`);

  for (const [name, table] of changedTables(tables, change, home)) {
    if (table.pairs.length === 0) await removeDocuments(runtime, index, [name]);
    else {
      const bytes = async () => Buffer.from(writePairFile(table));
      for (const failure of (await addFiles(runtime, index, [{ name, bytes }])).values()) throw failure;
    }
  }
}

/** A question that a table already has stays in that table, and a new one goes to `home`. */
function changedTables(tables: Tables, change: PairChange, home: string): Tables {
  const holders = new Map(
    [...tables].flatMap(([name, { pairs }]) =>
      pairs.map(({ question }) => [wordingKey(question), name] as const),
    ),
  );
  const holderOf = ({ question }: Pair) => holders.get(wordingKey(question));
  const adding = (pairs: Pair[]): Tables =>
    new Map(
      [...new Set(pairs.map((pair) => holderOf(pair) ?? home))].map((name) => {
        const add = pairs.filter((pair) => (holderOf(pair) ?? home) === name);
        return [name, editPairs(tables.get(name) ?? emptyPairFile(), { add })];
      }),
    );
  if ('add' in change) return adding(change.add);

  const { was, to } = change;
  const isRenamed = to && wordingKey(to.question) !== (was && wordingKey(was.question));
  if (isRenamed && holderOf(to))
    throw new ReparteeError('conflict', `${holderOf(to)} already has this question. Edit that pair instead.`);
  if (!was) return adding(to ? [to] : []);

  const { document, ...before } = was;
  const table = tables.get(document);
  const at = table?.pairs.findIndex(({ others: _, ...pair }) => isDeepStrictEqual(pair, before)) ?? -1;
  if (!table || at < 0)
    throw new ReparteeError('conflict', 'Someone else changed this pair since you opened it.');
  return new Map([[document, editPairs(table, to ? { change: at, to } : { remove: at })]]);
}
