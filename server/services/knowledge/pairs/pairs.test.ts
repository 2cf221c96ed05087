import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { testWorkspace } from '../../../test-support/workspace';
import { knowledgeOf } from '../knowledge';

const INDEX = '/bots/demo/knowledge/docs';
const SHIPPING = { question: 'Do you ship abroad?', wordings: [], answer: 'Yes, to Canada.' };
const HOURS = { question: 'When are you open?', wordings: ['opening times'], answer: '- Monday\n- Friday' };

async function setUp(documents = {}) {
  const files = Object.entries(documents).map(([name, text]) => [`knowledge/docs/documents/${name}`, text]);
  const { api, runtime } = await testWorkspace({
    'knowledge/docs/index.yaml': '{}',
    ...Object.fromEntries(files),
  });
  const pathOf = (name) => knowledgeOf(runtime).folder('docs').pathOf(name);
  return {
    pathOf,
    read: (name) => readFileSync(pathOf(name), 'utf8'),
    post: async (change) => (await api('POST', `${INDEX}/pairs`, change)).json(),
    list: async (query = '') => (await (await api('GET', `${INDEX}/pairs${query}`)).json()).pairs,
    ask: async (question) => (await (await api('POST', `${INDEX}/ask`, { question })).json()).answer,
  };
}

describe('editing pairs', () => {
  it('answers as written after each change, and leaves no empty table', async () => {
    const { post, ask, pathOf } = await setUp();
    const { pairs } = await post({ to: HOURS });
    expect(pairs).toEqual([{ ...HOURS, document: 'faq.csv' }]);
    expect(await ask('opening times')).toBe(HOURS.answer);
    const changed = await post({ was: pairs[0], to: { ...HOURS, answer: '+44 20 7946 0000 says when.' } });
    expect(await ask('opening times')).toBe('+44 20 7946 0000 says when.');
    expect((await post({ was: changed.pairs[0] })).pairs).toEqual([]);
    expect(existsSync(pathOf('faq.csv'))).toBe(false);
  });

  it('keeps edits of two pairs made at once, and refuses the second edit of one', async () => {
    const { post, list } = await setUp();
    const { pairs } = await post({ add: [SHIPPING, HOURS] });
    const answer = ({ document: _, ...pair }, text) => ({ ...pair, answer: text });
    await Promise.all(pairs.map((was, at) => post({ was, to: answer(was, `New ${at}`) })));
    expect((await post({ was: pairs[0], to: answer(pairs[0], 'Late') })).error.code).toBe('conflict');
    expect((await post({ to: SHIPPING })).error.message).toContain('already has this question');
    expect((await list()).map((pair) => pair.answer)).toEqual(['New 0', 'New 1']);
  });

  it("changes a known question in the owner's table, whose other columns stay", async () => {
    const { post, read } = await setUp({ 'help.csv': 'Nr;Frage;Antwort\n7;Do you ship abroad?;Nö\n' });
    await post({ add: [SHIPPING, HOURS] });
    expect(read('help.csv')).toContain('7,Do you ship abroad?,"Yes, to Canada."');
    expect(read('faq.csv')).not.toContain('abroad');
  });

  it('never writes over a file that it could not write back whole', async () => {
    const titled = 'Our FAQ\nquestion,answer\nIs there parking?,Behind the shop.\n';
    const { post, read } = await setUp({ 'faq.csv': titled });
    expect((await post({ to: SHIPPING })).pairs).toMatchObject([
      { document: 'faq-2.csv' },
      { document: 'faq.csv', answer: 'Behind the shop.', found: { start: 0 } },
    ]);
    expect(read('faq.csv')).toBe(titled);
  });

  it('lists the nearest pair first', async () => {
    const { post, list } = await setUp();
    await post({ add: [HOURS, SHIPPING] });
    expect((await list('?near=shipping+to+Peru'))[0]).toEqual({ ...SHIPPING, document: 'faq.csv' });
  });
});
