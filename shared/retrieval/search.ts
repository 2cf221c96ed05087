import type { IndexSettings } from '../bot/schema/knowledge-index';
import type { RetrievalPorts } from './ports';
import type { Mask, Scored } from './ranking';
import type { Hit, SearchResult, StageName } from './result';
import { type FindScope, type Found, findByKeywords, findByVectors, type Query } from './stages/find';
import { fuse, type WeightedList } from './stages/fuse';
import { asItStands, byRule, isFollowUp, type Rephrased, rephrasers } from './stages/rephrase';
import { rerankBuiltIn, rerankers } from './stages/rerank';
import { type HistoryEntry, StageLog } from './stages/run';
import { givenFilters, maskOf, type TagFilter, tagReaders } from './stages/tags';
import { hitOf, type KnowledgeIndex } from './store';

export interface SearchOptions {
  ports?: RetrievalPorts;
  /** The conversation so far, for rephrasing a follow-up question. */
  history?: HistoryEntry[];
  /** Applies as well as the index's own filter. */
  filter?: TagFilter;
  /** Exactly this many hits, if there are so many chunks, whatever the index's top n and threshold. */
  top?: number;
  /** Lists each stage's candidates. */
  explain?: boolean;
}

/** With several indexes, the first one's settings govern what is done after each has been searched. */
export type Indexes = readonly [KnowledgeIndex, ...KnowledgeIndex[]];

/** Each finder looks further than the reranker will, so that fusing sees both scores of most candidates. */
const FINDER_DEPTH = 2;
const LONGEST_QUESTION = 4000;
/** Searching this many chunks takes milliseconds, so other visitors get a turn before each such index. */
const LARGE_INDEX = 50_000;

/** The pipeline up to the reranked chunks. The playground, the command line and the bot all come through here. */
export async function search(
  indexes: Indexes,
  text: string,
  options: SearchOptions = {},
): Promise<SearchResult> {
  const log = new StageLog(options.ports?.signal);
  const question = text.slice(0, LONGEST_QUESTION);
  const results = await Promise.all(
    indexes.map((index) => new IndexSearch(index, options, log).run(question)),
  );
  const { settings } = indexes[0];
  const lists = results.map(({ hits }) => hits);
  const hits =
    lists.length === 1
      ? lists.flat()
      : await log.stage(
          { stage: 'fuse', method: settings.fuse.method },
          {
            run: () => fuseIndexes(lists, settings.fuse).slice(0, options.top ?? settings.rerank.top_n),
            report: (fused) => ({ candidates: options.explain ? fused : undefined }),
          },
        );
  return {
    question: results[0]?.question ?? question,
    earlier: results[0]?.earlier ?? [],
    hits,
    stages: log.stages,
  };
}

/** Relevance has one scale in every index, so fusing decides only the order. */
function fuseIndexes(lists: Hit[][], settings: IndexSettings['fuse']): Hit[] {
  const weighted = lists
    .map((hits) => ({ items: hits.map((hit) => ({ hit, score: hit.score })), weight: hits[0]?.score ?? 0 }))
    .sort((a, b) => b.weight - a.weight);
  return fuse(weighted, ({ hit }) => hit, settings).map(({ hit }) => hit);
}

class IndexSearch {
  private readonly settings: IndexSettings;
  private readonly ports: RetrievalPorts;
  private readonly depth: number;

  constructor(
    private readonly index: KnowledgeIndex,
    private readonly options: SearchOptions,
    private readonly log: StageLog,
  ) {
    this.settings = index.settings;
    this.ports = options.ports ?? {};
    this.depth = Math.max(index.settings.rerank.top_k, options.top ?? 0);
  }

  async run(asked: string): Promise<Omit<SearchResult, 'stages'>> {
    const { index, settings, ports, options } = this;
    if (index.store.size === 0 || !asked.trim()) return { question: asked, earlier: [], hits: [] };
    const given = givenFilters(index, options.filter);
    const scope = { index, ports, top: this.depth * FINDER_DEPTH, allowed: maskOf(index.store, given) };
    const { question, queries, earlier = [] } = await this.rephrase(asked, scope);
    scope.allowed = await this.narrow(question, given, scope.allowed);
    if (index.store.size >= LARGE_INDEX) await this.log.giveWay();
    const { ranking: candidates, standout = 0 } = await this.find(queries, scope);
    const input = { question, earlier, candidates, standout, index, ports };
    const { method, top_n, threshold = 0 } = settings.rerank;
    const ranked = await this.log.stage(this.label('rerank', method), {
      run: () => (candidates.length > 0 ? rerankers[method](input) : []),
      otherwise: () => rerankBuiltIn(input),
      report: (result) => this.listed(result),
    });
    const kept =
      options.top === undefined
        ? ranked.filter(({ score }) => score >= threshold).slice(0, top_n)
        : this.filled(ranked, options.top, scope.allowed);
    return { question, earlier, hits: kept.map((scored) => hitOf(index, scored)) };
  }

