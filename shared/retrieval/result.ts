import type { Citation, CutReason } from '../bot/reply';
import type { Attempt } from '../models/attempt-tree';
import type { GroundedAnswer } from '../prompts/grounded/contract';
import type { Span } from '../text/span';

/** A stretch of a document. `start` and `end` point into the document's extracted text. */
export interface Excerpt extends Span {
  index: string;
  document: string;
  title?: string;
  /** The headings above it, outermost first. */
  headings: string[];
  page?: number;
  url?: string;
  text: string;
  score: number;
}

/** One chunk that a search found. */
export interface Hit extends Excerpt {
  /** Its number in the index, which lasts until the next build. */
  chunk: number;
}

/** Hits with their neighbours, merged: what an answer is made from. */
export type Passage = Excerpt;

export type StageName =
  | 'rephrase'
  | 'tags'
  | 'keywords'
  | 'vectors'
  | 'fuse'
  | 'rerank'
  | 'context'
  | 'answer'
  | 'refine'
  | 'script'
  | 'support';

export interface StageReport {
  stage: StageName;
  method: string;
  /** Left out for a stage that spans the indexes. */
  index?: string;
  ms: number;
  /** What it worked with or arrived at: the words searched for, the new queries, the tags. */
  note?: string;
  /** Why it failed. The pipeline then went on without it. */
  problem?: string;
  /** Best first; only with `explain`. */
  candidates?: Hit[];
}

/** An earlier message whose subject a question may share, and how likely that is, up to 1. */
export interface Earlier {
  text: string;
  weight: number;
}

export interface SearchResult {
  /** The question as it stands alone, after any rewriting. */
  question: string;
  /** The earlier messages whose subject it was taken to share. */
  earlier: Earlier[];
  /** Best first, with scores from 0 to 1. */
  hits: Hit[];
  stages: StageReport[];
}

export type AnswerStatus = GroundedAnswer['status'];

interface WordSupport extends Span {
  /** 1 for a word that is in a passage; otherwise its best trigram likeness to one that is. */
  score: number;
  supported: boolean;
}

/** A sentence or a block of code in an answer. Offsets point into the answer. */
export interface PartSupport extends Span {
  kind: 'sentence' | 'code';
  /** The share of its words that are supported. */
  score: number;
  words: WordSupport[];
  /** Best first; `passage` is a position in the answer's `passages`. */
  sources: { passage: number; score: number }[];
}

export interface Answer extends SearchResult {
  status: AnswerStatus;
  /** Always text: with `not_found_in_context` it says so. */
  answer: string;
  citations: Citation[];
  /** When unsure: up to three questions or headings, as written. Asking one gives its answer. */
  suggestions: string[];
  /** The pair whose answer this is. */
  pair?: { index: string; document: string; question: string };
  /** From 0 to 1: the pair's chance, the best passage's relevance, or the model's own estimate. */
  confidence: number;
  method: 'extractive' | 'model';
  /** False when the model asks for its answer not to be shown. */
  display: boolean;
  /** The intent that the model would hand the question to. */
  redirect?: string;
  topic?: string;
  /** Set when the model did not finish its answer. */
  cut?: CutReason;
  /** The prompt that the model answered, as `name@version`, and each of its tries. */
  prompt?: string;
  attempts: Attempt[];
  passages: Passage[];
  support: PartSupport[];
}

/** A sentence for each stage that failed and was left out. */
export function warningsOf({ stages }: Pick<SearchResult, 'stages'>): string[] {
  return stages.flatMap(({ stage, problem }) => (problem ? [`The ${stage} stage failed: ${problem}`] : []));
}
