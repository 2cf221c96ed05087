import { describe, expect, it } from 'vitest';
import { AnswerText } from './answer-text';
import { readClick } from './buttons';

const web = { origins: [], require_key: false, citations: 'sources' };
const URL = 'https://example.com/a';

function written(replies, early = []) {
  const answer = new AnswerText(web);
  for (const output of early) answer.add(output);
  answer.finish(replies);
  return answer.text;
}

const buy = (id) => ({ title: 'Buy', payload: `buy:${id}` });
const cards = [
  { title: 'Hat', subtitle: '$5', image: URL, buttons: [buy(1), { title: 'See [it]', url: URL }] },
  { title: 'Cap', url: URL, buttons: [buy(2)] },
];
const carousel = { type: 'carousel', text: '', cards, quick_replies: [{ title: 'No thanks' }] };
const seats = {
  type: 'buttons',
  text: 'Seats?',
  options: ['2', '4'].map((title) => ({ title, payload: `n:${title}` })),
};

describe('replies as text', () => {
  it.each([
    [
      carousel,
      `**Hat**\n\n![](${URL})\n\n$5\n\n1. Buy\n- [See \\[it\\]](${URL})\n\n**[Cap](${URL})**\n\n2. Buy\n\n3. No thanks`,
    ],
    [seats, 'Seats?\n\n- 2\n- 4'],
    [
      {
        type: 'list',
        text: 'Pick',
        sections: [{ title: 'Hats', rows: [{ ...buy(1), description: 'red' }] }],
      },
      'Pick\n\nHats\n\n1. Buy (red)',
    ],
    [{ type: 'html', text: `<b>A &amp; B</b> <a href="${URL}">here</a>` }, `A & B here (${URL})`],
    [{ type: 'link', text: 'Shop', title: 'Shop', url: 'javascript:alert(1)' }, 'Shop'],
    [{ type: 'image', text: 'A hat', url: URL, buttons: [] }, `![](${URL})\n\nA hat`],
    [{ type: 'document', text: '', url: URL, name: 'Terms' }, `[Terms](${URL})`],
    [{ type: 'contact', text: '', name: 'Ada', phone: '123' }, 'Ada 123'],
    [{ type: 'location', latitude: 1, longitude: 2 }, '[1, 2](https://www.openstreetmap.org/?mlat=1&mlon=2)'],
    [{ type: 'typing', text: '', seconds: 1 }, ''],
  ])('writes %# legibly', (reply, text) => expect(written([reply])).toBe(text));

  it('adds sources after what has streamed, and goes on past words that were taken back', () => {
    const citations = [
      { start: 0, end: 5, text: 'At 9.', sources: [{ document: 'private/hours.md', page: 2 }] },
    ];
    const deltas = (...texts) => texts.map((text) => ({ type: 'delta', text }));
    const early = [...deltas('Let me look.'), { type: 'retract' }, ...deltas(' At', ' 9.')];
    expect(written([{ type: 'text', text: 'At 9.', citations }], early)).toBe(
      'Let me look.\n\nAt 9.\n\nSources:\n- hours.md, page 2',
    );
  });

  it.each([
    ['2.', { payload: 'buy:2' }, carousel],
    ['3', { text: 'No thanks' }, carousel],
    ['buy', { text: 'buy' }, carousel],
    ['4', { text: '4' }, carousel],
    ['2', { payload: 'n:2' }, seats],
    ['1', { text: '1' }, seats],
  ])('takes %j as %j', (text, event, reply) => expect(readClick({ text }, [reply]).event).toEqual(event));
});
