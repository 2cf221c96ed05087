import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../bot/files';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { checkBot } from '../check';
import { renameVariable } from '../names/rename-variable';

const botWith = (fields, files = {}) =>
  chatWith({ main: [when('everything_else', { form: { fields } })], ...files }).bot;
const field = (more) => ({ into: 'size', ask: 'Size?', ...more });

describe('check', () => {
  it.each([
    [[field({ type: 'people', min: 1, max: '{{ vars.size }}' })], []],
    [[field({ type: 'time', min: '22:00', max: '02:00' })], []],
    [[], ['unfinished']],
    [[field({ ask: undefined })], ['unfinished']],
    [[field({ type: 'choice' })], ['unfinished']],
    [[field({ type: 'peple' })], ['unknown_answer_type']],
    [[field({ max: 3 })], ['unused_option']],
    [[field({ type: 'time', max: '10pm' })], ['invalid_value']],
    [[field({ type: 'number', min: 10, max: 9 })], ['invalid_value']],
    [[field(), field()], ['duplicate_field']],
    [[field({ if: 'vars.later' }), field({ into: 'later' })], ['field_order']],
    [[field({ ask: [{ question: field({ into: 'inner' }) }] })], ['cannot_wait']],
    [[field({ check: { test: 'value >' } })], ['template_syntax']],
  ])('finds in a form of %j: %j', (fields, codes) => {
    expect(checkBot(botWith(fields)).map(({ code }) => code)).toEqual(codes);
  });
});

it("renames a field's variable in its form and in what tests expect", () => {
  const bot = botWith([field(), field({ into: 'gift', if: 'vars.size' })], {
    'tests/one.yaml': {
      steps: [
        { text: 'hi', expect: { asking: 'size' } },
        { text: 'x', expect: { asking: { field: 'size' } } },
      ],
    },
  });
  const renamed = [...applyChanges(bot.files, renameVariable(bot, 'size', 'width')).values()].join('\n');
  expect(renamed).not.toContain('size');
  expect(renamed.match(/width/g)).toHaveLength(4);
});
