import { expect, it } from 'vitest';
import { renameModel, renameTool } from '../authoring/names/rename-model';
import { checkFragment } from '../authoring/test-support/fragments';
import { applyChanges } from '../bot/files';
import { loadBot } from '../bot/load';
import { botOf } from '../test-support/bots';

const main = (...actions) => ({
  'contexts/main.yaml': { blocks: [{ when: 'everything_else', do: actions }] },
});
const codesOf = (files) =>
  checkFragment(botOf(files))
    .map(({ code }) => code)
    .sort();

it('is told of missing models, tools and scripts, and of a faulty type', () => {
  const schema = { properties: { a: { type: 'text' } } };
  expect(codesOf(main({ agent: ['nope'] }, { extract: { schema, model: 'gone' } }))).toEqual([
    'invalid_schema',
    'no_model',
    'unknown_model',
    'unknown_tool',
  ]);
  const models = { default: { provider: 'scripted', model: 'demo' } };
  expect(codesOf({ ...main('generate'), 'bot.yaml': { models } })).toEqual(['unknown_scripted']);
  expect(codesOf({ ...main('generate'), 'bot.yaml': { models }, 'scripted/demo.yaml': '' })).toEqual([]);
});

it('renames a model or a tool with all that names it', () => {
  const bot = botOf({
    ...main({ agent: { tools: ['small'], model: 'small', system: 'small' } }),
    'bot.yaml': {
      models: {
        default: { provider: 'a', model: 'small', fallback: 'small' },
        small: { provider: 'a', model: 'm' },
      },
    },
    'tools/small.yaml': '# Keep me\nkind: script\n',
  });
  const after = (changes) => loadBot(applyChanges(bot.files, changes)).bot;
  const agentOf = (changed) => changed.yaml.context.get('main').raw.blocks[0].do[0].agent;

  const withModel = after(renameModel(bot, 'small', 'tiny'));
  expect(withModel.settings.models).toEqual({
    default: { provider: 'a', model: 'small', fallback: 'tiny' },
    tiny: { provider: 'a', model: 'm' },
  });
  expect(agentOf(withModel)).toEqual({ tools: ['small'], model: 'tiny', system: 'small' });

  const withTool = after(renameTool(bot, 'small', 'sum'));
  expect([
    agentOf(withTool).tools,
    withTool.files.get('tools/sum.yaml'),
    withTool.files.has('tools/small.yaml'),
  ]).toEqual([['sum'], '# Keep me\nkind: script\n', false]);
});
