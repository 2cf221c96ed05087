import { estimateTokens } from '../models/tokens';
import { type CitedText, joinQuotes } from './answer/cite';
import { statementsOf } from './answer/statements';
import { usesModel } from './ask';
import { chunkDocument } from './chunk/chunk';
import type { KnowledgeDocument } from './document';
import type { RetrievalPorts } from './ports';
import { instruct } from './stages/run';
import type { KnowledgeIndex } from './store';

export interface SummaryOptions {
  ports?: RetrievalPorts;
  /** The summary has about this many sentences, 5 by default. */
  sentences?: number;
}

export interface Summary extends CitedText {
  method: 'extractive' | 'model';
}

/** Summarises one of an index's documents: by its answering model if it has one, else by quoting. */
export async function summarise(
  index: KnowledgeIndex,
  document: KnowledgeDocument,
  { ports = {}, sentences = 5 }: SummaryOptions = {},
): Promise<Summary> {
  if (!usesModel(index.settings, ports) || !document.text.trim()) {
    return { method: 'extractive', ...quoteCentral(index, document, sentences) };
  }
  return { method: 'model', answer: await condense(document.text, sentences, index, ports), citations: [] };
}

const LEAST_BUDGET = 1000;

/** A text over the token budget is summarised in parts, and then the parts' summaries are. */
async function condense(
  text: string,
  sentences: number,
  index: KnowledgeIndex,
  ports: RetrievalPorts,
): Promise<string> {
  const { chunk, context, answer } = index.settings;
  const instruction = `Summarise the text in about ${sentences} sentences, in its own language. Keep names and figures exact, and add nothing.`;
  const size = Math.floor((Math.max(LEAST_BUDGET, context.tokens) * text.length) / estimateTokens(text));
  const parts = chunkDocument(
    { id: '', text },
    { ...chunk, method: 'recursive', size, overlap: 0, headings: false },
  );
  const summaries: string[] = [];
  for (const part of parts) summaries.push(await instruct(ports, answer.model, instruction, part.text));
  const joined = summaries.join('\n\n');
  // A model that does not shorten would never get there.
  return parts.length > 1 && joined.length < text.length / 2
    ? condense(joined, sentences, index, ports)
    : joined;
}

const OPENING_BONUS = 1.5;
/** What is left of a term's weight once a chosen sentence has it. */
const ALREADY_SAID = 0.2;

/** Picks the sentences richest in the document's own vocabulary, each time discounting what has been said. */
function quoteCentral(index: KnowledgeIndex, document: KnowledgeDocument, count: number): CitedText {
  const { termsOf, keywords } = index.store;
  const { id, title, url, text, pages } = document;
  const weights = new Map<string, number>();
  for (const term of termsOf(text)) weights.set(term, (weights.get(term) ?? 0) + 1);
  for (const [term, times] of weights)
    weights.set(term, Math.log(times + 0.2) * Math.sqrt(keywords.idf(term)));
  const left = statementsOf(text).map((statement) => ({
    ...statement,
    terms: [...new Set(termsOf(statement.text))],
  }));
  const worth = ({ terms, opens }: (typeof left)[number]) =>
    (terms.reduce((sum, term) => sum + (weights.get(term) ?? 0), 0) / Math.max(4, terms.length) ** 0.7) *
    (opens ? OPENING_BONUS : 1);
  const chosen: typeof left = [];
  while (chosen.length < count && left.length > 0) {
    const scores = left.map(worth);
    chosen.push(...left.splice(scores.indexOf(scores.reduce((a, b) => Math.max(a, b))), 1));
    for (const term of chosen.at(-1)?.terms ?? []) weights.set(term, (weights.get(term) ?? 0) * ALREADY_SAID);
  }
  const whole = {
    index: index.name,
    document: id,
    title,
    url,
    text,
    start: 0,
    end: text.length,
    headings: [],
    score: 1,
  };
  const passage = { ...whole, page: pages && 1 };
  return joinQuotes(
    chosen.sort((a, b) => a.start - b.start).map(({ start, end }) => ({ passage, start, end })),
    [index],
  );
}
