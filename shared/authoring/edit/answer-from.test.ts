import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { blankBot, FALLBACK } from '../../bot/blank';
import { loadBot } from '../../bot/load';
import { answerFromIndex } from './answer-from';

const MAIN = 'contexts/main.yaml';
const connect = (files = {}) =>
  answerFromIndex(loadBot(new Map([...blankBot('Shop'), ...Object.entries<string>(files)])).draft, 'faq');
const lastBlock = (main?: string) => parse(connect(main ? { [MAIN]: main } : {}).get(MAIN)).blocks.at(-1);

describe('answering from an index', () => {
  it("keeps a new bot's fallback for when nothing is near", () => {
    expect(lastBlock().do).toEqual([{ answer_from: { index: 'faq', on_nothing_near: FALLBACK.do } }]);
  });

  it('keeps the order and the comments of the actions that it moves', () => {
    const main = 'blocks:\n  - when: any_text\n    do:\n      - say: One # Ours\n      - say: Two\n';
    expect(lastBlock(main).do[0].answer_from.on_nothing_near).toEqual([{ say: 'One' }, { say: 'Two' }]);
    expect(connect({ [MAIN]: main }).get(MAIN)).toContain('# Ours');
  });

  it.each([
    ['docs', { index: ['docs', 'faq'] }],
    ['{ index: [docs], into: found }', { index: ['docs', 'faq'], into: 'found' }],
  ])('joins the index that already answers, written as %s', (written, expected) => {
    const main = `blocks: [{ when: everything_else, do: [{ answer_from: ${written} }] }]`;
    expect(lastBlock(main).do).toEqual([{ answer_from: expected }]);
  });

  it('adds a block where there is no fallback, but does not hide a story that is one', () => {
    expect(lastBlock('blocks: []')).toEqual({ when: 'everything_else', do: [{ answer_from: 'faq' }] });
    const changes = connect({ [MAIN]: 'blocks: []', 'stories/unknown.yaml': 'do: [{ say: Pardon }]' });
    expect([...changes.keys()]).toEqual(['stories/unknown.yaml']);
  });
});
