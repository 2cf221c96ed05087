import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../bot/files';
import { loadBot } from '../../bot/load';
import { emptyState } from '../../dialogue/state';
import { runTurn } from '../../dialogue/turn';
import { mockModels } from '../../models/test-support/mock-models';
import { versionsInUse } from '../../prompts/callers';
import { usualSettings } from '../../prompts/candidate';
import { findSource } from '../../prompts/reference';
import { indexOf } from '../../retrieval/test-support/indexes';
import { planPromotion, promote, withDraft } from './promote';
import { storeInstructions } from './store-instructions';

const MODELS = ['default', 'large', 'small'].map((name) => `  ${name}: { provider: p, model: m }`).join('\n');
const details = { version: '1.1.0', created: new Date(0) };
const place = { file: 'contexts/main.yaml', path: ['blocks', 0, 'do', 0] };

const botWith = (action, files = {}) =>
  loadBot(
    new Map(
      Object.entries({
        'bot.yaml': `format: 1\nname: Desk\nmodels:\n${MODELS}\n`,
        'contexts/main.yaml': `blocks:\n  - when: everything_else\n    do:\n      - ${action}\n`,
        'prompts/help/1.0.0.md': '<system>Old.</system>',
        'prompts/help/draft.md': '<system>First.</system>',
        'prompts/help/draft-b.md': '---\nmodel: small\ntemperature: 0.2\n---\n<system>Second.</system>',
        ...files,
      }),
    ),
  ).draft;
const after = (bot, changes) => loadBot(applyChanges(bot.files, changes), bot).draft;

async function sent(bot) {
  const models = mockModels({ chat: () => 'At nine [1].' });
  const knowledge = async () => indexOf({ 'a.md': 'We open at nine.' }, bot.yaml.index.get('docs')?.raw);
  const state = {
    ...emptyState(),
    history: [
      { role: 'user', content: 'Hi' },
      { role: 'assistant', content: 'Hello' },
    ],
  };
  await runTurn(
    bot,
    state,
    { text: 'When do you open?' },
    { models, knowledge, now: () => new Date(), random: () => 0 },
  );
  return models.requests.chat[0];
}

describe('promotion', () => {
  const second = { version: 'draft-b', model: 'small', parameters: { temperature: 0.2 } };
  const index = { 'knowledge/docs/index.yaml': 'answer: { prompt: help, model: large }\n' };

  it.each([
    ['generate: { prompt: help }', {}],
    ['agent: { prompt: help, model: large, temperature: 0.9 }', {}],
    ['assistant: { prompt: help@default, model: large }', {}],
    ['answer_from: docs', index],
  ])('ships the draft with its model and parameters through %s', async (action, files) => {
    const bot = botWith(action, files);
    const promoted = after(bot, promote(bot, 'help', second, details));
    for (const request of [await sent(promoted), await sent(withDraft(bot, 'help', 'draft-b'))]) {
      expect(request).toMatchObject({ model: 'small', temperature: 0.2 });
      expect(request.messages[0].content).toContain('Second.');
    }
    expect(versionsInUse(promoted, 'help')).toEqual(['1.1.0']);
    expect(promoted.files.has('prompts/help/draft-b.md')).toBe(false);
    expect(promoted.files.has('prompts/help/draft.md')).toBe(true);
  });

  it('makes a new version of a saved one that won with another model', async () => {
    const bot = botWith('generate: { prompt: help, model: large }');
    const promoted = after(bot, promote(bot, 'help', { version: '1.0.0', model: 'small' }, details));
    expect(promoted.files.get('prompts/help/1.0.0.md')).toBe('<system>Old.</system>');
    expect(await sent(promoted)).toMatchObject({ model: 'small', messages: { 0: { content: 'Old.' } } });
  });

  it('only moves the label when the version already answers so', () => {
    const bot = botWith('generate: { prompt: help, model: large }', { 'prompts/help/2.0.0.md': 'New.' });
    const changes = promote(bot, 'help', { version: '1.0.0', model: 'large' }, details);
    expect([...changes]).toEqual([['prompts/help/labels.yaml', 'default: 1.0.0\n']]);
  });

  it('names an action that keeps to a version of its own, in which a draft can still be tried', async () => {
    const bot = botWith('generate: { prompt: help@1.0.0 }');
    expect(planPromotion(bot, 'help', second).elsewhere).toMatchObject([{ reference: 'help@1.0.0' }]);
    expect((await sent(withDraft(bot, 'help'))).messages[0].content).toBe('First.');
  });

  it('shows the version in use as it runs, and any other as it would', () => {
    const bot = botWith('generate: { prompt: help, model: large }', {
      'prompts/help/1.0.0.md': '---\nmodel: small\n---\nA',
    });
    const modelOf = (version) => usualSettings(bot, 'help', findSource(bot.files, `help@${version}`)).model;
    expect(['1.0.0', 'draft', 'draft-b'].map(modelOf)).toEqual(['large', 'large', 'small']);
  });
});

it.each([
  'generate: { system: "Be brief, {{ channel }}.", model: small, temperature: 0.1 }',
  'generate: "Write a poem on {{ text }}"',
  'generate',
  'agent: { system: Be kind., message: "Help with {{ text }}" }',
  'assistant: { system: Be kind., index: docs }',
  'answer_from: docs',
])('storing the instructions of %s leaves the request as it was', async (action) => {
  const bot = botWith(action, { 'knowledge/docs/index.yaml': '{}\n' });
  const stored = after(bot, storeInstructions(bot, place, 'moved', new Date(0)));
  expect(stored.files.get('contexts/main.yaml')).toContain('prompt: moved');
  expect(await sent(stored)).toEqual(await sent(bot));
});
