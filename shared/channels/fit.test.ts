import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkChannelFiles, checkChannelLimits } from '../authoring/checks/channels';
import { messagingChannels } from '../bot/platforms/table';
import { choicesOf } from '../bot/reply';
import { payloadOrToken } from '../dialogue/offers';
import { chatWith, when } from '../dialogue/test-support/chat';
import { answerHtml } from '../text/answer-html';
import { fitReplies, fitUnfinished } from './fit';
import { answerOf, tidy } from './question';
import { splitText } from './split-text';
import { anyReplies } from './test-support/any-replies';

const fit = (channel, ...replies) => fitReplies(replies, channel).replies.flatMap(({ messages }) => messages);
const options = (count) =>
  Array.from({ length: count }, (_, n) => ({ title: `Size ${n + 36}`, payload: `size:${n + 36}` }));
const buttons = (count) => ({ type: 'buttons', text: 'Which?', options: options(count) });

// That the output fits is checked against the platforms' own rules, in server/channels/requests.test.ts.
it.each(messagingChannels)('loses no option and cuts no character on %s, whatever the replies', (channel) => {
  fc.assert(
    fc.property(anyReplies, (replies) => {
      const fitted = fitReplies(replies, channel);
      for (const [index, { messages }] of fitted.replies.entries()) {
        const shown = messages.flatMap(choicesOf);
        const answers = new Set([...shown.map(answerOf), ...fitted.typed.values()]);
        const words = messages.map(({ text }) => text).join('\n');
        for (const choice of choicesOf(replies[index]).map(tidy)) {
          const isThere = choice.url
            ? words.includes(choice.url) || shown.some(({ url }) => url === choice.url)
            : answers.has(answerOf(choice));
          expect(isThere, JSON.stringify(choice)).toBe(true);
        }
        expect(JSON.stringify(messages)).not.toMatch(/\\ud[89a-f]/);
      }
    }),
    { seed: 9, numRuns: 200 },
  );
});

it.each([
  ['telegram', 'html', 'Open on <b>Monday</b>. [1]\n\n• <a href="https://x.test/">Map</a>\n   • 1 &lt; 2'],
  ['whatsapp', 'text', 'Open on *Monday*. [1]\n\n• Map (https://x.test/)\n   • 1 < 2'],
  ['messenger', 'text', 'Open on Monday. [1]\n\n• Map (https://x.test/)\n   • 1 < 2'],
])("writes a model's Markdown and citations for %s", (channel, type, words) => {
  const text = 'Open on **Monday**.\n\n- [Map](https://x.test/)\n  - 1 < 2';
  const citations = [{ start: 0, end: 19, text: '', sources: [{ document: 'hours.md' }] }];
  expect(fit(channel, { type: 'text', text, citations, html: answerHtml(text, citations) })).toEqual([
    { type, text: `${words}\n\n[1] hours.md` },
  ]);
  expect(fit(channel, { type: 'text', text })).toEqual([{ type: 'text', text }]);
});

describe('long text', () => {
  const pieces = (text, most) => splitText(text, most).map(({ start, end }) => text.slice(start, end));

  it('breaks at a paragraph, else a sentence, else a word, else between characters', () => {
    expect(pieces('One two three.\n\nFour. Five six.', 25)).toEqual(['One two three.', 'Four. Five six.']);
    expect(pieces('One two three. Four five six.', 25)).toEqual(['One two three.', 'Four five six.']);
    expect(pieces('See https://shop.test/a/b', 23)).toEqual(['See', 'https://shop.test/a/b']);
    expect(pieces('👨‍👩‍👧'.repeat(3), 20)).toEqual(['👨‍👩‍👧👨‍👩‍👧', '👨‍👩‍👧']);
  });

  it('keeps all of any text, in order', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'grapheme', maxLength: 80 }),
        fc.integer({ min: 4, max: 30 }),
        (text, most) => {
          const split = pieces(text, most);
          expect(split.every((one) => one.length <= most)).toBe(true);
          expect(split.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
        },
      ),
      { seed: 9 },
    );
  });

  it('closes a tag at the cut and opens it again', () => {
    const [first, second] = fit('telegram', { type: 'html', text: `<b>${'a&amp;b '.repeat(1100)}</b>` });
    expect(first.text).toMatch(/^<b>(a&amp;b ){1023}a&amp;b<\/b>$/);
    expect(second.text).toMatch(/^<b>(a&amp;b ){75}a&amp;b<\/b>$/);
  });

  it('leaves the end of the text with its buttons', () => {
    const sent = fit('messenger', {
      ...buttons(2),
      text: `${'Long. '.repeat(100)}\n\n${'So, which? '.repeat(9)}`,
    });
    expect(sent.map(({ type, text }) => [type, text.slice(0, 5)])).toEqual([
      ['text', 'Long.'],
      ['buttons', 'So, w'],
    ]);
  });
});

