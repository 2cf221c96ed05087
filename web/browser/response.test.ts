import { describe, expect, it } from 'vitest';
import { streamed, unwrap } from './response';

function byteByByte(...messages: unknown[]) {
  const bytes = new TextEncoder().encode(
    messages.map((message) => `data: ${JSON.stringify(message)}\n\n`).join(''),
  );
  const body = new ReadableStream({
    start(controller) {
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  return Promise.resolve(new Response(body));
}

describe('responses', () => {
  it('streams exact text when chunks end in the middle of a character, then throws the failure', async () => {
    const delta = { type: 'delta', text: 'Ёж 猫 🦊' };
    const messages = streamed(
      byteByByte(delta, { type: 'error', error: { code: 'slow', message: 'Too slow.' } }),
    );
    expect((await messages.next()).value).toEqual(delta);
    await expect(messages.next()).rejects.toMatchObject({ code: 'slow', message: 'Too slow.' });
  });

  it.each([
    [
      'bot_not_found',
      () =>
        Promise.resolve(Response.json({ error: { code: 'bot_not_found', message: '' } }, { status: 404 })),
    ],
    ['server_error', () => Promise.resolve(new Response('<h1>Bad gateway</h1>', { status: 502 }))],
    ['offline', () => Promise.reject<Response>(new TypeError('Failed to fetch'))],
  ])('fails with %s', (code, request) => expect(unwrap(request())).rejects.toMatchObject({ code }));
});
