import { resolvePrompt } from '@repartee/shared/prompts/reference';
import { promptInputs } from '@repartee/shared/prompts/render';
import { expect, test } from 'vitest';
import { complete, hover } from './assist';

const files = new Map([
  ['prompts/tone/1.0.0.md', '# Short\nBe kind.'],
  [
    'prompts/j/draft.md',
    '---\nvariables:\n  docs: { description: What was found }\n---\n{% for d in docs %}{{ d.title }}{% endfor %}',
  ],
  [
    'prompts/b/draft.md',
    '---\nsyntax: braces\nflags:\n  tier: { type: enum, values: [free, paid] }\n---\n{if vip}{who}{end}',
  ],
]);

function knowledgeOf(name) {
  const prompt = resolvePrompt(files, name);
  return {
    files,
    name,
    syntax: prompt.metadata.syntax,
    metadata: prompt.metadata,
    ...promptInputs(files, prompt),
  };
}

test.each([
  ['j', 'Hi {{ ', 'docs'],
  ['j', '{% for d in docs %}{{ d.', 'title'],
  ['j', '{{ docs | ', 'join'],
  ['j', '{% ', 'for'],
  ['j', '{% include "', 'tone@1.0.0'],
  ['j', '{% include "tone#', 'short'],
  ['b', 'Hi {', 'who'],
  ['b', '{if ', 'vip'],
  ['b', '{switch tier}\n{case ', 'paid'],
])('in %s, %j offers %s', (name, typed, label) => {
  expect(complete(typed, typed.length, knowledgeOf(name)).map((each) => each.label)).toContain(label);
});

test('prose gets no suggestions and no hover', () => {
  expect(complete('{{ a }} the docs.', 17, knowledgeOf('j'))).toEqual([]);
  expect(hover('{{ a }} the docs.', 14, knowledgeOf('j'))).toBeUndefined();
});

test('hover describes variables, flags and includes', () => {
  expect(hover('{{ docs }}', 5, knowledgeOf('j'))).toBe('Variable, a list with title.\nWhat was found');
  expect(hover('{switch tier}', 9, knowledgeOf('b'))).toBe('Flag: free, paid.');
  expect(hover('{include tone}', 10, knowledgeOf('b'))).toBe('tone@1.0.0\n\n# Short\nBe kind.');
});
