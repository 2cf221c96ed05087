import { type RetrySettings, retrySettingsSchema } from '../bot/schema/retries';
import {
  type Attempt,
  addAttempt,
  bestAttempt,
  type CheckVerdict,
  feedbackOf,
  hasPassed,
  lineageOf,
  recordVerdicts,
} from './attempt-tree';
import { notingCalls } from './calls';
import { fitMessages } from './fit';
import type { CallOptions, Message, ModelPort } from './port';
import { wait } from './wait';

export interface RetryOptions {
  messages: Message[];
  model?: string;
  /** `when_spent` is for the caller to act on. */
  retry?: Partial<RetrySettings>;
  /** The random numbers with which Thompson sampling picks the attempt to go on from. */
  random?: () => number;
  /** An empty list that is filled as the work goes, so that a trace survives a failure. */
  attempts?: Attempt[];
  /** The most calls that one attempt makes, judges included, so that `max_calls` is never passed. */
  callsPerAttempt?: number;
}

export interface Tried<Value> {
  /** What the model said, to be shown to it again with the feedback. */
  reply: string;
  value: Value;
  verdicts: CheckVerdict[];
  /** The model refused, so asking again would only cost more. */
  isRefused?: boolean;
}

export interface RetryResult<Value> {
  passed: boolean;
  /** Of the first attempt that passed, else of the one that passed most checks. */
  value: Value;
  /** Why that attempt failed; empty if it passed. */
  feedback: string;
  attempts: Attempt[];
}

/**
 * Tries until an attempt passes all its checks or the budget is spent. Calls made through the `models` that
 * `attempt` is given are counted and traced. A provider's failure is thrown: the port has retried it already.
 */
export async function retryWithChecks<Value>(
  models: ModelPort,
  options: RetryOptions,
  attempt: (messages: Message[], models: ModelPort) => Promise<Tried<Value>>,
  { signal }: CallOptions = {},
): Promise<RetryResult<Value>> {
  const settings = retrySettingsSchema.parse(options.retry ?? {});
  const tree = options.attempts ?? [];
  const limit = models.describe(options.model)?.contextTokens;
  const tried: { node: Attempt; value: Value; isRefused?: boolean }[] = [];
  addAttempt(tree, null);

  async function sample(parent: number): Promise<(typeof tried)[number]> {
    const node = addAttempt(tree, parent);
    const ancestors = lineageOf(tree, node).slice(1, -1);
    const messages = conversationAfter(options.messages, ancestors, settings.feedback, limit);
    const { reply, value, verdicts, isRefused } = await attempt(messages, notingCalls(models, node.calls));
    node.reply = reply;
    recordVerdicts(tree, node, verdicts);
    return { node, value, isRefused };
  }

  for (let round = 0; round <= settings.max_retries; round++) {
    const callsLeft = settings.max_calls - tree.reduce((sum, { calls }) => sum + calls.length, 0);
    const affordable = Math.floor(callsLeft / (options.callsPerAttempt ?? 1));
    const samples = Math.min(settings.samples, round === 0 ? Math.max(affordable, 1) : affordable);
    if (samples <= 0) break;
    await wait(round === 0 ? 0 : settings.delay * 1000, signal);
    const parent = bestAttempt(tree, settings.search, options.random ?? Math.random);
    tried.push(...(await allOf(Array.from({ length: samples }, () => sample(parent)))));
    if (tried.some(({ node, isRefused }) => hasPassed(node) || isRefused)) break;
  }

  const merit = (node: Attempt) => node.verdicts.filter(({ passed }) => passed).length;
  const { node, value } =
    tried.find((each) => hasPassed(each.node)) ??
    tried.reduce((best, each) => (merit(each.node) >= merit(best.node) ? each : best));
  return { passed: hasPassed(node), value, feedback: feedbackOf(node), attempts: tree };
}

/** Like `Promise.all`, but leaves nothing running when one fails. */
export async function allOf<Value>(work: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

function conversationAfter(
  prompt: Message[],
  ancestors: Attempt[],
  feedback: RetrySettings['feedback'],
  limit: number | undefined,
): Message[] {
  const question = prompt.findLast(({ role }) => role === 'user');
  if (feedback === 'in_place' && question && ancestors.length > 0) {
    const faults = [...new Set(ancestors.map(feedbackOf))].join('\n');
    const content = `${question.content}\n\nEarlier answers had these faults. Avoid them:\n${faults}`;
    const amended = { ...question, content };
    return fitMessages(prompt.with(prompt.indexOf(question), amended), limit, amended);
  }
  const exchanges = ancestors.flatMap((ancestor): Message[] => [
    // Some providers refuse an empty message.
    { role: 'assistant', content: ancestor.reply || '(no answer)' },
    { role: 'user', content: `${feedbackOf(ancestor)}\n\nMend this and answer again, in full.` },
  ]);
  return fitMessages([...prompt, ...exchanges], limit, question);
}
