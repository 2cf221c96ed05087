import { inverseFrequency } from '../retrieval/keywords/bm25';
import { best, type Scored } from '../retrieval/ranking';
import { type Sparse, SparseBuilder, transpose } from '../retrieval/sparse';
import { fuse } from '../retrieval/stages/fuse';
import type { RecordValues } from './sides';
import { formalNamesOf } from './vocabulary';

/** How many postings one search may read. This is what keeps the time per record flat as tables grow. */
const POSTINGS_BUDGET = 1000;
const SPELT_WORDS = 8;

/** Whole values, words, neighbouring words and the names behind nicknames, whatever their field. */
function keywordsOf(row: RecordValues): string[] {
  const terms: string[] = [];
  for (const value of row) {
    if (!value) continue;
    if (value.words.length > 1) terms.push(value.key);
    for (const [at, word] of value.words.entries()) {
      terms.push(word, ...(formalNamesOf(word) ?? []));
      if (at > 0) terms.push(value.words[at - 1] + word);
    }
  }
  return terms;
}

/** Runs of four characters, which survive a typo elsewhere in the word. */
function spellingsOf(row: RecordValues): string[] {
  const terms: string[] = [];
  for (const value of row) {
    const text = ` ${value?.words.slice(0, SPELT_WORDS).join('') ?? ''} `;
    for (let at = 0; at + 4 <= text.length; at++) terms.push(text.slice(at, at + 4));
  }
  return terms;
}

/** Unlike the index of documents, it reads the rarest terms first and never visits every row. */
class RareTermIndex {
  private readonly ids = new Map<string, number>();
  private readonly postings: Sparse;
  private readonly scores: Float32Array;

  constructor(
    rows: RecordValues[],
    private readonly termsOf: (row: RecordValues) => string[],
  ) {
    const { ids } = this;
    const counts = new SparseBuilder();
    for (const row of rows) {
      for (const term of termsOf(row)) counts.add(ids.get(term) ?? ids.set(term, ids.size).size - 1, 1);
      counts.endRow();
    }
    this.postings = transpose(counts.finish(ids.size));
    this.scores = new Float32Array(rows.length);
  }

  search(query: RecordValues, top: number, skipped: number): Scored[] {
    const { scores } = this;
    const { starts, columns } = this.postings;
    const holders = (term: number) => (starts[term + 1] as number) - (starts[term] as number);
    const terms = new Set<number>();
    for (const term of this.termsOf(query)) terms.add(this.ids.get(term) ?? -1);
    terms.delete(-1);
    const touched: number[] = [];
    let budget = POSTINGS_BUDGET;
    for (const term of [...terms].sort((p, q) => holders(p) - holders(q))) {
      if (budget <= 0) break;
      const weight = inverseFrequency(holders(term), scores.length);
      const from = starts[term] as number;
      for (let at = from, end = from + Math.min(holders(term), POSTINGS_BUDGET); at < end; at++) {
        const row = columns[at] as number;
        if (row === skipped) continue;
        if (scores[row] === 0) touched.push(row);
        (scores[row] as number) += weight;
      }
      budget -= holders(term);
    }
    const found = new Float32Array(touched.length);
    for (let at = 0; at < touched.length; at++) {
      found[at] = scores[touched[at] as number] as number;
      scores[touched[at] as number] = 0;
    }
    return best(found, top, 0).map(({ row, score }) => ({ row: touched[row] as number, score }));
  }
}

export type FindCandidates = (query: RecordValues, top: number, skipped?: number) => number[];

/** A hybrid index of records: one search by keywords and one by spelling, fused by rank. */
export function indexRows(rows: RecordValues[]): FindCandidates {
  const indexes = [keywordsOf, spellingsOf].map((termsOf) => new RareTermIndex(rows, termsOf));
  return (query, top, skipped = -1) => {
    const lists = indexes.map((index) => ({ items: index.search(query, top, skipped), weight: 1 }));
    return fuse(lists, ({ row }) => row, { method: 'reciprocal_rank', k: 1 })
      .slice(0, top)
      .map(({ row }) => row);
  };
}