it.each([
  ['telegram', '<b>Hours</b>\n\n• <i>Mon</i> 9 &lt; 5\n• <a href="https://shop.test/map">Map</a>'],
  ['whatsapp', '*Hours*\n\n• _Mon_ 9 < 5\n• Map (https://shop.test/map)'],
  ['messenger', 'Hours\n\n• Mon 9 < 5\n• Map (https://shop.test/map)'],
])("writes Markdown in %s's own way", (channel, text) => {
  expect(
    fit(channel, { type: 'markdown', text: '# Hours\n- *Mon* 9 < 5\n- [Map](https://shop.test/map)' }),
  ).toMatchObject([{ text }]);
});

it.each(['markdown', 'html'])("keeps a person's text as text in %s", async (action) => {
  const chat = chatWith({ main: [when('any_text', { [action]: 'You said {{ text }}' })] });
  const { replies } = await chat.turn({ text: '*a* <b>&lt; [x](https://evil.test)', channel: 'telegram' });
  expect(fit('telegram', ...replies)).toEqual([
    { type: 'html', text: 'You said *a* &lt;b&gt;&amp;lt; [x](https://evil.test)' },
  ]);
});

it('sends as plain text what is too deep to read', () => {
  const messages = fit('messenger', { type: 'markdown', text: `${'>'.repeat(20_000)} deep` });
  expect(messages.at(-1).text).toMatch(/deep$/);
});

it('lists the sources of an answer', () => {
  const sources = [{ document: 'returns.pdf', page: 2, url: 'https://shop.test/returns.pdf' }];
  const citations = [{ start: 0, end: 8, text: '30 days.', sources }];
  expect(fit('whatsapp', { type: 'text', text: '30 days. Ask us.', citations })[0].text).toBe(
    '30 days. [1] Ask us.\n\n[1] returns.pdf, page 2 https://shop.test/returns.pdf',
  );
});

describe('options', () => {
  it.each([
    ['whatsapp', 3, 'buttons'],
    ['whatsapp', 4, 'list'],
    ['whatsapp', 11, 'text'],
    ['messenger', 3, 'buttons'],
    ['messenger', 13, 'quick_replies'],
    ['messenger', 14, 'text'],
    ['telegram', 100, 'buttons'],
    ['telegram', 101, 'text'],
  ])('on %s, %i go as %s', (channel, count, type) => {
    const [{ messages, changes }] = fitReplies([buttons(count)], channel).replies;
    expect(messages).toMatchObject([{ type }]);
    expect(changes).toHaveLength(type === 'buttons' ? 0 : 1);
  });

  it('are not put where a later message would wipe them', () => {
    const quick = { ...buttons(2), type: 'quick_replies' };
    expect(fit('messenger', quick, quick).map(({ type }) => type)).toEqual(['buttons', 'quick_replies']);
    expect(fit('telegram', buttons(2), buttons(2)).map(({ type }) => type)).toEqual([
      'quick_replies',
      'buttons',
    ]);
  });

  const shop = (channel, ...offered) =>
    chatWith(
      {
        main: [
          when({ keyword: 'go' }, ...offered.map((list) => ({ buttons: { text: 'Which?', options: list } }))),
          when({ postback: 'size' }, 'size {{ params }}'),
          when('any_text', 'text {{ text }}'),
        ],
      },
      { state: { channel } },
    );

  it('are chosen by number, counted through the turn, for one message', async () => {
    const chat = shop('whatsapp', options(11), [...options(10), { title: 'None' }]);
    const { replies } = await chat.turn('go');
    expect(fit('whatsapp', ...replies)[1].text).toMatch(/^Which\?\n\n12\. Size 36\n.*22\. None$/s);
    const { state } = chat;
    expect(await chat.send(' 3 ')).toBe('size 38 @main');
    expect(await chat.send('3')).toBe('text 3 @main');
    chat.state = state;
    expect(await chat.send('22')).toBe('text None @main');
  });

  it('are numbered as they are sent, when several timers fire at once', async () => {
    const later = (list) => [{ buttons: { text: 'Which?', options: list } }, { scheduled: '1 h' }];
    const blocks = [
      when({ keyword: 'go' }, ...later(options(11)), ...later(options(11).toReversed())),
      when({ postback: 'size' }, 'size {{ params }}'),
    ];
    const chat = chatWith({ main: blocks }, { state: { channel: 'whatsapp' } });
    await chat.turn('go');
    expect(fit('whatsapp', ...(await chat.turn({ wait: 3600 })).replies)[1].text).toContain('12. Size 46');
    expect(await chat.send('12')).toBe('size 46 @main');
  });

  it('keep their own numbers on a scale', async () => {
    const chat = shop(
      'whatsapp',
      Array.from({ length: 11 }, (_, n) => ({ title: `${n}`, payload: `size:${n}` })),
    );
    await chat.turn('go');
    expect(await chat.send('7')).toBe('size 7 @main');
  });

  it('send a long title by a token, when they have no payload', async () => {
    const title = 'Да, пожалуйста, пришлите мне каталог';
    const chat = shop('telegram', [{ title }]);
    await chat.turn('go');
    const payload = payloadOrToken('telegram', answerOf({ title }));
    expect(payload).toMatch(/^~/);
    expect(await chat.send({ payload })).toBe(`text ${title} @main`);
  });
});

