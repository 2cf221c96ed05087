import { BoundedMap, cachedBy } from '../../cache';
import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { Bm25, inverseFrequency } from '../keywords/bm25';
import { type Concept, readQuery } from '../keywords/query';
import { best, type Mask } from '../ranking';
import { rowOf } from '../sparse';
import type { IndexStore, KnowledgeIndex } from '../store';
import { dot } from '../vectors/dense';
import { gramRarity, gramsOf, type PairData, phrasesOf, type Wording } from './build';

/** How a message compares with one wording of a pair. Shares are of the words' weights, rare words weighing most. */
export interface PairSigns {
  /** The cosine of their runs of letters. */
  letters: number;
  /** The share of their neighbouring words that they have in common. */
  phrases: number;
  /** The share of the message that the wording has, and that it or the answer has. */
  asked: number;
  held: number;
  /** The share of the wording that the message has. */
  covered: number;
  /** How much they have in common, whatever their lengths. */
  shared: number;
  /** The weight of the message's words that this pair lacks: those that other questions have, and the rest. */
  elsewhere: number;
  unknown: number;
  /** The weight of the wording's words that the message lacks. */
  unasked: number;
  /** Each has a word that the other lacks, as "Do you sell shoes?" and "Do you sell hats?" have. */
  swapped: number;
  /** The share of the message that the wording or the start of the answer has. */
  opening: number;
  /** The weight of the rarest word that they have in common. */
  rarest: number;
  /** How many words the pair has, since a long answer holds some of any message. */
  breadth: number;
  /** BM25 of the whole pair, against the most that the message could score. */
  text: number;
}

export interface Candidate {
  pair: number;
  signs: PairSigns;
  /** The share of the earlier messages' words that the pair has. */
  subject: number;
  /** How many words the message has. */
  length: number;
}

export interface PairQuery {
  question: string;
  earlier: Concept[];
  allowed?: Mask;
  /** The question's embedding, in an index that has a model's. */
  vector?: Float32Array;
}

const SHORTLIST = 15;
const LIGHT = 0.3;
/** How well a word stands for another that means much the same, and for one that is spelled much the same. */
const [ALIKE, SPELLED_ALIKE] = [0.8, 0.8];

/** The wordings that are worth a closer look, each with its signs. */
export function candidatesFor(index: KnowledgeIndex, data: PairData, query: PairQuery): Candidate[] {
  const { store, settings } = index;
  const { question, allowed, earlier } = query;
  const concepts = readQuery(question, store, settings.keywords);
  const words = new Words(concepts, data, store);
  const isAllowed = (pair: number) => Number(!allowed || allowed[store.entries.pairs[pair]?.chunk ?? -1]);
  const pairMask = allowed && Uint8Array.from(store.entries.pairs.keys(), isAllowed);
  const wordingMask = pairMask && Uint8Array.from(data.wordings, ({ pair }) => pairMask[pair] ?? 0);

  const letters = letterCosines(question, data, store);
  const meanings = likenesses(query.vector, data);
  const options = { top: SHORTLIST * 2, k1: 1.2, b: 0.75, normalise: true, allowed: pairMask };
  const texts = new Map(
    textsOf(data)
      .search(words.searched, options)
      .map(({ row, score }) => [row, score]),
  );
  const near = new Set(
    [letters, meanings].flatMap((scores) => best(scores, SHORTLIST, 0, wordingMask).map(({ row }) => row)),
  );
  const phrases = new Set(phrasesOf(question));

  return data.wordings.flatMap((wording, row) => {
    const { pair } = wording;
    if (!near.has(row) && !texts.has(pair)) return [];
    const common = wording.phrases.filter((phrase) => phrases.has(phrase)).length;
    const signs = {
      ...words.compare(wording),
      letters: letters[row] ?? 0,
      phrases: common / Math.sqrt(phrases.size * wording.phrases.length || 1),
      text: texts.get(pair) ?? 0,
    };
    return {
      pair,
      signs: withMeaning(signs, meanings[row] ?? 0),
      subject: words.shareHeld(earlier, wording),
      length: phrases.size,
    };
  });
}

const textsOf = cachedBy((data: PairData) => new Bm25(data.texts));

