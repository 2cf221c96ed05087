import { randomUUID } from 'node:crypto';
import { isTiming } from '@repartee/shared/dialogue/time/state';
import { estimateTokens } from '@repartee/shared/models/tokens';
import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import { reportFailure } from '../../base/log/failures';
import { KEEP_ALIVE_MS } from '../../core/http/event-stream';
import { clientAddress } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { presentedKey } from '../../services/access/keys';
import { looksSigned } from '../../services/access/signed-user';
import { limitConversation } from '../../services/access/visitor';
import type { Published } from '../../services/releases/published';
import { admitVisitor } from '../chat-api/admit';
import { type ConverseOptions, chatQueueOf } from '../queue/chat-queue';
import { AnswerText } from './answer-text';
import { keepAnswer } from './answers';
import { readClick } from './buttons';
import { streamedError } from './errors';
import { withAnswer } from './fingerprints';
import { dropRepeatedRuns } from './repeated-runs';
import { type CompletionRequest, readMessages, textOf } from './request';
import type { Chunk, Completion, FinishReason } from './responses';
import { type Caller, resume } from './resume';

/** Clients send `user` as a matter of course. With no key or signature it only keeps their conversations apart. */
async function admit(
  c: Context<AppEnv>,
  published: Published,
  request: CompletionRequest,
  text?: string,
): Promise<Caller> {
  const label = request.user || request.safety_identifier || undefined;
  const isVouched = label !== undefined && (looksSigned(label) || (await presentedKey(c)) !== undefined);
  const { key, user } = await admitVisitor(c, published, { user: isVouched ? label : undefined, text });
  if (user?.id !== undefined) return { marks: ['user', user.id], isOnePerson: true, user };
  const marks = key ? ['key', key.id] : ['anyone', clientAddress(c), c.req.header('authorization'), label];
  return { marks, isOnePerson: label !== undefined, user };
}

/** Runs the turn. The answer's text is known only once it has all been written, so it is recorded last. */
type RunCompletion = (options: Pick<ConverseOptions, 'emit' | 'onAccepted'>) => Promise<Completion['usage']>;

async function prepare(
  c: Context<AppEnv>,
  published: Published,
  request: CompletionRequest,
  answer: AnswerText,
): Promise<RunCompletion> {
  const { workspace } = c.var;
  const { runtime } = published;
  const messages = readMessages(request);
  const caller = await admit(c, published, request, messages.said.text);
  const db = await workspace.database();
  const resumed = await published.during(() => resume(db, runtime, caller, messages));
  const { question, calledBefore } = resumed;
  if (resumed.family) await limitConversation(c, runtime, resumed.family);
  const { event, title } = readClick(messages.said, resumed.replies);
  // Nothing can be pushed to such a client, so what has fallen due opens this answer.
  const wait = isTiming(resumed.state) ? 0 : undefined;
  const input = { kind: 'event' as const, event: { ...event, wait, user: caller.user }, title, calledBefore };

  return async (options) => {
    const { signal } = c.req.raw;
    const { chat, position, entry } = await chatQueueOf(workspace).converse(resumed.chat, input, {
      ...options,
      signal,
    });
    answer.finish(entry?.body.replies ?? []);
    const history = withAnswer(question, answer.text);
    const family = resumed.family ?? chat.id;
    // Without the record, the next request is caught up from its history.
    await keepAnswer(db, { chat: chat.id, position, bot: chat.bot, history, question, family }).catch(
      reportFailure,
    );
    if (chat.id !== family && entry?.body.turn?.forms)
      await dropRepeatedRuns(db, chat.id, family).catch(reportFailure);
    const used = entry?.body.turn?.usage;
    const read =
      used?.input || request.messages.reduce((sum, one) => sum + estimateTokens(textOf(one.content)), 0);
    const written = used?.output || estimateTokens(answer.text);
    return { prompt_tokens: read, completion_tokens: written, total_tokens: read + written };
  };
}

export async function complete(
  c: Context<AppEnv>,
  published: Published,
  request: CompletionRequest,
): Promise<Response> {
  const answer = new AnswerText(published.runtime.requireBot().settings.web);
  const turn = await prepare(c, published, request, answer);
  const head = {
    id: `chatcmpl-${randomUUID()}`,
    created: Math.floor(Date.now() / 1000),
    model: request.model,
  };
  if (request.stream) return stream(c, turn, answer, head, request.stream_options?.include_usage === true);
  const usage = await turn({});
  const message = { role: 'assistant' as const, content: answer.text, refusal: null };
  const choices = [{ index: 0, message, logprobs: null, finish_reason: answer.finishReason }];
  return c.json({ ...head, object: 'chat.completion', choices, usage } satisfies Completion);
}

async function stream(
  c: Context<AppEnv>,
  turn: RunCompletion,
  answer: AnswerText,
  head: Pick<Completion, 'id' | 'created' | 'model'>,
  withUsage: boolean,
): Promise<Response> {
  let onAccepted: ConverseOptions['onAccepted'];
  const accepted = new Promise((resolve) => {
    onAccepted = resolve;
  });
  const done = turn({ emit: (output) => answer.add(output), onAccepted });
  // Until the message is stored, a failure can still have its own status.
  await Promise.race([accepted, done]);

  return streamSSE(c, async (events) => {
    let written: Promise<unknown> = Promise.resolve();
    const send = (data: string) => {
      written = written.then(() => events.writeSSE({ data }));
    };
    const sendChunk = (choices: Chunk['choices'], usage: Chunk['usage'] = null) => {
      const chunk: Chunk = {
        ...head,
        object: 'chat.completion.chunk',
        choices,
        ...(withUsage && { usage }),
      };
      send(JSON.stringify(chunk));
    };
    const sendDelta = (delta: Chunk['choices'][number]['delta'], finish_reason: FinishReason | null = null) =>
      sendChunk([{ index: 0, delta, logprobs: null, finish_reason }]);

    const keepAlive = setInterval(() => events.write(':\n\n'), KEEP_ALIVE_MS).unref();
    sendDelta({ role: 'assistant', content: '' });
    answer.onText = (content) => sendDelta({ content });
    if (answer.text) answer.onText(answer.text);
    try {
      const usage = await done;
      sendDelta({}, answer.finishReason);
      if (withUsage) sendChunk([], usage);
      send('[DONE]');
    } catch (error) {
      send(JSON.stringify(streamedError(error)));
    } finally {
      clearInterval(keepAlive);
    }
    await written;
  });
}