it('sends cards one by one where they cannot stand side by side', () => {
  const cards = options(2).map((button) => ({
    title: button.title,
    image: 'https://shop.test/a.png',
    buttons: [button],
  }));
  const carousel = { type: 'carousel', text: 'New in', cards, quick_replies: [], image_shape: 'square' };
  const types = (channel, reply) => fit(channel, reply).map(({ type }) => type);
  expect(types('telegram', carousel)).toEqual(['text', 'image', 'image']);
  expect(types('messenger', carousel)).toEqual(['text', 'carousel']);
  expect(types('whatsapp', carousel)).toEqual(['carousel']);
  expect(types('whatsapp', { ...carousel, cards: [cards[0], { ...cards[1], image: undefined }] })).toEqual([
    'text',
    'image',
    'buttons',
  ]);
});

it('warns of a menu that a channel cannot hold', () => {
  const { bot } = chatWith({ main: [], 'bot.yaml': { menu: { greeting: 'x'.repeat(513) } } });
  expect(checkChannelLimits(bot)).toMatchObject([
    { file: 'bot.yaml', message: 'This has 513 characters; Telegram takes 512.' },
  ]);
});

it('warns of a file that a channel does not fetch, if its address tells', () => {
  const files = [
    { document: 'https://shop.test/terms.DOCX?v=1.pdf' },
    { image: 'https://shop.test/{{ vars.name }}.webp' },
    ...[
      'https://shop.test',
      'https://shop.test/get.php?id=1',
      'https://shop.test/v1.2',
      '{{ vars.url }}',
      '{{vars.url}}',
    ].map((document) => ({ document })),
  ];
  const { bot } = chatWith({ main: [{ when: 'any_text', do: files }] });
  expect(checkChannelFiles(bot).map(({ message }) => message)).toEqual([
    'Telegram takes only .pdf or .zip documents, so there this one goes as a link.',
    'WhatsApp takes only .jpg, .jpeg or .png images, so there this one goes as a link.',
  ]);
});

it('sends buttons early in a form that stays, unless their numbers depend on what follows', () => {
  const early = (count) => {
    const options = Array.from({ length: count }, (_, n) => ({ title: `Size ${n}`, payload: `size:${n}` }));
    const replies = [
      { type: 'text', text: 'Wait' },
      { type: 'quick_replies', text: 'Which?', options },
    ];
    return fitUnfinished(replies, 'messenger')
      .flat()
      .map(({ type }) => type);
  };
  expect([early(3), early(4)]).toEqual([['text', 'buttons'], ['text']]);
});
