import { cachedBy } from '../../cache';
import { Bm25, inverseFrequency } from '../keywords/bm25';
import type { Concept } from '../keywords/query';
import { isTelling } from '../keywords/telling';
import type { IndexStore } from '../store';
import type { PairData, Wording } from './build';
import { ALIKE, isSameWord, standInsFor } from './stand-ins';

/** How a message's words compare with a wording's. Shares are of the words' weights, rare words weighing most. */
export interface WordSigns {
  /** The share of the message that the wording has: in any form, and in the very same. */
  asked: number;
  exact: number;
  /** The share of the message that the wording or the answer has, and that the wording or the answer's start has. */
  held: number;
  opening: number;
  /** The share of the wording that the message has, and the same with the words that its answer repeats weighing more. */
  covered: number;
  focus: number;
  /** How much they have in common, whatever their lengths. */
  shared: number;
  /** How much the answer dwells on the message's words. */
  dwelt: number;
  /** The weight of the message's words that this pair lacks and other questions have. */
  elsewhere: number;
  /** The weight of the wording's words that the message lacks. */
  unasked: number;
  /** Each has a word that the other lacks, as "Do you sell shoes?" and "Do you sell hats?" have. */
  swapped: number;
  /** How well the message has the wording's most telling word. */
  key: number;
}

/** The terms that name a topic on one side alone. */
export interface Difference {
  /** The message has them, and the pair has them in no form. */
  extra: string[];
  /** The wording has them, and the message does not. */
  lacking: string[];
}

const LIGHT = 0.3;
/** A stand-in that is weaker than this says nothing of how common a word is. */
const LEAST_KIN = 0.6;
/** A message of so few words is only the name of a thing. */
const BARE = 2;
const SHORT = 3;
const POSSESSIVE = /['’]s$|s['’]$/;

export const textsOf = cachedBy((data: PairData) => new Bm25(data.texts));
const usualSizeOf = cachedBy(
  ({ held }: PairData) => held.reduce((sum, { size }) => sum + size, 0) / held.length,
);

/** Whether a message names so few things that each of them must be answered. */
export function isShort(words: readonly { term: string }[], { isLight }: IndexStore): boolean {
  return words.filter(({ term }) => !isLight(term)).length <= SHORT;
}

/** The words of one message, weighed for one FAQ. */
export class Words {
  /** Each term's weight in a search of the pairs' texts. */
  readonly searched = new Map<string, number>();
  private readonly own: { term: string; weight: number; forms: Map<string, number>; isAsked: boolean }[];

  constructor(
    concepts: readonly Concept[],
    private readonly data: PairData,
    private readonly store: IndexStore,
  ) {
    const texts = textsOf(data);
    this.own = concepts.map(({ term, weight: given, forms: known }) => {
      const forms = new Map(standInsFor(term, store));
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
      const isAsked = [...forms.keys()].some((form) => data.asked.has(form));
      return { term, forms, weight: weight * rarity, isAsked };
    });
  }

  compare({ pair, terms, joined }: Wording): WordSigns {
    const counts = this.data.held[pair] ?? new Map<string, number>();
    // As in BM25, a long answer must repeat a word more often for it to count as much.
    const enough = 0.3 + (0.9 * counts.size) / usualSizeOf(this.data);
    const met = terms.map(() => 0);
    const sums = { whole: 0, asked: 0, exact: 0, held: 0, opening: 0, dwelt: 0, elsewhere: 0 };
    for (const { term, weight, forms, isAsked } of this.own) {
      let [asked, held, opening, uses] = [0, 0, 0, 0];
      for (const [at, other] of terms.entries()) {
        const strength = joined.get(term)?.includes(other) ? 1 : (forms.get(other) ?? 0);
        met[at] = Math.max(met[at] ?? 0, strength);
        asked = Math.max(asked, strength);
      }
      for (const [form, strength] of forms) {
        if (counts.has(form)) held = Math.max(held, strength);
        if (this.data.openings[pair]?.has(form)) opening = Math.max(opening, strength);
        uses += (counts.get(form) ?? 0) * strength ** 2;
      }
      held = Math.max(held, asked);
      sums.whole += weight;
      sums.asked += weight * asked;
      sums.exact += asked === 1 ? weight : 0;
      sums.held += weight * held;
      sums.opening += weight * Math.max(asked, opening);
      sums.dwelt += (weight * uses) / (uses + enough);
      sums.elsewhere += isAsked ? weight * (1 - held) : 0;
    }
    const wording = { whole: 0, covered: 0, stressed: 0, focus: 0 };
    let key = { stress: 0, met: 0 };
    for (const [at, term] of terms.entries()) {
      const weight = (this.store.isLight(term) ? LIGHT : 1) * this.rarityOf(term);
      const stress = weight * (LIGHT + Math.log1p(counts.get(term) ?? 0));
      if (stress >= key.stress) key = { stress, met: met[at] ?? 0 };
      wording.whole += weight;
      wording.covered += weight * (met[at] ?? 0);
      wording.stressed += stress;
      wording.focus += stress * (met[at] ?? 0);
    }
    const unasked = wording.whole - wording.covered;
    return {
      key: key.met,
      asked: sums.asked / (sums.whole || 1),
      exact: sums.exact / (sums.whole || 1),
      held: sums.held / (sums.whole || 1),
      opening: sums.opening / (sums.whole || 1),
      covered: wording.covered / (wording.whole || 1),
      focus: wording.focus / (wording.stressed || 1),
      shared: Math.log1p(sums.asked),
      dwelt: Math.log1p(sums.dwelt),
      elsewhere: Math.log1p(sums.elsewhere),
      unasked: Math.log1p(unasked),
      swapped: Math.min(1, sums.whole - sums.held, unasked) / Math.max(1, (sums.whole + wording.whole) / 4),
    };
  }

