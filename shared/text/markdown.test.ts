import { expect, it } from 'vitest';
import { renderText } from '../templates/text';
import { markdownHtml } from './markdown-html';
import { hideMarks, writeMarks } from './markdown-values';

const inner = (markdown) => markdownHtml(markdown).replace(/^<p>|<\/p>$/g, '');

it.each([
  ['3~5 days or 7~9', '3~5 days or 7~9'],
  ['(~5 km) or 10%~20%, 谢谢~欢迎~', '(~5 km) or 10%~20%, 谢谢~欢迎~'],
  ['~~old~~ and ~older~.', '<s>old</s> and <s>older</s>.'],
  ['**注意：**请**不要**迟到', '<strong>注意：</strong>请<strong>不要</strong>迟到'],
  ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
  ['**배송(무료)**은 *참고:*입니다', '<strong>배송(무료)</strong>은 <em>참고:</em>입니다'],
  ['**Note:**bring ID', '<strong>Note:</strong>bring ID'],
  ['a*(b)*c and `**注意：**请`', 'a*(b)*c and <code>**注意：**请</code>'],
])('reads %s as it is meant', (markdown, html) => expect(inner(markdown)).toBe(html));

it.each([
  ['Use `{{ x }}`', 'SAVE-10_A', 'Use <code>SAVE-10_A</code>'],
  ['`\\d {{ x }}` {{ x }}', '*a*', '<code>\\d *a*</code> *a*'],
  ['`{{ x }}`', '`\n\n[a](https://a.test)', '<code>`  [a](https://a.test)</code>'],
  ['```\n{{ x }}\n```', 'a_b\n```\n**c**', '<pre>a_b\n```\n**c**</pre>'],
  ['> ```\n> {{ x }}\n> ```', 'a\n*b*', '<blockquote><pre>a\n*b*</pre></blockquote>'],
  [
    '| a |\n|---|\n| `{{ x }}` |',
    'b|*c*',
    '<table><tbody><tr><th>a</th></tr><tr><td><code>b|*c*</code></td></tr></tbody></table>',
  ],
  ['https://a.test/{{ x }}', 'A-1_b', '<a href="https://a.test/A-1_b">https://a.test/A-1_b</a>'],
  ['[Go](https://a.test/{{ x }})', 'a)b', '<a href="https://a.test/a%29b">Go</a>'],
])('keeps a value as typed in %j', (template, x, html) => {
  expect(inner(writeMarks(renderText(template, { x }, { escape: hideMarks })))).toBe(html);
});
