import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCommandR } from '../prompts/command-r/read';
import { readMarks } from '../retrieval/answer/claims';
import { repairPermutation } from '../retrieval/stages/rank-gpt';
import { anyJson, cutAt, expectSpansIn, SEEDED, soupOf } from '../test-support/properties';
import { citeByMarkers } from './agent/citations';
import { splitThought, withoutThought } from './agent/thoughts';
import { parseLooseJson } from './loose-json';
import { splitThinking, withoutThinking } from './thinking';

const holds = (...property) => fc.assert(fc.property(...property), SEEDED);
const cuts = fc.array(fc.nat());

function streamed(filter, text, places) {
  let shown = '';
  cutAt(text, places).forEach(
    filter((delta) => {
      shown += delta;
    }),
  );
  return shown;
}

it("JSON is found in a model's prose and fences", () => {
  const wrappers = [
    (json) => `Here [1]: ${json}. Done!`,
    (json) => `Sure:\n\`\`\`json\n${json}\n\`\`\`\nOK?`,
    (json) => `\`\`\`\n${json}`,
  ];
  const value = fc.oneof(anyJson, soupOf('``` ```json { } [ ] " \\'));
  holds(value, fc.constantFrom(...wrappers), fc.constantFrom(0, 2), (value, wrap, indent) => {
    expect(parseLooseJson(wrap(JSON.stringify({ value }, null, indent)))).toEqual({ value });
  });
});

it('JSON that is cut short keeps the fields that were whole, or gives nothing', () => {
  holds(anyJson, fc.nat(), (value, cut) => {
    const [rest] = cutAt(JSON.stringify(value), [cut]);
    expect([undefined, 'whole']).toContain(parseLooseJson(`{"first": "whole", "second": ${rest}`)?.first);
  });
});

it('no reasoning or plan is streamed, wherever the stream is cut', () => {
  const words = soupOf('word . < think :');
  holds(words, words, cuts, (hidden, end, places) => {
    const answer = `Yes${end}.`;
    const thinking = `<think>${hidden}</think>\n${answer}`;
    expect(splitThinking(thinking)).toEqual({ reasoning: hidden.trim(), text: answer });
    expect(streamed(withoutThinking, thinking, places)).toBe(answer);
    const planning = `Plan: ${hidden}\nAnswer: ${answer}`;
    expect(splitThought(planning).answer).toBe(answer);
    for (const reply of [planning, answer]) expect(streamed(withoutThought, reply, places)).toBe(answer);
  });
});

it('citation marks become spans of the answer, and take no word with them', () => {
  const sources = [{ document: 'a' }, { document: 'b' }];
  const readers = [
    (text) => Object.values(citeByMarkers(text, sources)),
    (text) => Object.values(readMarks(text, ['', ''])),
    (text) => [readCommandR(text, 2).answer, readCommandR(text, 2).spans],
  ];
  const count = (text) => text.split('Word').length;
  holds(
    soupOf('Word Word . , ! [1] [0] [2] [1,2] [9] [ ] ` ( <co:1> <co:0,1> </co> </co:1>', 20),
    (marked) => {
      for (const read of readers) {
        const [text, spans] = read(marked);
        expectSpansIn(text, spans);
        expect(count(text)).toBe(count(marked));
      }
    },
  );
});

it("a model's ranking always becomes a whole order", () => {
  holds(soupOf('[ ] > 0 1 2 3 12 -1 , 99999999999999999999'), fc.nat(12), (reply, count) => {
    expect(repairPermutation(reply, count).toSorted((a, b) => a - b)).toEqual([...Array(count).keys()]);
  });
});
