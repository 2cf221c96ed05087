import { seededRandom, shuffle } from '@repartee/shared/random/seeded';
import { type Candidate, candidatesFor } from '@repartee/shared/retrieval/pairs/signs';
import { readUnrelatedQuestions, SMALL_FAQS } from '@repartee/shared/retrieval/test-support/sets';
import { data, type Faq, indexPairs, partOf, publicFaq, smallFaq } from './sets';

/** One question put to one FAQ. */
interface Trial {
  kind: 'covered' | 'uncovered' | 'unrelated';
  pairCount: number;
  candidates: Candidate[];
  /** The right answers. */
  gold: string[];
  /** Its weight among the trials of its kind. */
  weight: number;
}

/** The rows for fitting, put to the small FAQs and to FAQs of many sizes that are drawn from the public ones. */
export async function drawTrials(): Promise<Trial[]> {
  const random = seededRandom(7);
  const draw = <Item>(items: readonly Item[], count: number): Item[] =>
    shuffle([...items], random).slice(0, count);
  const unrelated = readUnrelatedQuestions(data, 'val').map((question) => ({ question, gold: [] }));

  async function trialsOf({ pairs, rewordings }: Faq, weight: number): Promise<Trial[]> {
    const index = await indexPairs(pairs);
    const rows = rewordings.filter(({ isFitted }) => isFitted);
    const uncovered = rows.filter(({ gold }) => gold.length === 0);
    const groups = [
      ['covered', rows.filter(({ gold }) => gold.length > 0)],
      ['uncovered', draw(uncovered, Math.max(20, pairs.length))],
      ['unrelated', draw(unrelated, 10)],
    ] as const;
    return groups.flatMap(([kind, own]) =>
      own.map(({ question, gold }) => {
        const candidates = index.store.pairs
          ? candidatesFor(index, index.store.pairs, { question, earlier: [] })
          : [];
        const places: number[] = gold;
        return {
          kind,
          pairCount: pairs.length,
          candidates,
          gold: candidates.filter(({ pair }) => places.includes(pair)).map(({ answer }) => answer),
          weight: weight / own.length,
        };
      }),
    );
  }

  const trials: Trial[] = [];
  for (const faq of SMALL_FAQS.fitted.map(smallFaq)) {
    trials.push(...(await trialsOf(faq, 0.35)));
    // An owner starts with a few pairs, and the rewordings of the others then have no answer.
    trials.push(...(await trialsOf(partOf(faq, draw([...faq.pairs.keys()], 5)), 0.1)));
  }
  for (const faq of [publicFaq('faq-stack'), publicFaq('faq-covid-deepset')]) {
    const places = [...faq.pairs.keys()];
    for (const [size, repeats, weight] of [
      [10, 6, 0.5],
      [25, 3, 0.5],
      [Math.round(places.length * 0.85), 2, 2],
    ] as const) {
      for (let round = 0; round < repeats; round++)
        trials.push(...(await trialsOf(partOf(faq, draw(places, size)), weight / repeats)));
    }
  }
  return trials;
}
