import type { Answer, Hit } from './result';

/** What `answer_from` leaves in a trace. Traces are kept, so passages are cut to their openings. */
export interface KnowledgeDetail
  extends Pick<Answer, 'question' | 'confidence' | 'method' | 'stages' | 'topic' | 'prompt' | 'attempts'> {
  /** Turns stored by 0.1.0 lack it, and have the status as their step's note. */
  status?: Answer['status'];
  /** The message that it was taken to follow up. */
  after?: string;
  suggestions?: string[];
  pair?: Answer['pair'];
  hits: (Pick<Hit, 'index' | 'document' | 'page' | 'start' | 'end' | 'score'> & {
    heading?: string;
    opening: string;
    isCited: boolean;
  })[];
}

const OPENING_LENGTH = 200;
/** Up to this weight, an earlier message only breaks ties, and the question is no follow-up. */
const LEANS_LIGHTLY = 0.5;

const rounded = (value: number, digits: number) => Math.round(value * 10 ** digits) / 10 ** digits;

export function detailOf(result: Answer): KnowledgeDetail {
  const { status, question, confidence, method, stages, topic, prompt, attempts, suggestions, pair } = result;
  const [last] = result.earlier;
  const sources = result.citations.flatMap((citation) => citation.sources);
  const hits = result.hits.map(({ index, document, page, start, end, score, headings, text }) => ({
    index,
    document,
    page,
    start,
    end,
    score: rounded(score, 4),
    heading: headings.at(-1),
    opening: text.slice(0, OPENING_LENGTH),
    isCited: sources.some(
      (source) =>
        source.index === index &&
        source.document === document &&
        (source.start ?? 0) < end &&
        (source.end ?? 0) > start,
    ),
  }));
  return {
    status,
    question,
    confidence,
    method,
    stages: stages.map((stage) => ({ ...stage, ms: rounded(stage.ms, 2) })),
    topic,
    prompt,
    attempts,
    hits,
    suggestions,
    pair,
    after: last && last.weight > LEANS_LIGHTLY ? last.text.slice(0, OPENING_LENGTH) : undefined,
  };
}
