import { BoundedMap } from '../../cache';
import type { SparseVector } from '../svm';
import { KEPT_WORDS, type Token, type Tokens } from './tokens';

/** Features before weighting, in blocks: stems, letter n-grams, neighbouring stems, and stems near each other. */
export interface RawFeatures extends SparseVector {
  blockEnds: number[];
}

/** Each block is scaled to this length, so that the many n-grams do not drown the words. */
const BLOCK_WEIGHTS = [0.8, 1.2, 0.45, 0.55];
const PAIR_WINDOW = 8;
const EDGE = 0.7;
/** The words of an entity's value count for less than its type. */
const VALUE = 0.5;
/** About the length of one word's n-grams. */
const PLACEHOLDER_GRAMS = 4.5;
const SYLLABIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/**
 * `idOf` numbers the features. With few examples, rarity cannot show which words are common in the
 * language, so `commonWeight` says how much those count. Numbers from `lastingIds` on hold for one text only.
 */
export function createExtractor(
  idOf: (name: string) => number,
  commonWeight: number,
  lastingIds = Number.POSITIVE_INFINITY,
): (tokens: Tokens) => RawFeatures {
  const gramIds = new BoundedMap<string, number[]>(KEPT_WORDS);
  const weightOf = ({ isCommon }: Token): number => (isCommon ? commonWeight : 1);
  /** By id, one more than its place in `ids`; 0 for a feature that the text has not shown. */
  let slots = new Int32Array(0);
  let ids: number[] = [];
  let values: number[] = [];

  function add(id: number, value: number): void {
    if (id >= slots.length) {
      const longer = new Int32Array(Math.ceil(1.5 * (id + 1)));
      longer.set(slots);
      slots = longer;
    }
    const slot = (slots[id] as number) - 1;
    if (slot >= 0) values[slot] = Math.max(value, values[slot] as number);
    else {
      slots[id] = ids.push(id);
      values.push(value);
    }
  }

  function addStem(token: Token, weight: number): void {
    add(idOf(`s${token.stem}`), weight * weightOf(token));
    if (/^\d/.test(token.stem)) add(idOf('number'), weight);
  }

  function addGrams(token: Token, weight: number): void {
    const { word } = token;
    let grams = gramIds.get(word);
    if (!grams) {
      grams = (token.isPlaceholder ? [word] : gramsOf(word)).map((gram) => idOf(`g${gram}`));
      if (grams.every((id) => id < lastingIds)) gramIds.set(word, grams);
    }
    // A long word has more n-grams, and should not count for that much more.
    const each = token.isPlaceholder ? PLACEHOLDER_GRAMS : Math.sqrt(7 / (word.length + 2));
    for (const id of grams) add(id, weight * weightOf(token) * each);
  }

  function addNeighbours(sentence: Token[]): void {
    for (let at = 0; sentence.length > 0 && at <= sentence.length; at++) {
      const [left, right] = [sentence[at - 1], sentence[at]];
      const weight =
        left && right
          ? Math.sqrt(weightOf(left) * weightOf(right))
          : EDGE * weightOf((left ?? right) as Token);
      add(idOf(`n${left?.stem ?? ''} ${right?.stem ?? ''}`), weight);
    }
  }

  function addPairs(sentence: Token[]): void {
    for (const [at, right] of sentence.entries()) {
      for (const left of sentence.slice(Math.max(0, at - PAIR_WINDOW), at)) {
        const name = left.stem < right.stem ? `p${left.stem} ${right.stem}` : `p${right.stem} ${left.stem}`;
        add(idOf(name), weightOf(left) * weightOf(right));
      }
    }
  }

  return ({ sentence, values: valueWords }) => {
    for (const id of ids) slots[id] = 0;
    [ids, values] = [[], []];
    const eachWord = (addOne: typeof addStem) => (): void => {
      for (const token of sentence) addOne(token, 1);
      for (const token of valueWords) addOne(token, VALUE);
    };
    const blockEnds = [eachWord(addStem), eachWord(addGrams), addNeighbours, addPairs].map((addBlock) => {
      addBlock(sentence);
      return ids.length;
    });
    return { ids: new Int32Array(ids), values: new Float32Array(values), blockEnds };
  };
}

function gramsOf(word: string): string[] {
  const letters = [' ', ...word, ' '];
  const [shortest, longest] = SYLLABIC.test(word) ? [1, 3] : [2, 5];
  const grams: string[] = [];
  let runs = letters;
  for (let length = 1; length <= longest; length++) {
    if (length >= shortest) grams.push(...runs);
    runs = runs.slice(0, -1).map((run, at) => run + letters[at + length]);
  }
  return grams.filter((gram) => gram !== ' ');
}

/** Inverse document frequency, flattened. */
export function rarity(uses: number, exampleCount: number): number {
  return (Math.log((exampleCount + 1) / (uses + 1)) + 1) ** 0.7;
}

/**
 * Scales the features in place to a vector of length 1. Those beyond `rarities` are new to the model:
 * they count in the length and are then dropped, so a text that is mostly unknown scores low.
 */
export function weigh(
  { ids, values, blockEnds }: RawFeatures,
  rarities: Float32Array,
  unknownRarity: number,
): SparseVector {
  const filled = BLOCK_WEIGHTS.filter(
    (_weight, block) => (blockEnds[block] ?? 0) > (blockEnds[block - 1] ?? 0),
  );
  const length = Math.hypot(...filled);
  let size = 0;
  for (const [block, end] of blockEnds.entries()) {
    const start = blockEnds[block - 1] ?? 0;
    let squares = 0;
    for (let at = start; at < end; at++) {
      (values[at] as number) *= rarities[ids[at] as number] ?? unknownRarity;
      squares += (values[at] as number) ** 2;
    }
    const scale = (BLOCK_WEIGHTS[block] as number) / length / Math.sqrt(squares);
    for (let at = start; at < end; at++) {
      if ((ids[at] as number) >= rarities.length) continue;
      ids[size] = ids[at] as number;
      values[size++] = (values[at] as number) * scale;
    }
  }
  return { ids: ids.subarray(0, size), values: values.subarray(0, size) };
}
