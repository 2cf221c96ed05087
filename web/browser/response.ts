import { ReparteeError, receivedCode } from '@repartee/shared/errors';
import { isRecord } from '@repartee/shared/json';
import { createParser } from 'eventsource-parser';

interface HttpResponse {
  ok: boolean;
  status: number;
  json(): Promise<unknown>;
}

type Success<Response> = Exclude<Response, { ok: false }>;
type BodyOf<Response> = Response extends { json(): Promise<infer Body> }
  ? Exclude<Body, { error: { code: string } }>
  : never;

let signedOutListener: (() => void) | undefined;

/** Sets what happens when the server answers any request by asking for a sign-in. */
export function onSignInRequired(listener: () => void): void {
  signedOutListener = listener;
}

/** Reports a failed connection as `offline`. An aborted request is thrown on as it is. */
function unreachable(cause: unknown): never {
  if (cause instanceof DOMException && cause.name === 'AbortError') throw cause;
  throw new ReparteeError('offline', 'The server cannot be reached. Check that Repartee is still running.', {
    cause,
  });
}

/** The response if it succeeded. Otherwise throws the server's own code and message. */
export async function succeeded<Response extends HttpResponse>(
  request: Promise<Response>,
): Promise<Success<Response>> {
  const response = await request.catch(unreachable);
  if (response.ok) return response as Success<Response>;
  const body = await response.json().catch(() => undefined);
  const failure = failureIn(body);
  if (failure?.code === 'sign_in_required') signedOutListener?.();
  throw failure ?? new ReparteeError('server_error', `The server answered with status ${response.status}.`);
}

function failureIn(body: unknown): ReparteeError | undefined {
  if (!isRecord(body) || !isRecord(body.error)) return undefined;
  return new ReparteeError(receivedCode(body.error.code), String(body.error.message));
}

/** The JSON of a successful response. */
export async function unwrap<Response extends HttpResponse>(
  request: Promise<Response>,
): Promise<BodyOf<Success<Response>>> {
  const response = await succeeded(request);
  return (await response.json().catch(unreachable)) as BodyOf<Success<Response>>;
}

/** The JSON messages of a server-sent event stream, as they arrive. An `error` message is thrown. */
export async function* streamed<Message>(
  request: Promise<HttpResponse & { body: ReadableStream<Uint8Array> | null }>,
): AsyncGenerator<Exclude<Message, { type: 'error' }>> {
  const reader = (await succeeded(request)).body?.getReader();
  const decoder = new TextDecoder();
  const messages: Exclude<Message, { type: 'error' }>[] = [];
  const parser = createParser({ onEvent: ({ data }) => data && messages.push(JSON.parse(data)) });
  while (reader) {
    const { done, value } = await reader.read().catch(unreachable);
    if (done) return;
    // A chunk may end in the middle of a character.
    parser.feed(decoder.decode(value, { stream: true }));
    for (const message of messages.splice(0)) {
      const failure = isRecord(message) && message.type === 'error' && failureIn(message);
      if (failure) throw failure;
      yield message;
    }
  }
}
