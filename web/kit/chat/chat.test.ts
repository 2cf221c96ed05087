import { numberCitations } from '@repartee/shared/retrieval/citations';
import { safeLink, safeMedia } from '@repartee/shared/text/safe-url';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Markdown, TelegramHtml } from './rich-text';

const draw = (view: typeof Markdown, text: string) =>
  renderToStaticMarkup(createElement(view, { text })).replace(
    /^<div[^>]*>|<\/div>$| (class|target|rel)="[^"]*"/g,
    '',
  );

describe('rich text', () => {
  it.each([
    ['**a** _b_ ~~c~~ `<d>`', '<p><strong>a</strong> <em>b</em> <s>c</s> <code>&lt;d&gt;</code></p>'],
    ['3. x\n4. y', '<ol start="3"><li>x</li><li>y</li></ol>'],
    ['\\*a\\* &amp; \\<b\\>', '<p>*a* &amp; &lt;b&gt;</p>'],
    ['![chart](https://example.com/c.png)', '<p><a href="https://example.com/c.png">chart</a></p>'],
    ['[x](javascript:alert(1))', '<p>x</p>'],
  ])('draws the Markdown %j', (text, html) => expect(draw(Markdown, text)).toBe(html));

  it.each([
    ['<B>a <i>b</i></B>', '<strong>a <em>b</em></strong>'],
    ['<b>&#60;i&#x3e; &amp;lt; &#99999999;</b>', '<strong>&lt;i&gt; &amp;lt; &amp;#99999999;</strong>'],
    [
      '<a href="https://example.com/?a=1&amp;b=2" onclick="x">a</a>',
      '<a href="https://example.com/?a=1&amp;b=2">a</a>',
    ],
    ['<b>never closed', '<strong>never closed</strong>'],
    ['1 < 2 </b><img src=x>', '1 &lt; 2 &lt;/b&gt;&lt;img src=x&gt;'],
  ])('draws the HTML %j', (text, html) => expect(draw(TelegramHtml, text)).toBe(html));

  it('gives only harmless tags, whatever the text', () => {
    const pieces = [
      '<',
      '>',
      '</',
      '<b>',
      '</b>',
      '<a href="',
      '">',
      '</a>',
      '<script>',
      '<img src=x onerror=y>',
      'javascript:x',
      '[',
      '](',
      ')',
      '*',
      '`',
      '\n',
      '&#106;',
      ' ',
      '- ',
      '|',
    ];
    const text = fc
      .array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' })
      .map((parts) => parts.join(''));
    const harmless =
      /^<\/?(p|strong|em|s|code|pre|span|ul|li|br|hr|blockquote|table|tbody|tr|th|td|a( href="(https?|mailto):[^"]*")?)\/?>$/;
    fc.assert(
      fc.property(text, (source) => {
        for (const tag of (draw(Markdown, source) + draw(TelegramHtml, source)).match(/<[^>]*>/g) ?? [])
          expect(tag).toMatch(harmless);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('addresses', () => {
  it.each([
    'javascript:alert(1)',
    ' JaVa\tScript:alert(1)',
    'data:text/html,x',
    'file:///etc/hosts',
    '/api/v1/bots',
    '',
  ])('refuses %j', (url) => {
    expect([safeLink(url), safeMedia(url)]).toEqual([undefined, undefined]);
  });

  it('takes a data address for a picture, but not for a link', () => {
    const url = 'data:image/svg+xml,<svg/>';
    expect([safeLink(url), safeMedia(url)]).toEqual([undefined, url]);
  });
});

describe('citations', () => {
  it('numbers sources by first use and keeps all the text', () => {
    const cite = (end: number, document: string, passage: string) => ({
      start: 0,
      end,
      text: '',
      sources: [{ document, passage }],
    });
    const { parts, sources } = numberCitations('One. Two. Three. Rest', [
      cite(16, 'a', 'third'),
      cite(4, 'a', 'first'),
      cite(9, 'b', 'second'),
      cite(9, 'b', 'again'),
    ]);
    expect(
      parts.map(({ text, marks }) => [
        text,
        ...marks.map(({ number, source }) => `${number} ${source.passage}`),
      ]),
    ).toEqual([['One.', '1 first'], [' Two.', '2 second'], [' Three.', '1 third'], [' Rest']]);
    expect(sources.map(({ source }) => source.document)).toEqual(['a', 'b']);
  });
});
