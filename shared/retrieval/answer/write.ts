import { ReparteeError } from '../../errors';
import type { Attempt } from '../../models/attempt-tree';
import { noModels } from '../../models/port';
import { answerFromPassages, type PromptAnswer } from '../../prompts/answer';
import type { GroundedAnswer } from '../../prompts/grounded/contract';
import { mean } from '../evaluate/metrics';
import type { PartSupport, Passage } from '../result';
import { type Claim, citeClaims, readMarks } from './claims';
import { type AnswerRequest, type Draft, notFound, supportOf } from './draft';
import { documentsToSummarise } from './whole-documents';

/** Has the model answer from the passages. `attempts` is filled as it goes, so that a trace survives a failure. */
export async function writeAnswer(
  request: AnswerRequest,
  found: Passage[],
  attempts: Attempt[],
): Promise<Draft> {
  const passages = documentsToSummarise(request) ?? found;
  const { indexes, question, locale, history = [], ports = {}, bot, variables, visitor } = request;
  const { prompt, model, refine, script } = indexes[0].settings.answer;
  const written = await answerFromPassages(
    ports.models ?? noModels,
    {
      files: bot?.files ?? new Map(),
      passages: passages.map(({ title, document, headings, text }) => ({
        title: [...new Set([title ?? document, ...headings])].join(' › '),
        text,
      })),
      prompt,
      model,
      question,
      history,
      locale,
      variables,
      visitor,
      attempts,
      withoutParameters: ports.asFirstRelease,
    },
    { signal: ports.signal, onText: refine === 'none' && !script ? request.onText : undefined },
  );
  if (!written.passed)
    throw new ReparteeError('answer_refused', `The model's reply broke its rules. ${written.feedback}`);
  const { grounded } = written;
  const read = grounded ? readGrounded(grounded, request, passages) : readFree(written, request, passages);
  return {
    ...read,
    cut: written.cut,
    method: 'model',
    passages,
    prompt: `${written.prompt.name}@${written.prompt.version}`,
  };
}

type Read = Omit<Draft, 'method' | 'passages'>;

function readGrounded(reply: GroundedAnswer, request: AnswerRequest, passages: Passage[]): Read {
  const { status, answer, topic } = reply;
  const used = reply.context_usage.filter(({ used_in_response }) => used_in_response);
  const quoted = new Map(used.map(({ chunk, sentences }) => [chunk - 1, sentences]));
  const supported = claimsOf(supportOf({ answer, passages }, request), (passage) => quoted.has(passage));
  // An answer in another language shares no words with its sources, so the model's own word is taken.
  const claims =
    supported.length > 0 ? supported : [{ start: 0, end: answer.length, passages: [...quoted.keys()] }];
  const hasOwnText =
    status === 'not_found_in_context' && request.indexes[0].settings.answer.not_found !== undefined;
  return {
    status,
    answer,
    citations: citeClaims(answer, claims, passages, request.indexes, quoted),
    confidence: reply.confidence_score,
    display: reply.display_answer,
    redirect: reply.redirection_intent || undefined,
    topic,
    ...(hasOwnText && notFound(request)),
  };
}

/** A reply with no status has found an answer if it cites a passage or is supported by one. */
export function readFree(
  written: Pick<PromptAnswer, 'text' | 'citations'>,
  request: AnswerRequest,
  passages: Passage[],
): Read {
  const { text: answer, claims: marked } =
    written.citations.length > 0
      ? { text: written.text, claims: written.citations }
      : readMarks(
          written.text.trim(),
          passages.map(({ text }) => text),
        );
  if (!answer.trim()) throw new ReparteeError('empty_reply', "The model's reply was empty.");
  const support = supportOf({ answer, passages }, request);
  const claims = marked.length > 0 ? marked : claimsOf(support, () => true);
  return {
    status: claims.length > 0 ? 'found_in_context' : 'not_found_in_context',
    answer,
    citations: citeClaims(answer, claims, passages, request.indexes),
    confidence: mean(support.map(({ score }) => score)) ?? 0,
    display: true,
  };
}

function claimsOf(support: PartSupport[], mayCite: (passage: number) => boolean): Claim[] {
  return support.flatMap(({ start, end, sources }) => {
    const best = sources.find(({ passage }) => mayCite(passage));
    return best ? { start, end, passages: [best.passage] } : [];
  });
}
