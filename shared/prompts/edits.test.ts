import { expect, test } from 'vitest';
import { problemsOfFragment } from '../authoring/test-support/fragments';
import { applyChanges } from '../bot/files';
import { loadBot } from '../bot/load';
import { filesOf } from '../test-support/bots';
import { moveLabel, saveVersion, writeDraft } from './edits';
import { resolvePrompt } from './reference';
import { usedBy } from './used-by';

const created = new Date('2030-01-31T09:00:00Z');
const edited = (files, change, ...args) => applyChanges(files, change(files, ...args));
const saved = (files, text, details) =>
  edited(edited(files, writeDraft, 'p', text), saveVersion, 'p', { created, ...details });

test('saving a draft stamps it, and only moving a label changes what the bot uses', () => {
  const first = saved(filesOf({}), '---\n# why\nowner: docs\n---\nOne', {
    version: '1.0.0',
    author: 'Ada',
    tags: ['a'],
    changelog: ['First'],
  });
  expect(first.get('prompts/p/1.0.0.md')).toMatch(
    /^---\n# why\nowner: docs\nversion: 1.0.0\nauthor: Ada\n.*\n---\nOne$/s,
  );
  expect(first.has('prompts/p/draft.md')).toBe(false);

  const second = saved(first, '---\ntitle = "T"\n---\nTwo', { version: '1.1.0' });
  expect(resolvePrompt(second, 'p@1.1.0').metadata).toMatchObject({
    title: 'T',
    created: '2030-01-31T09:00:00Z',
  });
  expect(resolvePrompt(second, 'p').version).toBe('1.0.0');
  const promoted = edited(second, moveLabel, 'p', 'default', '1.1.0');
  expect(resolvePrompt(promoted, 'p').version).toBe('1.1.0');
  expect(problemsOfFragment(loadBot(promoted))).toEqual([]);
});

test('a saved version never changes, and nothing broken is saved or labelled', () => {
  const files = saved(filesOf({}), 'One', { version: '1.0.0' });
  expect(() => saved(files, 'Other', { version: '1.0.0' })).toThrow('never changes');
  expect(() => saved(files, 'Other', { version: '1.1' })).toThrow('not a version');
  expect(() => saved(files, '{% if %}', { version: '1.1.0' })).toThrow('Expected a value');
  expect(() => moveLabel(files, 'p', 'staging', 'draft')).toThrow('not a saved version');
  expect(() => writeDraft(files, '../q', '')).toThrow('A name holds');
  expect(() => writeDraft(files, 'P', '')).toThrow('already');
});

test('used by lists actions and includes', () => {
  const { bot } = loadBot(
    filesOf({
      'prompts/p/1.0.0.md': 'One',
      'prompts/q/draft.md': '\n{% include "p@1.0.0" %}',
      'contexts/main.yaml': { blocks: [{ when: 'everything_else', do: [{ generate: { prompt: 'p' } }] }] },
    }),
  );
  expect(usedBy(bot, 'p')).toMatchObject([{ title: 'main › generate' }, { title: 'q › draft', line: 2 }]);
});
