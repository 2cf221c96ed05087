import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../bot/files';
import { loadBot } from '../../bot/load';
import { botOf } from '../../test-support/bots';
import { checkFragment } from '../test-support/fragments';
import { nameKinds } from './kinds';

function renamed(
  files: Record<string, unknown>,
  kind: keyof typeof nameKinds,
  name: string,
  newName: string,
) {
  const bot = botOf(files);
  return loadBot(applyChanges(bot.files, nameKinds[kind].rename(bot, name, newName))).bot;
}

describe('renaming a variable', () => {
  const main = (age: string, passed = '') => `blocks:
  - when: any_number
    do:
      - set: { ${age}: "{{ match[0] }}", age_group: adult } # age in years
      - if:
          test: vars.${age} > 17 and vars.age_group != "age"
          then:
            - say: Your age, not vars.age, is {{ vars["${age}"] }} and {{ user.vars.age }}.
      - script: return vars.${age} + vars.age_group
      - generate:
          prompt: bare
${passed}`;
  const files = {
    'bot.yaml': 'vars: { age: 0 }\nmodels: { default: { provider: a, model: b } }\n',
    'contexts/main.yaml': main('age'),
    'labels/en.yaml': 'old: "{{ vars.age }}"\n',
    'prompts/bare/1.0.0.md': 'They are {{ age }}.',
    'prompts/bare/draft.md': 'Their age is {{ vars.age }}, in {{ vars.age_group }}.',
  };

  it('makes every use follow, and leaves prose and longer names alone', () => {
    const bot = renamed(files, 'variable', 'age', 'years');
    expect(bot.files.get('contexts/main.yaml')).toBe(
      main('years', '          with:\n            age: "{{ vars.years }}"\n'),
    );
    expect(bot.settings.vars).toEqual({ years: 0 });
    expect(bot.files.get('labels/en.yaml')).toContain('vars.years');
    expect(bot.files.get('prompts/bare/draft.md')).toBe(
      'Their age is {{ vars.years }}, in {{ vars.age_group }}.',
    );
    expect(bot.files.get('prompts/bare/1.0.0.md')).toBe(files['prompts/bare/1.0.0.md']);
    expect(checkFragment(bot)).toEqual([]);
  });

  it('flags a saved version that cannot follow, before and after', () => {
    const pinned = { ...files, 'prompts/bare/1.0.0.md': 'A\n{{ vars.age }}' };
    const left = nameKinds.variable.uses(botOf(pinned), 'age').filter(({ stays }) => stays);
    expect(left).toMatchObject([{ file: 'prompts/bare/1.0.0.md', line: 2 }]);
    expect(checkFragment(renamed(pinned, 'variable', 'age', 'years'))).toMatchObject([
      { code: 'missing_prompt_variable' },
    ]);
  });

  it('spells out a name that was only a default', () => {
    const bot = renamed(
      { 'contexts/main.yaml': { on_enter: [{ lookup: 't' }, { say: '{{ vars.rows }}' }] } },
      'variable',
      'rows',
      'found',
    );
    expect(bot.contexts.get('main').data.on_enter).toEqual([
      { lookup: { table: 't', into: 'found' } },
      { say: '{{ vars.found }}' },
    ]);
  });

  it('refuses a name that is taken, or that a template could not read', () => {
    for (const name of ['age_group', 'my age', '1st'])
      expect(nameKinds.variable.fault(botOf(files), name, 'age')).toBeDefined();
  });
});

it('renaming an entity reaches the templates and roles that use its name', () => {
  const story = (name: string) => ({
    require: [{ role: name }],
    do: [{ say: `The city: {{ entities.${name} }}` }, { clear_entity: name }],
  });
  const bot = renamed(
    { 'nlu/en.yaml': { entities: { city: {} } }, 'stories/go.yaml': story('city') },
    'entity',
    'city',
    'town',
  );
  expect(bot.yaml.story.get('go').raw).toEqual(story('town'));
});

describe('renaming a prompt', () => {
  const files = {
    'contexts/main.yaml': { on_enter: [{ generate: { prompt: 'tone@1.0.0' } }] },
    'prompts/tone/1.0.0.md': 'Be kind.',
    'prompts/help/draft.md': 'Mind your tone.\nIn tone: {% include "tone" %}',
  };

  it('moves its versions, and fields and drafts follow', () => {
    const bot = renamed(files, 'prompt', 'tone', 'voice');
    expect(bot.files.get('prompts/voice/1.0.0.md')).toBe('Be kind.');
    expect(bot.files.has('prompts/tone/1.0.0.md')).toBe(false);
    expect(bot.files.get('prompts/help/draft.md')).toBe('Mind your tone.\nIn tone: {% include "voice" %}');
    expect(bot.files.get('contexts/main.yaml')).toContain('voice@1.0.0');
  });

  it('is refused while a saved version includes it', () => {
    expect(() =>
      renamed({ ...files, 'prompts/help/1.0.0.md': '{% include "tone" %}' }, 'prompt', 'tone', 'voice'),
    ).toThrow('never changes');
  });
});
