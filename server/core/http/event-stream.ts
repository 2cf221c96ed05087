import type { Failure } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import { z } from 'zod';
import { reportFailure } from '../../base/log/failures';
import { failureSchema } from './router';

export const KEEP_ALIVE_MS = 25_000;
const RECONNECT_MS = 1000;

/** The last message of a stream whose work threw. */
export interface StreamFailure {
  type: 'error';
  error: Failure;
}

export const streamFailureSchema = z.object({ type: z.literal('error'), error: failureSchema });

/** Describes a response of `streamMessages`. The schema is that of each event's `data`. */
export function eventStream(
  description: string,
  schema: z.ZodType = z.string(),
): { description: string; content: { 'text/event-stream': { schema: z.ZodType } } } {
  return { description, content: { 'text/event-stream': { schema } } };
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
