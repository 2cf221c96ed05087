import { z } from 'zod';
import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { ReparteeError } from '../../errors';
import type { Attempt } from '../../models/attempt-tree';
import { GROUNDED_STATUSES } from '../../prompts/grounded/contract';
import { available } from '../ports';
import type { Passage } from '../result';
import { instruct } from '../stages/run';
import type { AnswerRequest, Draft } from './draft';
import { readFree, writeAnswer } from './write';

type Refiner = (draft: Draft, request: AnswerRequest, attempts: Attempt[]) => Promise<Draft>;

const WEB_RESULTS = 3;
const INSTRUCTION = `Improve the draft answer to the question, using only the numbered passages.
Correct what they contradict, drop what they do not support, and add what matters and is missing.
Keep the draft's language and tone. End each sentence with the number of its passage, like [1]. Write only the answer.`;

export const refiners: Record<Exclude<IndexSettings['answer']['refine'], 'none'>, Refiner> = {
  passages: async (draft, request) =>
    draft.status === 'found_in_context' ? improve(draft, draft.passages, request) : draft,

  /** A question that was refused, or was small talk, never goes to the web. */
  async web(draft, request, attempts) {
    if (draft.status !== 'found_in_context' && draft.status !== 'not_found_in_context') return draft;
    const { searchWeb, signal } = request.ports ?? {};
    const results = await available(searchWeb, 'Web search')(
      { query: request.question, maxResults: WEB_RESULTS },
      { signal },
    );
    if (results.length === 0) return draft;
    const pages = results.map((result) => ({
      ...result,
      index: '',
      document: result.url,
      headings: [],
      start: 0,
      end: result.text.length,
    }));
    const passages = [...draft.passages, ...pages];
    return draft.status === 'found_in_context'
      ? improve(draft, passages, request)
      : writeAnswer(request, passages, attempts);
  },
};

async function improve(draft: Draft, passages: Passage[], request: AnswerRequest): Promise<Draft> {
  const listed = passages.map(({ text }, at) => `[${at + 1}] ${text}`);
  const input = [...listed, `Question: ${request.question}`, `Draft: ${draft.answer}`].join('\n\n');
  const text = await instruct(
    request.ports ?? {},
    request.indexes[0].settings.answer.model,
    INSTRUCTION,
    input,
  );
  const { answer, citations } = readFree({ text, citations: [] }, request, passages);
  if (citations.length === 0)
    throw new ReparteeError('answer_refused', 'The refined answer rests on no passage.');
  return { ...draft, answer, citations, passages, cut: undefined };
}

const returned = z.union([
  z.null().transform(() => ({})),
  z.string().transform((answer) => ({ answer })),
  z.object({ answer: z.string().optional(), status: z.enum(GROUNDED_STATUSES).optional() }),
]);

/** Runs the author's script on an answer. Its failure is not forgiven: it may be there to hold something back. */
export async function postProcess(
  code: string,
  draft: Draft,
  { question, locale, ports }: AnswerRequest,
): Promise<Draft> {
  const { answer, status, confidence } = draft;
  const passages = draft.passages.map(({ document, text, score }) => ({ document, text, score }));
  const globals = { question, locale, answer, status, confidence, passages };
  const result = await available(ports?.sandbox, 'Scripts')({ code, globals });
  if (result.outcome !== 'success') {
    const line = result.line ? ` at line ${result.line}` : '';
    throw new ReparteeError(
      `script_${result.outcome}`,
      `The index's answer.script failed${line}: ${result.message}`,
    );
  }
  const changes = returned.safeParse(result.value).data;
  if (!changes) {
    throw new ReparteeError(
      'script_run_error',
      "The index's answer.script must return text, { answer, status } or nothing.",
    );
  }
  const next = { ...draft, ...changes };
  // A citation quotes its source, so it goes with any sentence that the script changed.
  const citations = draft.citations.flatMap((citation) => {
    const start = next.answer.indexOf(citation.text);
    return start >= 0 && next.status === status
      ? { ...citation, start, end: start + citation.text.length }
      : [];
  });
  return { ...next, citations };
}
