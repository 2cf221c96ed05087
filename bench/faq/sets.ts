import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from '@repartee/server/services/knowledge/documents/extract';
import { indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { writeCsv } from '@repartee/shared/files/table';
import { buildIndex } from '@repartee/shared/retrieval/build';
import { pastedPairs } from '@repartee/shared/retrieval/pairs/file';
import type { Pair } from '@repartee/shared/retrieval/pairs/table';
import { type KnowledgeIndex, openIndex } from '@repartee/shared/retrieval/store';
import {
  type Rewording,
  readSmallFaq,
  SMALL_FAQS,
  type SmallFaq,
} from '@repartee/shared/retrieval/test-support/sets';

export const data = process.env.REPARTEE_TEST_DATA ?? '';
if (!data) {
  console.log('Skipped: set REPARTEE_TEST_DATA to the folder of public test data.');
  process.exit(0);
}

export interface Faq {
  pairs: Pair[];
  rewordings: (Rewording & { isFitted: boolean })[];
}

export const fileOf = (path: string): Buffer => readFileSync(join(data, 'conversations', path));

export function rowsOf<Row>(path: string): Row[] {
  return String(fileOf(path))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Reads and indexes a file as `repartee knowledge add` does, with the default settings. */
export async function indexFile(name: string, bytes: Uint8Array): Promise<KnowledgeIndex> {
  const settings = indexSettings();
  const { documents } = await extract({ name, bytes });
  return { name: 'docs', settings, store: openIndex(buildIndex(documents, settings)) };
}

export function indexPairs(pairs: Pair[]): Promise<KnowledgeIndex> {
  const rows = pairs.map(({ question, answer }) => ({ question, answer }));
  return indexFile('faq.csv', Buffer.from(writeCsv(['question', 'answer'], rows)));
}

/** The rewordings of every other pair are for fitting, and every other ten of those with no answer. */
export function publicFaq(name: string): Faq {
  let unanswered = 0;
  return {
    pairs: pastedPairs(String(fileOf(`${name}/faq.csv`))),
    rewordings: rowsOf<Rewording>(`${name}/questions.jsonl`).map((row) => ({
      ...row,
      isFitted: (row.gold[0] ?? Math.floor(unanswered++ / 10)) % 2 === 0,
    })),
  };
}

export function smallFaq(name: SmallFaq): Faq {
  const { text, rewordings } = readSmallFaq(name);
  return {
    pairs: pastedPairs(text),
    rewordings: rewordings.map((row) => ({
      ...row,
      isFitted: SMALL_FAQS.fitted.some((own) => own === name),
    })),
  };
}

/** The FAQ with only some of its pairs. Rewordings of the others then have no answer. */
export function partOf({ pairs, rewordings }: Faq, places: number[]): Faq {
  return {
    pairs: places.flatMap((place) => pairs[place] ?? []),
    rewordings: rewordings.map((row) => ({
      ...row,
      gold: row.gold.map((place) => places.indexOf(place)).filter((place) => place >= 0),
    })),
  };
}
