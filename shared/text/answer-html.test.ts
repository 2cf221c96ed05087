import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answerHtml } from './answer-html';
import { HtmlStream, partialHtml } from './partial-html';

/** `¹` stands where a citation ends, in the source and in the result. */
function cited(marked) {
  const pieces = marked.split('¹');
  const citations = pieces
    .slice(0, -1)
    .map((_, at) => ({ start: 0, end: pieces.slice(0, at + 1).join('').length }));
  return answerHtml(pieces.join(''), citations).replace(/<sup data-citations="\d"><\/sup>/g, '¹');
}

describe("a model's answer", () => {
  it.each([
    ['Open on **Monday**¹ only.', '<p>Open on <strong>Monday</strong>¹ only.</p>'],
    ['**Yes.¹ No.¹** Yes.¹', '<p><strong>Yes.¹ No.</strong>¹ Yes.¹</p>'],
    [
      '1. 1 pear\n2. 1 pear¹\n   - 1 pear',
      '<ol start="1"><li>1 pear</li><li>1 pear¹<ul><li>1 pear</li></ul></li></ol>',
    ],
    ['[a¹](https://x.test/b) b b¹ b', '<p><a href="https://x.test/b">a</a>¹ b b¹ b</p>'],
    ['At https://x.test/a¹', '<p>At <a href="https://x.test/a">https://x.test/a</a>¹</p>'],
    ['```\nrun it\n```¹\n\nrun', '<pre>run it</pre>¹<p>run</p>'],
    ['| a\\|b |\n|---|\n| 5 |¹', '<table><tbody><tr><th>a|b</th></tr><tr><td>5¹</td></tr></tbody></table>'],
    ['> Tom &amp; Jo\r\n> sing.¹ Often.', '<blockquote><p>Tom &amp; Jo<br>sing.¹ Often.</p></blockquote>'],
    ['周一开门。¹周日休息。¹', '<p>周一开门。¹周日休息。¹</p>'],
  ])('has its marks after the cited words: %j', (marked, html) => expect(cited(marked)).toBe(html));

  it.each([
    ['2*3*4 is 24', '<p>2*3*4 is 24</p>'],
    ['[Note]: closed', '<p>[Note]: closed</p>'],
    ['<sup data-citations="0"></sup>', '<p>&lt;sup data-citations=&quot;0&quot;&gt;&lt;/sup&gt;</p>'],
    ['[a](javascript:b) ![c](https://x.test/d)', '<p>a <a href="https://x.test/d">c</a></p>'],
  ])('keeps its words, and runs and loads nothing: %j', (text, html) => expect(answerHtml(text)).toBe(html));

  it('looks the same wherever it is cited, and loses no citation', () => {
    const ends = fc.array(fc.integer({ min: 1, max: ANSWER.length }), { minLength: 1 });
    fc.assert(
      fc.property(ends, (given) => {
        const html = answerHtml(
          ANSWER,
          given.map((end) => ({ start: 0, end })),
        );
        expect(html.replace(/<sup.*?<\/sup>/g, '')).toBe(answerHtml(ANSWER));
        expect(
          [...html.matchAll(/citations="(.*?)"/g)].flatMap(([, places]) => places.split(' ')),
        ).toHaveLength(given.length);
      }),
      { seed: 3, numRuns: 50 },
    );
  });
});

const ANSWER = `## Hours 🦊

We open on **Monday**, *not* ~~Sunday~~. Say \`hi\`.

1. See [the map](https://x.test/map)

2. Come by
   - ***soon***

| Day | Opens |
|---|---|
| **Mon** | 9 |

\`\`\`sh
visit now
\`\`\`

Bye.`;

describe('an answer that streams', () => {
  it('never shows half a mark', () => {
    for (let length = 0; length <= ANSWER.length; length++)
      expect(partialHtml(ANSWER.slice(0, length)).replace(/<.*?>/g, ''), `at ${length}`).not.toMatch(
        /[*~`#|[]|https/,
      );
    expect(partialHtml('On **Mon')).toBe('<p>On <strong>Mon</strong></p>');
    expect(partialHtml('2 * 3*4')).toBe('<p>2 * 3*4</p>');
  });

  function streamed(text, size) {
    const stream = new HtmlStream();
    let [html, sent] = ['', 0];
    for (const piece of text.match(new RegExp(`.{1,${size}}`, 'gsu'))) {
      const { keep, add } = stream.add(piece) ?? { keep: html.length, add: '' };
      [html, sent] = [html.slice(0, keep) + add, sent + add.length];
    }
    return { html, sent };
  }

  it.each([1, 4, 30])('adds up to the whole answer, from pieces of %i', (size) => {
    expect(streamed(ANSWER, size).html).toBe(answerHtml(ANSWER));
  });

  it('sends little more than what is new', () => {
    const long = Array(20).fill(ANSWER).join('\n\n');
    const { html, sent } = streamed(long, 4);
    expect(html).toBe(answerHtml(long));
    expect(sent).toBeLessThan(html.length * 5);
  });
});
