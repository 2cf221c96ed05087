import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { findColumn } from '../../files/table';
import { noModels } from '../../models/port';
import { labelledText } from '../chunk/chunk';
import { pack, splitBySeparators } from '../chunk/split';
import { available, type RetrievalPorts, required } from '../ports';
import { byScore, type Scored } from '../ranking';
import type { Earlier } from '../result';
import { documentOf, hitOf, type KnowledgeIndex } from '../store';
import { withEarlier } from './follow-up';
import { rankByChat } from './rank-gpt';
import { scoreRelevance } from './relevance';

export interface RerankInput {
  question: string;
  earlier: Earlier[];
  /** The candidates in the order that fusion gave them, best first. */
  candidates: Scored[];
  /** How far the best chunk stands out from the others in meaning, as `Found` explains. */
  standout: number;
  index: KnowledgeIndex;
  ports: RetrievalPorts;
}

/** Gives the candidates best first, each with its relevance from 0 to 1. */
type Reranker = (input: RerankInput) => Scored[] | Promise<Scored[]>;

export function rerankBuiltIn({ question, earlier, candidates, index, standout }: RerankInput): Scored[] {
  return scoreRelevance(question, candidates, index, { standout, earlier });
}

export const rerankers: Record<IndexSettings['rerank']['method'], Reranker> = {
  builtin: rerankBuiltIn,

  none: ({ question, candidates, index, standout }) =>
    scoreRelevance(question, candidates, index, { standout, reorder: false }),

  provider: (input) =>
    scoreByPieces(input, async (documents) => {
      const { models = noModels, signal } = input.ports;
      const model = required(input.index.settings.rerank.model, 'rerank.model');
      const { ranking } = await models.rerank(
        { model, query: withEarlier(input.question, input.earlier), documents },
        { signal },
      );
      const scores = documents.map(() => Number.NEGATIVE_INFINITY);
      for (const { index, score } of ranking) scores[index] = score;
      return scores;
    }),

  onnx: (input) =>
    scoreByPieces(input, (texts) => {
      const { localModels, signal } = input.ports;
      const folder = required(input.index.settings.rerank.folder, 'rerank.folder');
      return available(localModels, 'Local models').score(
        { folder, query: withEarlier(input.question, input.earlier), texts },
        { signal },
      );
    }),

  /** The model gives an order but no scores, so each place keeps the score that the built-in reranker gave it. */
  async rankgpt(input) {
    const { question, index, ports } = input;
    const ranked = rerankBuiltIn(input);
    const texts = ranked.map((candidate) => rankedText(index, candidate));
    const order = await rankByChat(withEarlier(question, input.earlier), texts, index.settings.rerank, ports);
    return ranked.map(({ score }, place) => ({ row: ranked[order[place] ?? place]?.row ?? 0, score }));
  },
};

/** What a model reads of a candidate: the named fields of a record, in order, else the chunk. */
function rankedText(index: KnowledgeIndex, candidate: Scored): string {
  const hit = hitOf(index, candidate);
  const { fields, title } = documentOf(index.store, candidate.row);
  const values: Record<string, string | undefined> = { ...fields, title, text: hit.text };
  const lines = index.settings.rerank.fields.flatMap((name) => {
    const value = values[findColumn({ columns: Object.keys(values) }, name) ?? ''];
    return value ? `${name}: ${value}` : [];
  });
  // A file has no fields, and its title alone would say too little.
  const isRecord = fields !== undefined || index.settings.rerank.fields.some((name) => /^text$/i.test(name));
  return (isRecord && lines.join('\n')) || labelledText(hit);
}

/** A text too long for the model is cut into pieces, and scores as its best one. */
async function scoreByPieces(
  { candidates, index }: RerankInput,
  scoreBatch: (texts: string[]) => Promise<number[]>,
): Promise<Scored[]> {
  const { piece_size: size, batch_size: batchSize } = index.settings.rerank;
  const pieces = candidates.flatMap((candidate) => {
    const text = rankedText(index, candidate);
    const parts = splitBySeparators(
      text,
      { start: 0, end: text.length },
      index.settings.chunk.separators,
      size,
    );
    return pack(text, parts, size, size / 8).map(({ start, end }) => ({
      row: candidate.row,
      text: text.slice(start, end),
    }));
  });
  const scores: number[] = [];
  for (let from = 0; from < pieces.length; from += batchSize) {
    scores.push(...(await scoreBatch(pieces.slice(from, from + batchSize).map(({ text }) => text))));
  }
  // Some compatible servers send the model's raw logits.
  const areLogits = scores.some((score) => Number.isFinite(score) && (score < 0 || score > 1));
  const bests = new Map<number, number>();
  for (const [at, { row }] of pieces.entries()) {
    const score = scores[at] ?? Number.NEGATIVE_INFINITY;
    bests.set(row, Math.max(bests.get(row) ?? 0, areLogits ? 1 / (1 + Math.exp(-score)) : score));
  }
  return [...bests].map(([row, score]) => ({ row, score })).sort(byScore);
}
