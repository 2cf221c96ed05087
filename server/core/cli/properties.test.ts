import { cutAt, SEEDED, soupOf } from '@repartee/shared/test-support/properties';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readEvent } from '../../services/testing/chat/read-event';
import { everyLine } from './input-lines';

it('standard input gives the same lines wherever it is cut, in UTF-8 and UTF-16', async () => {
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ];
  const property = fc.asyncProperty(
    soupOf('word Ċ ਊ \u0100 \u0a00'),
    fc.constantFrom(...encoders),
    fc.constantFrom('\n', '\r\n'),
    fc.array(fc.nat()),
    async (text, encode, end, places) => {
      const lines = [];
      for await (const line of everyLine(undefined, cutAt(encode(`${text}\n`.replaceAll('\n', end)), places)))
        lines.push(line.text);
      expect(lines).toEqual(text.split('\n'));
    },
  );
  await fc.assert(property, SEEDED);
});

it('a line is a message as it was typed, unless it is a JSON object', () => {
  const property = fc.property(soupOf('{ } [ ] " : , "text" "wait" 1 null'), (text) => {
    expect(readEvent(`>${text}`).event).toEqual({ text: `>${text}` });
    expect(readEvent(JSON.stringify({ text })).event).toEqual({ text });
    const { event, fault } = readEvent(text);
    expect(Boolean(event)).toBe(!fault);
  });
  fc.assert(property, SEEDED);
});
