import { fold } from '../../text/fold';
import { words } from '../../text/words';
import { rowOf, type Sparse, SparseBuilder, transpose } from '../sparse';

/** Runs of letters, which survive typing mistakes, endings and compounds. A row for each, a column for each text. */
export interface Grams {
  ids: Map<string, number>;
  count: number;
  postings: Sparse;
}

const SYLLABIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
/** A word that says little about any topic has this much weight among the runs of letters. */
const COMMON = 0.35;

/** Each run of letters in a text, with its weight. */
export function gramsOf(text: string, termsOf: (text: string) => string[]): Map<string, number> {
  const grams = new Map<string, number>();
  for (const { text: word } of words(text)) {
    const padded = ` ${fold(word)} `;
    // A long word has more runs, and should not count for that much more.
    const weight = (termsOf(word).length > 0 ? 1 : COMMON) / Math.sqrt(padded.length);
    for (const length of SYLLABIC.test(word) ? [1, 2] : [3, 4]) {
      for (let at = 0; at + length <= padded.length; at++) {
        const gram = padded.slice(at, at + length);
        if (gram !== ' ') grams.set(gram, Math.max(weight, grams.get(gram) ?? 0));
      }
    }
  }
  return grams;
}

function gramRarity(holders: number, total: number): number {
  return Math.log((total + 1) / (holders + 0.5));
}

export function indexGrams(texts: Map<string, number>[]): Grams {
  const holders = new Map<string, number>();
  for (const grams of texts) for (const gram of grams.keys()) holders.set(gram, (holders.get(gram) ?? 0) + 1);
  const ids = new Map([...holders.keys()].map((gram, id) => [gram, id]));
  const rows = new SparseBuilder();
  for (const grams of texts) {
    const weights = [...grams].map(
      ([gram, weight]) => weight * gramRarity(holders.get(gram) ?? 0, texts.length),
    );
    const length = Math.hypot(...weights);
    for (const [at, gram] of [...grams.keys()].entries())
      rows.add(ids.get(gram) ?? 0, (weights[at] ?? 0) / length);
    rows.endRow();
  }
  return { ids, count: texts.length, postings: transpose(rows.finish(ids.size)) };
}

/** The cosine of a message's runs of letters with those of each text. */
export function letterCosines(grams: Map<string, number>, { ids, count, postings }: Grams): Float32Array {
  const cosines = new Float32Array(count);
  let squares = 0;
  for (const [gram, given] of grams) {
    const id = ids.get(gram);
    const { columns, values } = id === undefined ? { columns: [], values: [] } : rowOf(postings, id);
    const weight = given * gramRarity(Math.max(1, columns.length), count);
    squares += weight ** 2;
    for (let at = 0; at < columns.length; at++)
      (cosines[columns[at] as number] as number) += weight * (values[at] as number);
  }
  return cosines.map((sum) => sum / Math.sqrt(squares || 1));
}
