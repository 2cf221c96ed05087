import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { CitedAnswer } from './cited-answer';

vi.mock('../viewer/open-source', () => ({ openSource: () => {} }));

it("formats a model's Markdown, and keeps each word's support and the citation", () => {
  const answer = 'It is **free**:\n\n- today';
  const word = (text, score) => {
    const start = answer.indexOf(text);
    return { start, end: start + text.length, score, supported: score > 0 };
  };
  const html = renderToStaticMarkup(
    createElement(CitedAnswer, {
      index: 'docs',
      answer,
      isMarkdown: true,
      citations: [{ start: 0, end: answer.length, text: answer, sources: [{ document: 'a.md' }] }],
      support: [{ words: [word('free', 1), word('today', 0)] }],
    }),
  ).replace(/ class="[^"]*"/g, '');
  expect(html).toContain('<strong><span data-support="exact">free</span></strong>');
  expect(html).toMatch(/<li><span data-support="none">today<\/span><button[^>]*Source 1: a.md/);
});
