import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import { KEEP_ALIVE_MS } from '../../core/http/event-stream';
import type { Answering, Usage } from './answering';
import type { OpenaiError } from './completion-format';
import { streamedError } from './errors';

/** How a format tells of an answer, as it is written. */
export interface StreamFormat {
  start(): void;
  text(piece: string): void;
  end(usage: Usage): void;
  fail(error: OpenaiError): void;
}

export async function streamAnswer(
  c: Context,
  { answer, run }: Answering,
  formatFor: (send: (data: string, event?: string) => void) => StreamFormat,
): Promise<Response> {
  let onAccepted = (): void => {};
  const accepted = new Promise<void>((resolve) => {
    onAccepted = resolve;
  });
  const done = run(onAccepted);
  // Until the message is stored, a failure can still have its own status.
  await Promise.race([accepted, done]);

  // Else nginx holds the pieces back until its buffer is full.
  c.header('X-Accel-Buffering', 'no');
  return streamSSE(c, async (events) => {
    let written: Promise<unknown> = Promise.resolve();
    const format = formatFor((data, event) => {
      written = written.then(() => events.writeSSE({ data, event }));
    });
    const keepAlive = setInterval(() => events.write(':\n\n'), KEEP_ALIVE_MS).unref();
    format.start();
    answer.onText = format.text;
    if (answer.text) format.text(answer.text);
    try {
      format.end(await done);
    } catch (error) {
      format.fail(streamedError(error));
    } finally {
      clearInterval(keepAlive);
    }
    await written;
  });
}
