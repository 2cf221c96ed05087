import { expect, it } from 'vitest';
import { chatWith, when } from './test-support/chat';

it('keeps every digit of a long number in a message', async () => {
  const chat = chatWith({ main: [when('any_number', { set: { found: '{{ match }}' } })] });
  expect((await chat.turn('90071992547409931, -12 and 2.5')).vars.found).toEqual([
    '90071992547409931',
    -12,
    2.5,
  ]);
});

it('keeps every digit of an id in a response, and sends it on whole', async () => {
  const requests = [];
  const body =
    '{"id": 7300000000000000123, "count": 1234567890123456, "share": 0.12345678901234567, "note": "\\" 7300000000000000123"}';
  const http = async (request) => {
    requests.push(request);
    return { status: 200, contentType: 'application/json', body };
  };
  const again = { url: 'https://example.com/{{ vars.response.id }}', body: { id: '{{ vars.response.id }}' } };
  const chat = chatWith(
    { main: [when('any_text', { http: { url: 'https://example.com' } }, { http: again })] },
    { ports: { http } },
  );
  expect((await chat.turn('go')).vars.response).toEqual({ ...JSON.parse(body), id: '7300000000000000123' });
  expect(requests[1]).toMatchObject({
    url: 'https://example.com/7300000000000000123',
    body: '{"id":"7300000000000000123"}',
  });
});

it("sets the profile, which the channel's old value does not undo, and never the id", async () => {
  const rename = when({ keyword: 'rename' }, { set: { 'user.first_name': 'Zed', 'user.id': 'other' } });
  const chat = chatWith({ main: [rename, when('any_text', '{{ user.first_name }} {{ user.id }}')] });
  const from = (first_name, text) => ({ text, user: { id: '7', first_name } });
  expect((await chat.turn(from('Ada', 'rename'))).vars).not.toHaveProperty(['user.first_name']);
  expect(await chat.send(from('Ada', 'hi'))).toBe('Zed 7 @main');
  expect(await chat.send(from('Bea', 'hi'))).toBe('Bea 7 @main');
});