/** For each term, the others that mean much the same. */
const alikeIn = cachedBy(({ analysis, termsOf }: IndexStore) => {
  const alike = new Map<string, string[]>();
  for (const group of knowledgeWordsFor(analysis.language)?.alike.split(',') ?? []) {
    const terms = termsOf(group);
    for (const term of terms) alike.set(term, [...(alike.get(term) ?? []), ...terms]);
  }
  return alike;
});

const MOST_REMEMBERED = 5000;
const standIns = cachedBy((_: PairData) => new BoundedMap<string, [string, number][]>(MOST_REMEMBERED));

/** The term, and the pairs' own terms that may stand for it, each with how well. */
function standInsFor(term: string, data: PairData, store: IndexStore): [string, number][] {
  const known = standIns(data).get(term);
  if (known) return known;
  const alike = alikeIn(store).get(term) ?? [];
  const found = data.texts.terms.flatMap((other): [string, number][] => {
    const strength = Math.max(alike.includes(other) ? ALIKE : 0, spellingLikeness(term, other));
    return strength > 0 ? [[other, strength]] : [];
  });
  found.push([term, 1]);
  standIns(data).set(term, found);
  return found;
}

class Words {
  /** Each term's weight in a search of the pairs' texts. */
  readonly searched = new Map<string, number>();
  private readonly own: { term: string; weight: number; forms: Map<string, number>; isAsked: boolean }[];

  constructor(
    concepts: Concept[],
    private readonly data: PairData,
    private readonly store: IndexStore,
  ) {
    const texts = textsOf(data);
    this.own = concepts.map(({ term, weight: given, forms: known }) => {
      const forms = new Map(standInsFor(term, data, store));
      for (const [form, strength] of known) forms.set(form, Math.max(strength, forms.get(form) ?? 0));
      const weight = store.isLight(term) ? LIGHT : given;
      const rarity = this.rarityOf(term);
      for (const [form, strength] of forms) {
        // A rare stand-in must not count for more than the word that was asked about.
        const share =
          (form !== term && known.has(term) ? 0.5 : 1) *
          Math.min(1, (rarity * texts.idf('')) / texts.idf(form));
        this.searched.set(form, Math.max(weight * strength * share, this.searched.get(form) ?? 0));
      }
      return {
        term,
        forms,
        weight: weight * rarity,
        isAsked: [...forms.keys()].some((form) => data.asked.has(form)),
      };
    });
  }

  compare({ pair, terms, joined }: Wording): Omit<PairSigns, 'letters' | 'phrases' | 'text'> {
    const met = terms.map(() => 0);
    const sums = { whole: 0, asked: 0, held: 0, elsewhere: 0, unknown: 0, opening: 0, rarest: 0 };
    for (const { term, weight, forms, isAsked } of this.own) {
      let [asked, held, opening] = [0, 0, 0];
      for (const [at, other] of terms.entries()) {
        const strength = joined.get(term)?.includes(other) ? 1 : (forms.get(other) ?? 0);
        met[at] = Math.max(met[at] ?? 0, strength);
        asked = Math.max(asked, strength);
      }
      for (const [form, strength] of forms) {
        if (this.data.held[pair]?.has(form)) held = Math.max(held, strength);
        if (this.data.openings[pair]?.has(form)) opening = Math.max(opening, strength);
      }
      sums.opening += weight * Math.max(asked, opening);
      sums.rarest = Math.max(sums.rarest, weight * asked);
      held = Math.max(held, asked);
      sums.whole += weight;
      sums.asked += weight * asked;
      sums.held += weight * held;
      sums[isAsked ? 'elsewhere' : 'unknown'] += weight * (1 - held);
    }
    let [whole, covered] = [0, 0];
    for (const [at, term] of terms.entries()) {
      const weight = (this.store.isLight(term) ? LIGHT : 1) * this.rarityOf(term);
      whole += weight;
      covered += weight * (met[at] ?? 0);
    }
    return {
      asked: sums.asked / (sums.whole || 1),
      held: sums.held / (sums.whole || 1),
      opening: sums.opening / (sums.whole || 1),
      rarest: sums.rarest,
      breadth: Math.log1p(this.data.held[pair]?.size ?? 0) / 4,
      covered: covered / (whole || 1),
      shared: Math.log1p(sums.asked),
      elsewhere: Math.log1p(sums.elsewhere),
      unknown: Math.log1p(sums.unknown),
      unasked: Math.log1p(whole - covered),
      swapped: Math.min(1, sums.whole - sums.held, whole - covered) / Math.max(1, (sums.whole + whole) / 4),
    };
  }

