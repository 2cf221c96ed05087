import type {
  Attachment,
  ChatRequest,
  ConversationHeader,
  FollowMessage,
  RatingRequest,
  StartRequest,
  StreamError,
  Tokens,
  Transcript,
  TurnMessage,
} from '@repartee/shared/chat-api/wire';
import { ReparteeError } from '@repartee/shared/errors';
import { streamed, succeeded, unwrap } from '../browser/response';

export type TurnOutput = Exclude<TurnMessage, StreamError>;

/** Who the widget talks to: the Chat API, or the draft in the studio's preview. */
export interface Backend {
  start(request: StartRequest): Promise<Tokens>;
  send(request: ChatRequest, signal: AbortSignal): AsyncIterable<TurnOutput>;
  /** Follows the transcript. A backend that sends nothing unasked leaves this out. */
  follow?(conversation: string, after: number, signal: AbortSignal): AsyncIterable<Transcript>;
  upload(conversation: string, file: File, signal: AbortSignal): Promise<{ attachment: Attachment }>;
  stop(conversation: string): Promise<unknown>;
  rate(conversation: string, request: RatingRequest): Promise<unknown>;
}

const CONVERSATION: ConversationHeader = 'Repartee-Conversation';
const STREAM = { Accept: 'text/event-stream' };

/** `url` is the bot's own, such as https://bots.example.com/api/v1/chat/shop. */
export function chatApi(url: string): Backend {
  async function call(path: string, headers: Record<string, string>, body?: object, signal?: AbortSignal) {
    const isJson = body && !(body instanceof File);
    const response = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: isJson ? { ...headers, 'Content-Type': 'application/json' } : headers,
      body: isJson ? JSON.stringify(body) : body,
      signal,
    });
    // A server that is restarting, or its proxy, is as good as out of reach.
    if (response.status >= 500) throw new ReparteeError('offline', response.statusText);
    return response;
  }
  return {
    start: (request) => unwrap(call('/conversations', {}, request)),
    send: (request, signal) => streamed<TurnMessage>(call('', STREAM, request, signal)),
    follow: (token, after, signal) =>
      streamed<FollowMessage>(
        call(`/transcript?after=${after}`, { ...STREAM, [CONVERSATION]: token }, undefined, signal),
      ),
    upload: (token, file, signal) =>
      unwrap(
        call(`/uploads?${new URLSearchParams({ name: file.name })}`, { [CONVERSATION]: token }, file, signal),
      ),
    stop: (token) => succeeded(call('/stop', { [CONVERSATION]: token }, {})),
    rate: (token, request) => succeeded(call('/rating', { [CONVERSATION]: token }, request)),
  };
}
