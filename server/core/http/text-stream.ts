import { setImmediate } from 'node:timers/promises';

/** Makes each piece as the client takes it, so that a download of any size needs little memory. */
export function textStream(pieces: AsyncIterator<string>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      // SQLite answers without yielding, and visitors are waiting.
      await setImmediate();
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(Buffer.from(value));
    },
  });
}
