import { ask } from '@repartee/shared/retrieval/ask';
import { search } from '@repartee/shared/retrieval/search';
import { indexOf } from '@repartee/shared/retrieval/test-support/indexes';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { stopWordsFor } from '@repartee/shared/text/stop-words';
import MiniSearch from 'minisearch';
import { atLeast } from '../support/targets';
import { race, rounded } from '../support/timing';

const ROUNDS = 8;
/** As many of the visitor's messages as a conversation keeps. */
const EARLIER = 10;

/** The whole default search and a whole answer over SciFact, beside MiniSearch at its fastest. */
export async function measureSearch(data: string): Promise<void> {
  const { documents, queries } = readPublicSet(data, 'scifact');
  const index = indexOf(documents);
  const mini = new MiniSearch({ fields: ['text'] });
  mini.addAll(documents.map(({ title, text }, id) => ({ id, text: `${title}\n${text}` })));
  const stopWords = stopWordsFor('en');
  const trimmed = queries.map(({ text }) =>
    (text.toLowerCase().match(/\w+/g) ?? []).filter((word) => !stopWords.has(word)).join(' '),
  );
  const messages = queries.map(({ text }) => ({ role: 'user' as const, content: text }));
  const times = await race(ROUNDS, {
    'MiniSearch, no stop words': () => trimmed.map((text) => mini.search(text).slice(0, 10).length),
    async 'whole search'() {
      for (const { text } of queries) await search([index], text);
    },
    async 'search and cited answer'() {
      for (const [at, { text }] of queries.entries())
        await ask([index], text, {
          history: messages.slice(Math.max(0, at - EARLIER), at),
          skipsSupport: true,
        });
    },
  });
  const overMini = (ms: number) => times['MiniSearch, no stop words'] / ms;
  console.table(
    Object.entries(times).map(([what, ms]) => ({
      what,
      'ms a question': rounded(ms / queries.length, 2),
      'questions a second': Math.round((queries.length * 1000) / ms),
      "times MiniSearch's rate": rounded(overMini(ms)),
    })),
  );
  atLeast(2, "the whole search, times MiniSearch's rate", overMini(times['whole search']));
}