  /** False when all that a short message shares with the pair is one word that the documents use all over. */
  sharesTopicWith({ pair, joined }: Wording): boolean {
    const held = this.data.held[pair];
    // A phrase such as "how much" says what is asked, and not about what.
    const topical = this.own.filter(({ term }) => !this.store.isLight(term) && !term.includes(' '));
    const shared = topical.filter(
      ({ term, forms }) => joined.has(term) || [...forms.keys()].some((form) => held?.has(form)),
    );
    const tells = ({ term }: { term: string }) => isTelling(term, this.store);
    return topical.length > SHORT || shared.length > 1 || shared.some(tells) || !topical.some(tells);
  }

  differenceFrom({ pair, terms, joined }: Wording): Difference {
    const held = this.data.held[pair];
    const isTopical = (term: string) => !this.store.isLight(term);
    const extra = this.own.filter(
      ({ term, forms }) => !joined.has(term) && ![...forms.keys()].some((form) => held?.has(form)),
    );
    const isSaid = (other: string) =>
      this.own.some(({ term, forms }) => forms.has(other) || joined.get(term)?.includes(other));
    return {
      extra: extra.map(({ term }) => term).filter(isTopical),
      lacking: terms.filter((term) => isTopical(term) && !isSaid(term)),
    };
  }

  /** The message names one thing, and the wording a sort of it: "menu" and "children's menu". */
  isWiderThan({ text }: Wording, wordCount: number): boolean {
    const { termsOf, isLight } = this.store;
    const [only, ...others] = this.own.filter(({ term }) => !isLight(term));
    if (!only || others.length > 0) return false;
    const written = text.split(/\s+/);
    const before = written[written.findIndex((word) => termsOf(word).includes(only.term)) - 1] ?? '';
    // In a sentence the word before may be a verb that the visitor put otherwise, which a possessive never is.
    if (wordCount > BARE && !POSSESSIVE.test(before)) return false;
    return termsOf(before).some((term) => !isLight(term) && !only.forms.has(term));
  }

  /** A word of the message that names a topic is in the pair, or a word for the same thing is in the wording. */
  isGroundedIn({ pair, terms, joined }: Wording): boolean {
    const held = this.data.held[pair];
    const isMet = (term: string, form: string, strength: number) =>
      (strength >= LEAST_KIN && terms.includes(form)) || (held?.has(form) && isSameWord(term, form));
    return this.own.some(
      ({ term, forms }, at) =>
        !this.store.isLight(term) &&
        // In "2 hours", the hours are a unit and no topic.
        !/^\d+$/.test(this.own[at - 1]?.term ?? '') &&
        (joined.has(term) || [...forms].some(([form, strength]) => isMet(term, form, strength))),
    );
  }

  /** A short message names something that no pair speaks of and another document does. */
  get isAboutOtherText(): boolean {
    const topical = this.own.filter(({ term }) => !this.store.isLight(term));
    const isOthers = (term: string) =>
      this.store.keywords.spreadOf(term) > 0 && textsOf(this.data).spreadOf(term) === 0;
    return isShort(this.own, this.store) && topical.some(({ term, isAsked }) => !isAsked && isOthers(term));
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
    // A word that stands for a common one is no rarer than that.
    const kin = [...standInsFor(term, this.store)].filter(([, strength]) => strength >= LEAST_KIN);
    const most = (count: (form: string) => number) =>
      Math.max(...kin.map(([form]) => count(form) * (form === term ? 1 : ALIKE)));
    return (
      0.6 * among(most((form) => this.data.asked.get(form) ?? 0)) +
      0.4 * among(most((form) => textsOf(this.data).spreadOf(form)))
    );
  }
}