  shareHeld(concepts: Concept[], { pair, terms }: Wording): number {
    let [whole, held] = [0, 0];
    for (const { term, weight } of concepts) {
      const strength = terms.includes(term) ? 1 : this.data.held[pair]?.has(term) ? 0.5 : 0;
      whole += weight * this.rarityOf(term);
      held += weight * this.rarityOf(term) * strength;
    }
    return held / (whole || 1);
  }

  /** From 0 to 1 in an FAQ of any size, by how few questions and how few answers have the term. */
  private rarityOf(term: string): number {
    const total = this.data.held.length;
    const among = (holders: number) =>
      inverseFrequency(Math.max(1, holders), total) / inverseFrequency(1, total);
    // A word that means the same as a common one is no rarer than that.
    const kin = [term, ...(alikeIn(this.store).get(term) ?? [])];
    const most = (count: (form: string) => number) =>
      Math.max(...kin.map((form) => count(form) * (form === term ? 1 : ALIKE)));
    return (
      0.6 * among(most((form) => this.data.asked.get(form) ?? 0)) +
      0.4 * among(most((form) => textsOf(this.data).spreadOf(form)))
    );
  }
}

/** One is short for the other, or is a part of it as in a compound, or they differ only in their endings. */
function spellingLikeness(a: string, b: string): number {
  const shorter = a.length < b.length ? a : b;
  const longer = shorter === a ? b : a;
  if (shorter.length < 3) return 0;
  const isAlike =
    longer.startsWith(shorter.slice(0, 6)) ||
    (shorter.length >= 4 && longer.endsWith(shorter)) ||
    (shorter.length >= 5 && longer.includes(shorter));
  // The shorter the word, the likelier that this is chance.
  return isAlike && !/\d/.test(shorter) ? SPELLED_ALIKE * Math.min(1, (shorter.length - 1) / 4) : 0;
}

function letterCosines(question: string, { grams, wordings }: PairData, store: IndexStore): Float32Array {
  const cosines = new Float32Array(wordings.length);
  let squares = 0;
  for (const [gram, count] of gramsOf(question, store.termsOf)) {
    const id = grams.ids.get(gram);
    const { columns, values } = id === undefined ? { columns: [], values: [] } : rowOf(grams.postings, id);
    const weight = count * gramRarity(Math.max(1, columns.length), wordings.length);
    squares += weight ** 2;
    for (let at = 0; at < columns.length; at++)
      (cosines[columns[at] as number] as number) += weight * (values[at] as number);
  }
  return cosines.map((sum) => sum / Math.sqrt(squares || 1));
}

/** How far each wording's meaning stands above that of the others. Unlike a cosine, this hardly depends on the model. */
function likenesses(vector: Float32Array | undefined, { wordings }: PairData): Float32Array {
  const cosines = Float32Array.from(vector ? wordings : [], (wording) =>
    vector && wording.vector?.length === vector.length ? dot(wording.vector, vector) : 0,
  );
  const usual = cosines.toSorted()[Math.floor((cosines.length - 1) / 2)] ?? 0;
  return cosines.map((cosine) => Math.max(0, (cosine - usual) / (1 - usual || 1)));
}

/** A wording that means the same in other words counts as if it had that share of them. */
function withMeaning(signs: PairSigns, likeness: number): PairSigns {
  if (likeness === 0) return signs;
  const { letters, asked, held, covered, shared, elsewhere, unknown, unasked } = signs;
  return {
    ...signs,
    letters: Math.max(letters, likeness ** 2),
    asked: Math.max(asked, likeness),
    held: Math.max(held, likeness),
    opening: Math.max(signs.opening, likeness),
    rarest: Math.max(signs.rarest, likeness),
    covered: Math.max(covered, likeness),
    shared: Math.max(shared, likeness),
    elsewhere: elsewhere * (1 - likeness),
    unknown: unknown * (1 - likeness),
    unasked: unasked * (1 - likeness),
    swapped: signs.swapped * (1 - likeness),
  };
}
