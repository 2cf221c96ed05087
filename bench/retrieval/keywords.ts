import { createAnalyser, termReader } from '@repartee/shared/retrieval/keywords/analyser';
import { Bm25, buildKeywords } from '@repartee/shared/retrieval/keywords/bm25';
import { countTerms } from '@repartee/shared/retrieval/keywords/count-terms';
import { findByKeywords, queryOf } from '@repartee/shared/retrieval/stages/find';
import { indexOf } from '@repartee/shared/retrieval/test-support/indexes';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { stopWordsFor } from '@repartee/shared/text/stop-words';
import Database from 'better-sqlite3';
import MiniSearch from 'minisearch';
import { atLeast } from '../support/targets';
import { race, rounded } from '../support/timing';

const TOP = 10;
const ROUNDS = 2;

/** BM25 over SciFact's whole documents, beside two peers on the same texts and queries. */
export async function measureKeywords(data: string): Promise<void> {
  const { documents, queries } = readPublicSet(data, 'scifact');
  const texts = documents.map(({ title, text }) => `${title}\n${text}`);
  const analyser = createAnalyser({ language: 'en', stem: true, stopWords: true });
  const builders = {
    Repartee: () => new Bm25(buildKeywords(countTerms(texts, analyser))),
    MiniSearch() {
      const index = new MiniSearch({ fields: ['text'] });
      index.addAll(texts.map((text, id) => ({ id, text })));
      return index;
    },
    FTS5() {
      const database = new Database(':memory:');
      database.exec("create virtual table texts using fts5(text, tokenize = 'porter')");
      const insert = database.prepare('insert into texts values (?)');
      database.transaction(() => texts.map((text) => insert.run(text)))();
      return database.prepare(`select rowid from texts where texts match ? order by rank limit ${TOP}`);
    },
  };
  const built = await race(ROUNDS * 2, builders);
  console.table(
    Object.entries(built).map(([index, ms]) => ({
      index,
      'build ms': rounded(ms),
      'Repartee is faster by': rounded(ms / built.Repartee),
    })),
  );

  const [ours, mini, fts, chunked] = [
    builders.Repartee(),
    builders.MiniSearch(),
    builders.FTS5(),
    indexOf(documents),
  ];
  const termsOf = termReader(analyser);
  const stopWords = stopWordsFor('en');
  const whole = queries.map(({ text }) => text.toLowerCase().match(/\w+/g) ?? []);
  const trimmed = whole.map((words) => words.filter((word) => !stopWords.has(word)));
  const askMini = (words: string[]) => mini.search(words.join(' ')).slice(0, TOP).length;
  const askFts = (words: string[]) => fts.all(words.map((word) => `"${word}"`).join(' OR '));
  const times = await race(ROUNDS, {
    Repartee: () =>
      queries.map(({ text }) =>
        ours.search(new Map(termsOf(text).map((term) => [term, 1])), { top: TOP, k1: 1.2, b: 0.75 }),
      ),
    MiniSearch: () => whole.map(askMini),
    FTS5: () => whole.map(askFts),
    'MiniSearch, no stop words': () => trimmed.map(askMini),
    'FTS5, no stop words': () => trimmed.map(askFts),
    'Repartee, keyword stage on chunks': () =>
      queries.map(({ text }) =>
        findByKeywords(queryOf(text, chunked), { index: chunked, top: TOP, ports: {} }),
      ),
  });
  console.table(
    Object.entries(times).map(([index, ms]) => ({
      index,
      'queries a second': Math.round((queries.length * 1000) / ms),
      'Repartee is faster by': rounded(ms / times.Repartee),
    })),
  );
  atLeast(20, "queries, times MiniSearch's rate", times['MiniSearch, no stop words'] / times.Repartee);
  atLeast(10, "queries, times FTS5's rate", times['FTS5, no stop words'] / times.Repartee);
  atLeast(3, 'building, times as fast as MiniSearch', built.MiniSearch / built.Repartee);
}
