import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import { z } from 'zod';
import { type Failure, reportFailure } from '../../base/log/failures';

export const KEEP_ALIVE_MS = 25_000;
const RECONNECT_MS = 1000;

/** The last message of a stream whose work threw. */
export interface StreamFailure {
  type: 'error';
  error: Failure;
}

/** Describes a response of `streamMessages`. */
export function eventStream(description: string): {
  description: string;
  content: { 'text/event-stream': { schema: z.ZodString } };
} {
  return { description, content: { 'text/event-stream': { schema: z.string() } } };
}

/** Answers with server-sent events, one JSON message each, in order. `signal` aborts when the client goes away. */
export function streamMessages<Message>(
  c: Context,
  work: (send: (message: Message) => void, signal: AbortSignal) => Promise<void>,
): Response {
  // Else nginx holds the messages back until its buffer is full.
  c.header('X-Accel-Buffering', 'no');
  return streamSSE(c, async (stream) => {
    const gone = new AbortController();
    stream.onAbort(() => gone.abort());
    const { signal } = c.req.raw;
    if (signal.aborted) gone.abort();
    signal.addEventListener('abort', () => gone.abort());

    let written: Promise<unknown> = Promise.resolve();
    let retry: number | undefined = RECONNECT_MS;
    const send = (message: Message | StreamFailure): void => {
      const event = { data: JSON.stringify(message), retry };
      retry = undefined;
      written = written.then(() => stream.writeSSE(event));
    };
    const keepAlive = setInterval(() => stream.write(':\n\n'), KEEP_ALIVE_MS).unref();
    try {
      await work(send, gone.signal);
    } catch (error) {
      if (!gone.signal.aborted) send({ type: 'error', error: reportFailure(error) });
    } finally {
      clearInterval(keepAlive);
    }
    await written;
  });
}
