import { best, type Mask, type Scored } from '../ranking';
import { heightOf, type Sparse, sumGroups, transpose } from '../sparse';
import type { TermCounts } from './count-terms';

export interface KeywordData {
  terms: string[];
  /** Each term's place in `terms`. */
  ids: Map<string, number>;
  /** A row for each term, with its count in each text that has it. */
  postings: Sparse;
  /** Each text's group. Neighbouring texts that belong together, as the chunks of a section do, share one. */
  groups: Uint32Array;
  /** How many groups hold each term. */
  spread: Uint32Array;
  lengths: Float32Array;
}

export interface Bm25Options {
  top: number;
  k1: number;
  b: number;
  /** Divide by the highest score that the query could reach. */
  normalise?: boolean;
  /** How much of a text's score comes from its whole group, from 0 to 1. */
  groupWeight?: number;
  allowed?: Mask;
}

export function buildKeywords({ ids, counts }: TermCounts, groups?: Uint32Array): KeywordData {
  const lengths = new Float32Array(heightOf(counts));
  for (let row = 0, at = 0; row < lengths.length; row++) {
    for (const end = counts.starts[row + 1] as number; at < end; at++) {
      (lengths[row] as number) += counts.values[at] as number;
    }
  }
  const spread = new Uint32Array(ids.size);
  const { columns } = groups ? sumGroups(counts, groups) : counts;
  for (let at = 0; at < columns.length; at++) (spread[columns[at] as number] as number)++;
  const ownGroups = groups ?? Uint32Array.from(lengths.keys());
  return { terms: [...ids.keys()], ids, postings: transpose(counts), groups: ownGroups, spread, lengths };
}

export function inverseFrequency(holders: number, total: number): number {
  return Math.log(1 + (total - holders + 0.5) / (holders + 0.5));
}

export class Bm25 {
  readonly groupCount: number;
  private readonly ids: Map<string, number>;
  /** Each length over the mean length. */
  private readonly textLengths: Float32Array;
  private readonly groupLengths: Float32Array;
  private readonly textScores: Float32Array;
  private readonly groupScores: Float32Array;

  constructor(readonly data: KeywordData) {
    this.ids = data.ids;
    this.groupCount = (data.groups.at(-1) ?? -1) + 1;
    const groupLengths = new Float32Array(this.groupCount);
    for (let row = 0; row < data.groups.length; row++)
      (groupLengths[data.groups[row] as number] as number) += data.lengths[row] as number;
    this.textLengths = overMean(data.lengths);
    this.groupLengths = overMean(groupLengths);
    this.textScores = new Float32Array(data.lengths.length);
    this.groupScores = new Float32Array(this.groupCount);
  }

  idOf(term: string): number | undefined {
    return this.ids.get(term);
  }

  /** How many groups hold the term. */
  spreadOf(term: string): number {
    const id = this.ids.get(term);
    return id === undefined ? 0 : (this.data.spread[id] as number);
  }

  idf(term: string): number {
    return inverseFrequency(this.spreadOf(term), this.groupCount);
  }

  /** `query` gives each term's weight. */
  search(query: ReadonlyMap<string, number>, options: Bm25Options): Scored[] {
    const { groupWeight = 0 } = options;
    const scores = this.textScores.fill(0);
    this.groupScores.fill(0);
    let ceiling = 0;
    for (const [term, weight] of query) {
      const id = this.ids.get(term);
      const most = weight * this.idf(term) * (options.k1 + 1);
      ceiling += most;
      if (id === undefined) continue;
      this.scoreTexts(id, most * (1 - groupWeight), options);
      if (groupWeight > 0) this.scoreGroups(id, most * groupWeight, options);
    }
    if (groupWeight > 0) this.addGroupScores();
    const found = best(scores, options.top, 0, options.allowed);
    return options.normalise ? found.map(({ row, score }) => ({ row, score: score / ceiling })) : found;
  }

  /** Only a text that has a term itself gains. Multiplying by 0 or 1 is faster here than a branch. */
  private addGroupScores(): void {
    const { textScores, groupScores } = this;
    const { groups } = this.data;
    for (let row = 0; row < textScores.length; row++) {
      const own = textScores[row] as number;
      textScores[row] = own + +(own !== 0) * (groupScores[groups[row] as number] as number);
    }
  }

  private scoreTexts(term: number, most: number, { k1, b }: Bm25Options): void {
    const { starts, columns, values } = this.data.postings;
    const { textScores, textLengths } = this;
    for (let at = starts[term] as number, end = starts[term + 1] as number; at < end; at++) {
      const row = columns[at] as number;
      (textScores[row] as number) +=
        most * saturation(values[at] as number, textLengths[row] as number, k1, b);
    }
  }

  /** A group's texts are neighbours in the postings, so its count is the sum of a run. */
  private scoreGroups(term: number, most: number, { k1, b }: Bm25Options): void {
    const { starts, columns, values } = this.data.postings;
    const { groups } = this.data;
    for (let at = starts[term] as number, end = starts[term + 1] as number; at < end; ) {
      const group = groups[columns[at] as number] as number;
      let count = 0;
      while (at < end && groups[columns[at] as number] === group) count += values[at++] as number;
      (this.groupScores[group] as number) +=
        most * saturation(count, this.groupLengths[group] as number, k1, b);
    }
  }
}

function saturation(count: number, relativeLength: number, k1: number, b: number): number {
  return count / (count + k1 * (1 - b + b * relativeLength));
}

function overMean(lengths: Float32Array): Float32Array {
  let sum = 0;
  for (let at = 0; at < lengths.length; at++) sum += lengths[at] as number;
  const [mean, relative] = [sum / lengths.length || 1, lengths.slice()];
  for (let at = 0; at < relative.length; at++) (relative[at] as number) /= mean;
  return relative;
}
