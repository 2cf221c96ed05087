import { type Sparse, SparseBuilder } from '../sparse';
import type { Analyser } from './analyser';

export interface TermCounts {
  /** Each term's number. */
  ids: Map<string, number>;
  /** A row for each text, a column for each term. */
  counts: Sparse;
}

/** Longer tokens, such as whole Chinese clauses, do not come again. */
const LONGEST_REMEMBERED = 32;

/** Numbers terms in the order in which it meets them. */
export class TermNumbering {
  readonly ids = new Map<string, number>();
  /** Most tokens have one term, and a bare number saves a trip to memory for each. */
  private readonly idsOfToken = new Map<string, number | number[]>();

  constructor(private readonly analyser: Analyser) {}

  idsOf(text: string): number[] {
    const ids: number[] = [];
    for (const token of this.analyser.tokens(text)) {
      const found = this.idsOfToken.get(token) ?? this.learn(token);
      if (typeof found === 'number') ids.push(found);
      else for (const id of found) ids.push(id);
    }
    return ids;
  }

  private learn(token: string): number | number[] {
    const { ids } = this;
    const found = this.analyser
      .termsOf(token)
      .map((term) => ids.get(term) ?? ids.set(term, ids.size).size - 1);
    const compact = found.length === 1 ? (found[0] as number) : found;
    if (token.length <= LONGEST_REMEMBERED) this.idsOfToken.set(token, compact);
    return compact;
  }
}

export function countTerms(texts: Iterable<string>, analyser: Analyser): TermCounts {
  const numbering = new TermNumbering(analyser);
  const counts = new SparseBuilder();
  for (const text of texts) {
    for (const id of numbering.idsOf(text)) counts.add(id, 1);
    counts.endRow();
  }
  return { ids: numbering.ids, counts: counts.finish(numbering.ids.size) };
}