  private rephrase(question: string, scope: FindScope): Rephrased | Promise<Rephrased> {
    const { method } = this.settings.rephrase;
    const { history = [] } = this.options;
    if (method === 'none' || (method === 'auto' && !isFollowUp(question, history, scope)))
      return asItStands(question, scope);
    return this.log.stage(this.label('rephrase', method), {
      run: () => rephrasers[method](question, history, scope),
      otherwise: () => (method === 'auto' ? byRule(question, history, scope) : asItStands(question, scope)),
      report: ({ queries }) => ({ note: queries.map(({ text }) => text).join('\n') }),
    });
  }

  /** Tags taken from the question are a guess, so they are dropped when they leave nothing to search. */
  private async narrow(question: string, given: TagFilter[], allowed?: Mask): Promise<Mask | undefined> {
    const { from_question: method, match } = this.settings.tags;
    if (method === 'none' && given.every(({ tags }) => tags.length === 0)) return allowed;
    const tags = await this.log.stage(this.label('tags', method === 'none' ? 'given' : method), {
      run: () => tagReaders[method](question, this.index, this.ports),
      otherwise: () => [],
      report: (found) => ({ note: [...given.flatMap((filter) => filter.tags), ...found].join(', ') }),
    });
    if (tags.length === 0) return allowed;
    const narrowed = maskOf(this.index.store, [...given, { tags, match: match === 'all' ? 'all' : 'any' }]);
    return narrowed?.includes(1) ? narrowed : allowed;
  }

  private async find(queries: Query[], scope: FindScope): Promise<Found> {
    const { keywords, vectors, fuse: fusing } = this.settings;
    const finders = [
      { stage: 'keywords', method: keywords.method, find: findByKeywords, weight: fusing.keyword_weight },
      { stage: 'vectors', method: vectors.method, find: findByVectors, weight: 1 - fusing.keyword_weight },
    ] as const;
    const lists: (WeightedList<Scored> & Pick<Found, 'standout'>)[] = [];
    for (const { stage, method, find, weight } of finders) {
      for (const query of method === 'none' ? [] : queries) {
        const found = await this.log.stage<Found>(this.label(stage, method), {
          run: () => find(query, scope),
          otherwise: () => ({ ranking: [] }),
          report: ({ ranking }) => ({
            note: stage === 'keywords' ? [...query.terms.keys()].join(' ') : query.text,
            ...this.listed(ranking),
          }),
        });
        const { ranking: items, trust = 1, floor, standout } = found;
        lists.push({ items, weight: weight * trust, floor: items[scope.top - 1]?.score ?? floor, standout });
      }
    }
    const ranking = await this.log.stage(this.label('fuse', fusing.method), {
      run: () => fuse(lists, ({ row }) => row, fusing).slice(0, this.depth),
      report: (fused) => this.listed(fused),
    });
    // An imagined passage resembles something whatever was asked, so only the first query counts here.
    return { ranking, standout: lists.find((list) => list.standout !== undefined)?.standout };
  }

  /** Chunks that no finder found come last, with no score. */
  private filled(ranked: Scored[], count: number, allowed?: Mask): Scored[] {
    const kept = ranked.slice(0, count);
    const found = new Set(kept.map(({ row }) => row));
    for (let row = 0; kept.length < count && row < this.index.store.size; row++) {
      if (!found.has(row) && (!allowed || allowed[row])) kept.push({ row, score: 0 });
    }
    return kept;
  }

  private label(stage: StageName, method: string) {
    return { stage, method, index: this.index.name };
  }

  private listed(ranking: Scored[]): { candidates?: Hit[] } {
    if (!this.options.explain) return {};
    return { candidates: ranking.slice(0, this.depth).map((scored) => hitOf(this.index, scored)) };
  }
}
