import type { AskingOptions } from '../../../bot/actions/models';
import { ReparteeError } from '../../../errors';
import type { Json, JsonObject } from '../../../json';
import type { CheckVerdict } from '../../../models/attempt-tree';
import { runChecks } from '../../../models/checks';
import type { ModelDetail } from '../../../models/details';
import { withInstructions } from '../../../models/instruct';
import { type Message, type ModelPort, noModelError, type Sampling } from '../../../models/port';
import type { RetryOptions, RetryResult } from '../../../models/retries';
import { modelsFor, samplingFor } from '../../../prompts/answer';
import { resolvePrompt } from '../../../prompts/reference';
import { type RenderedPrompt, renderPrompt, variablesRead } from '../../../prompts/render';
import { counted } from '../../../text/wording';
import type { Frame } from '../../frame';
import { latest, USUAL_HISTORY, visitorsWords } from '../../history';
import { formatOptions } from '../../scope';
import { visitorOf } from '../../visitor';

/** What a model action asks, ready for the engines in shared/models. */
export interface Question {
  models: ModelPort;
  request: RetryOptions & Sampling & { check(output: Json, models: ModelPort): Promise<CheckVerdict[]> };
  detail: ModelDetail;
}

interface Manner {
  /** Earlier messages go with the visitor's own, unless the action gives its own number. */
  converses?: boolean;
  /** A stored prompt that has no roles and does not pass the message on is taken for instructions. */
  takesRules?: boolean;
}

export function questionOf(
  options: AskingOptions,
  frame: Frame,
  { converses, takesRules }: Manner = {},
): Question {
  const { ports, bot } = frame.run;
  const named = frame.optionalText(options.model);
  if (!ports.models) throw noModelError(named);
  const stored = options.prompt
    ? storedPrompt(frame, frame.text(options.prompt), options, takesRules)
    : undefined;
  const { temperature, max_tokens: maxTokens, reasoning_effort: reasoningEffort, retry, checks } = options;
  const own = { model: named, temperature, maxTokens, reasoningEffort };
  const sampling = stored ? samplingFor(stored.metadata, ports.models, own, ports.asFirstRelease) : own;

  const history = converses ? (bot.settings.history_messages ?? USUAL_HISTORY) : 0;
  const messages = messagesOf(options, frame, stored, history);
  const detail: ModelDetail = { prompt: stored && `${stored.name}@${stored.version}`, attempts: [] };
  if (stored && Object.keys(stored.given).length > 0) detail.variables = stored.given;
  frame.note('no answer', { type: 'model', data: detail });

  const withOutput = (output: Json) => frame.withLocals({ output });
  const check = (output: Json, models: ModelPort) =>
    runChecks(options.checks, output, {
      models,
      signal: ports.signal,
      question: messages.findLast(({ role }) => role === 'user')?.content ?? '',
      test: (expression, value) => withOutput(value).test(expression),
      text: (template, value) => withOutput(value).text(template),
    });
  const callsPerAttempt = 1 + checks.filter((each) => 'judge' in each).length;
  return {
    models: stored ? modelsFor(stored.metadata, ports.models) : ports.models,
    request: {
      messages,
      ...sampling,
      retry,
      check,
      callsPerAttempt,
      random: ports.random,
      attempts: detail.attempts,
    },
    detail,
  };
}

/** For an agent that waited for a yes, this is the message that started it. */
export function visitorsQuestion({ run, at: { locals } }: Frame): string | undefined {
  return typeof locals.text === 'string' ? locals.text : visitorsWords(run);
}

interface StoredPrompt extends RenderedPrompt {
  /** It passes the visitor's message on, and does not write out the earlier ones itself. */
  wantsHistory: boolean;
  given: JsonObject;
}

function storedPrompt(
  frame: Frame,
  reference: string,
  options: AskingOptions,
  takesRules = false,
): StoredPrompt {
  const { run } = frame;
  const { vars, history } = run.state;
  const question = visitorsQuestion(frame) ?? '';
  const given = frame.values(options.with);
  const variables: Record<string, unknown> = {
    ...vars,
    ...frame.scope,
    question,
    chat_history: history,
    ...given,
  };
  const { files } = run.bot;
  const visitor = visitorOf(run);
  const prompt = resolvePrompt(files, reference, visitor);
  const rendered = renderPrompt(files, prompt, { variables, visitor, ...formatOptions(run) });

  const read = variablesRead(files, prompt);
  const hasQuestion = read.some((name) => variables[name] === question);
  const hasHistory =
    read.some((name) => name === 'chat_history' || name === 'history') &&
    history.some(({ content }) => rendered.text.includes(content));
  const isRules = takesRules && !rendered.hasRoles && !hasQuestion;
  return {
    ...rendered,
    ...(isRules && { messages: [{ role: 'system', content: rendered.text }] }),
    wantsHistory: hasQuestion && !hasHistory && !run.ports.asFirstRelease,
    given,
  };
}

function messagesOf(
  options: AskingOptions,
  frame: Frame,
  stored: StoredPrompt | undefined,
  usualHistory: number,
): Message[] {
  const { state, event } = frame.run;
  const inline = frame.withLocals(frame.values(options.with));
  const hasOwnMessage = options.message !== undefined;
  const opening: Message[] = (stored?.messages ?? []).map((each) =>
    hasOwnMessage && !stored?.hasRoles ? { role: 'system', content: each.content } : each,
  );
  const fromPrompt = !hasOwnMessage && opening.at(-1)?.role === 'user' ? opening.pop()?.content : undefined;
  const written = options.message === undefined ? fromPrompt : inline.text(options.message);
  const content = written ?? visitorsQuestion(frame) ?? '(The chat starts.)';

  const attached = written === undefined && event.attachment?.type === 'image' ? [event.attachment.url] : [];
  const images = (options.images?.map((url) => frame.text(url)) ?? attached).flatMap((url) => url || []);
  const answersVisitor = written === undefined || (!hasOwnMessage && stored?.wantsHistory);
  const earlier = latest(state.history, options.history ?? (answersVisitor ? usualHistory : 0));
  const messages = [
    ...opening,
    ...alternating([...earlier, { role: 'user', content, ...(images.length > 0 && { images }) }]),
  ];
  const system = inline.optionalText(options.system);
  return system ? withInstructions(messages, system) : messages;
}

/** Many open models' chat templates refuse anything but user, assistant, user. */
function alternating(messages: Message[]): Message[] {
  const tidy: Message[] =
    messages[0]?.role === 'user' ? [] : [{ role: 'user', content: '(The chat starts.)' }];
  for (const message of messages) {
    const before = tidy.at(-1)?.role === message.role ? tidy.pop() : undefined;
    tidy.push(before ? { ...message, content: `${before.content}\n${message.content}` } : message);
  }
  return tidy;
}

/** The outcome's value, unless no attempt passed and the action is set to fail. */
export function accepted<Value>(
  { passed, value, feedback, attempts }: RetryResult<Value>,
  { retry }: AskingOptions,
): Value {
  if (passed || retry?.when_spent === 'continue') return value;
  const tries = attempts.length - 1;
  throw new ReparteeError('checks_failed', `No answer passed in ${counted(tries, 'attempt')}. ${feedback}`);
}
