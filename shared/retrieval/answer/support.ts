import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { fold } from '../../text/fold';
import { sentences } from '../../text/sentences';
import type { Span } from '../../text/span';
import { stopWordsFor } from '../../text/stop-words';
import { words } from '../../text/words';
import type { PartSupport } from '../result';

const CODE_BLOCK = /```[^\n]*\n([\s\S]*?)(?:```|$)/dg;

/** How far each sentence and code block of an answer is borne out by the passages, word by word. */
export function measureSupport(
  answer: string,
  passages: readonly string[],
  thresholds: IndexSettings['support'],
  language = 'en',
): PartSupport[] {
  const scorers = passages.map(wordScorer);
  const stopWords = stopWordsFor(language);
  return partsOf(answer).map((part) => {
    const scored = words(answer.slice(part.start, part.end)).map(({ text, start, end }) => ({
      span: { start: part.start + start, end: part.start + end },
      isTelling: part.kind === 'code' || !stopWords.has(fold(text)),
      scores: scorers.map((score) => score(fold(text))),
    }));
    // Any passage has "the" and "of", so they count only in a sentence that has nothing else.
    const telling = scored.some(({ isTelling }) => isTelling)
      ? scored.filter(({ isTelling }) => isTelling)
      : scored;
    const share = (scoreOf: (scores: number[]) => number) =>
      telling.filter(({ scores }) => scoreOf(scores) >= thresholds.word).length / (telling.length || 1);
    return {
      ...part,
      score: share(highest),
      words: scored.map(({ span, scores }) => ({
        ...span,
        score: highest(scores),
        supported: highest(scores) >= thresholds.word,
      })),
      sources: passages
        .map((_, passage) => ({ passage, score: share((scores) => scores[passage] ?? 0) }))
        .filter(({ score }) => score > 0 && score >= thresholds.source)
        .sort((a, b) => b.score - a.score),
    };
  });
}

const highest = (scores: number[]): number => Math.max(0, ...scores);

function partsOf(answer: string): Pick<PartSupport, 'kind' | keyof Span>[] {
  const parts: ReturnType<typeof partsOf> = [];
  const addSentences = (from: number, to: number) => {
    for (const { start, end } of sentences(answer.slice(from, to))) {
      parts.push({ kind: 'sentence', start: from + start, end: from + end });
    }
  };
  let from = 0;
  for (const block of answer.matchAll(CODE_BLOCK)) {
    const [start = 0, end = 0] = block.indices?.[1] ?? [];
    addSentences(from, block.index);
    parts.push({ kind: 'code', start, end });
    from = block.index + block[0].length;
  }
  addSentences(from, answer.length);
  return parts;
}

function trigramsOf(word: string): Set<string> {
  const padded = ` ${word} `;
  return new Set(Array.from({ length: word.length }, (_, at) => padded.slice(at, at + 3)));
}

/** Scores a folded word against a passage: 1 if it is there, else the Dice overlap of trigrams with the nearest. */
function wordScorer(passage: string): (word: string) => number {
  const present = new Set(words(fold(passage)).map(({ text }) => text));
  return (word) => {
    if (present.has(word)) return 1;
    // Numbers must match exactly, since 300 looks like 3000 but means something else.
    if (/\d/.test(word)) return 0;
    const trigrams = [...trigramsOf(word)];
    let most = 0;
    for (const other of present) {
      const padded = ` ${other} `;
      let shared = 0;
      for (const trigram of trigrams) if (padded.includes(trigram)) shared++;
      most = Math.max(most, (2 * shared) / (trigrams.length + other.length));
    }
    return most;
  };
}
