import { isOnlyOpening } from '@repartee/shared/bot/event';
import type { PublicView } from '@repartee/shared/chat-api/public-reply';
import { publicOutputs, publicReply } from '@repartee/shared/chat-api/public-reply';
import type { ChatRequest, ChatResponse, Tokens, TurnMessage } from '@repartee/shared/chat-api/wire';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { directJson } from '../../core/http/direct-json';
import { streamMessages } from '../../core/http/event-stream';
import type { AppEnv } from '../../core/http/router';
import type { Visitor } from '../../services/access/visitor';
import type { Published } from '../../services/releases/published';
import { type ConverseOptions, chatQueueOf } from '../queue/chat-queue';
import type { AppliedInput } from '../queue/commit';
import type { ChatInput } from '../queue/inputs';
import { nameFirstMessage } from './first-message';
import { idempotencyKeyOf } from './tickets';
import { chatOf, newConversation } from './tokens';
import { forVisitor } from './visitor-errors';

/** A visitor's request that has passed the bot's checks and limits. */
export interface AdmittedRequest extends Visitor {
  published: Published;
  web: PublicView;
  request: ChatRequest;
}

function responseOf(
  { chat, position, entry }: AppliedInput,
  { conversation, person }: Tokens,
  { web, request }: AdmittedRequest,
): ChatResponse {
  // With no welcome to run, opening leaves no entry.
  if (!entry && !request.open) throw new ReparteeError('message_forbidden', 'This message was refused.');
  const replies = entry?.body.replies.map((reply) => publicReply(reply, web)) ?? [];
  return { conversation, person, replies, position, status: chat.status };
}

/** No signal is passed on: a turn outlives its connection, and only Stop ends it. */
async function begin(c: Context<AppEnv>, admitted: AdmittedRequest, options: ConverseOptions = {}) {
  const { published, request, user } = admitted;
  const bot = published.runtime.id;
  const { conversation, id, person: _person, user: _unproven, ...sent } = request;
  const named = conversation === undefined ? await nameFirstMessage(c, bot, request, admitted) : undefined;
  const { tokens, opening } =
    conversation === undefined
      ? newConversation(bot, request, user, named?.secret)
      : { tokens: { conversation }, opening: { mustExist: true as const, ...chatOf(bot, conversation) } };
  const event = user ? { ...sent, user } : sent;
  const input: ChatInput = { kind: isOnlyOpening(event) ? 'open' : 'event', event };
  const applied = chatQueueOf(c.get('workspace')).converse(opening, input, {
    dedupe: idempotencyKeyOf(c) ?? id,
    published,
    alongside: named && ((transaction, stored) => named.ticket.noteInput(transaction, stored)),
    ...options,
  });
  return { tokens, response: applied.then((result) => responseOf(result, tokens, admitted)) };
}

export async function answerAsJson(c: Context<AppEnv>, admitted: AdmittedRequest): Promise<Response> {
  return directJson(c, await (await begin(c, admitted)).response);
}

export async function answerAsStream(c: Context<AppEnv>, admitted: AdmittedRequest): Promise<Response> {
  const early: TurnMessage[] = [];
  let send = (message: TurnMessage): void => void early.push(message);
  let sentReplies = 0;
  const publicOutput = publicOutputs(admitted.web);
  const emit = (output: EarlyOutput): void => {
    if (output.type === 'reply') sentReplies++;
    send(publicOutput(output));
  };
  let onAccepted: ConverseOptions['onAccepted'];
  const accepted = new Promise<{ position: number }>((resolve) => {
    onAccepted = resolve;
  });
  const { tokens, response } = await begin(c, admitted, { emit, onAccepted });
  // Until the message is stored, a failure can still have its own status.
  const { position } = await Promise.race([accepted, response]);

  return streamMessages<TurnMessage>(c, async (write) => {
    send = write;
    for (const message of [{ type: 'accepted' as const, ...tokens, position }, ...early]) send(message);
    const done = await response.catch((error: unknown) => Promise.reject(forVisitor(error)));
    for (const reply of done.replies.slice(sentReplies)) send({ type: 'reply', reply });
    send({ type: 'done', ...done });
  });
}
