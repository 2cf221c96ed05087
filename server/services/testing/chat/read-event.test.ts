import { expect, it } from 'vitest';
import { readEvent } from './read-event';

it.each(['hello', '42', '"quoted"', 'null', '[1, 2]', '{{ name }}', '{name}'])('takes %s as text', (text) => {
  expect(readEvent(text)).toEqual({ event: { text } });
});

it.each(['{"text": "hi",}', "{'text': 'hi'}", '{', '{not json', '[{"text": "hi"}]', '```jsonl'])(
  'refuses %s, which was meant as an event',
  (text) => {
    expect(readEvent(text)).toEqual({ fault: expect.stringContaining('one line') });
  },
);

it('names the field at fault', () => {
  expect(readEvent('{"location": {"latitude": 91, "longitude": 0}}').fault).toContain('location.latitude');
  expect(readEvent('x'.repeat(40_000)).fault).toContain('at most 32000 characters');
});
