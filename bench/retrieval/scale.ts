import { deserialize, serialize } from 'node:v8';
import { indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { ask } from '@repartee/shared/retrieval/ask';
import { buildIndex } from '@repartee/shared/retrieval/build';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { openIndex } from '@repartee/shared/retrieval/store';
import { readHandbook, readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { sentences } from '@repartee/shared/text/sentences';
import { atMost } from '../support/targets';
import { race, rounded, timed } from '../support/timing';

const CHUNKS = 100_000;
const QUESTIONS = 100;
const MEGABYTE = 2 ** 20;

/** Distinct documents of one chunk each, made of sentences from two abstracts. */
export function mixedDocuments(sources: KnowledgeDocument[], count: number): KnowledgeDocument[] {
  const split = sources.map(({ text }) => sentences(text).map(({ start, end }) => text.slice(start, end)));
  return Array.from({ length: count }, (_, at) => {
    const round = Math.floor(at / split.length);
    const from = (source: number, length: number) => {
      const own = split[source % split.length] ?? [];
      return Array.from({ length }, (_, step) => own[(round + step) % own.length]);
    };
    const text = [...from(at, 3), ...from(at * 7 + round * 131 + 1, 2)].join(' ');
    return { id: String(at), text: text.slice(0, 1000) };
  });
}

export async function measureScale(data: string): Promise<void> {
  const settings = indexSettings();
  const handbook = readHandbook('staff').documents;
  const small = await race(5, { build: () => openIndex(buildIndex(handbook, settings)) });

  const { documents, queries } = readPublicSet(data, 'scifact');
  const build = async () => {
    const many = mixedDocuments(documents, CHUNKS);
    const { result, ms } = await timed(() => buildIndex(many, settings));
    return { bytes: serialize(result), ms };
  };
  const built = await build();
  const peak = process.resourceUsage().maxRSS / 1024;
  const opened = await timed(() => openIndex(deserialize(built.bytes)));
  const index = { name: 'large', settings, store: opened.result };
  const asked = await timed(async () => {
    for (const { text } of queries.slice(0, QUESTIONS)) await ask([index], text);
  });
  console.table({
    'handbook: build and open, ms': rounded(small.build),
    chunks: index.store.size,
    'build, s': rounded(built.ms / 1000),
    'peak memory while building and saving, MB': Math.round(peak),
    'saved, MB': Math.round(built.bytes.length / MEGABYTE),
    'reopen, ms': Math.round(opened.ms),
    'answer, ms': rounded(asked.ms / QUESTIONS),
  });
  atMost(1500, 'peak memory with 100,000 chunks, MB', peak);
}
