import { actionKinds, readAction } from '@repartee/shared/bot/actions/table';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { storySchema } from '@repartee/shared/bot/schema/story';
import { readTrigger, triggerKinds } from '@repartee/shared/bot/triggers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { memberOf, optionsOf } from './binding';
import { complete, completionAt, MORE, piecesOf, suggestionsFor } from './code/completion';
import { converted, spellings, typeOf } from './controls/value-types';
import { seedKind, seedOf } from './seed';

describe('seeds', () => {
  it.each(Object.entries(actionKinds))('a new %s action is valid', (name, kind) => {
    expect(readAction(seedKind(name, kind))?.kind).toBe(name);
  });

  it.each(Object.entries(triggerKinds))('a new %s block is valid', (name, kind) => {
    expect(readTrigger(seedKind(name, kind))?.kind).toBe(name);
  });

  it('fills in what cannot be empty', () => {
    const schema = z.object({ size: z.int().min(20), url: z.url(), tags: z.array(z.string().min(1)).min(1) });
    expect(schema.safeParse(seedOf(shapeOf(schema))).success).toBe(true);
    expect(seedOf(shapeOf(storySchema).fields.steps.item, 'step_1')).toEqual({ name: 'step_1' });
  });
});

describe("an action's options", () => {
  function edited(spelled, key, value) {
    let written: unknown;
    const action = { shape: { widget: 'action' }, path: [0], locals: [], set: (next) => (written = next) };
    const options = optionsOf(action, 'say', actionKinds.say, spelled);
    const member = memberOf(options, key, options.shape.fields[key]);
    member.set(value);
    return { written, path: member.path };
  }

  it('are written short where they fit, and long where the author wrote them so', () => {
    expect(edited('Hi', 'text', 'Ho')).toEqual({ written: { say: 'Ho' }, path: [0, 'say'] });
    expect(edited({ text: 'Hi' }, 'text', 'Ho')).toEqual({
      written: { say: { text: 'Ho' } },
      path: [0, 'say', 'text'],
    });
    expect(edited('Hi', 'preview_url', true).written).toEqual({ say: { text: 'Hi', preview_url: true } });
    expect(edited({ text: 'Hi', preview_url: true }, 'preview_url', undefined).written).toEqual({
      say: 'Hi',
    });
  });
});

describe('typed values', () => {
  it.each([
    ['12', 12],
    ['-1.5', -1.5],
    ['007', '007'],
    ['1.', '1.'],
    ['true', true],
    ['Infinity', 'Infinity'],
  ])('reads %j as %j', (text, value) => expect(spellings.automatic.read(text)).toBe(value));

  it('keeps a text that looks like a number a text, and tells one expression from two', () => {
    expect(typeOf('12', undefined, true)).toBe('text');
    expect(typeOf('{{ a + 1 }}', undefined, true)).toBe('expression');
    expect(typeOf('{{ a }} and {{ b }}', undefined, true)).toBe('automatic');
    expect(typeOf('{{ a }}', 'automatic', true)).toBe('automatic');
    expect(converted('vars.a', 'automatic', 'expression')).toBe('{{ vars.a }}');
  });
});

describe('completion', () => {
  const known = [{ name: 'vars.visits' }, { name: 'text' }, { name: 'vars.day', filter: 'date' }];
  function completed(marked, language = 'template', isProse = false) {
    const text = marked.replace('^', '');
    const at = completionAt(text, marked.indexOf('^'), language);
    const [first] = at ? suggestionsFor(at, known) : [];
    return first && complete(text, at, first, isProse).text;
  }

  it('completes names in code, and closes open braces', () => {
    expect(completed('Hi {{vi^')).toBe('Hi {{ vars.visits }}');
    expect(completed('Hi {{ ^there')).toBe('Hi {{ vars.visits }}there');
    expect(completed('{{ te^x }}!')).toBe('{{ text }}!');
    expect(completed('1 + v^', 'expression')).toBe('1 + vars.visits');
  });

  it('prints a day readably in a sentence, and leaves it as data elsewhere', () => {
    expect(completed('See you on {{ da^')).toBe('See you on {{ vars.day | date }}');
    expect(completed('{{ da^', 'template', true)).toBe('{{ vars.day | date }}');
    expect(completed('{{ da^')).toBe('{{ vars.day }}');
    expect(completed('https://example.com/?day={{ da^')).toBe('https://example.com/?day={{ vars.day }}');
    expect(completed('da^', 'expression')).toBe('vars.day');
  });

  it('offers nothing in prose, in a string or for a whole name', () => {
    for (const marked of ['v^', '{{ a }} v^', '{{ "v^', '{{ text^'])
      expect(completed(marked)).toBeUndefined();
  });

  it('highlights code and loses no text', () => {
    const pieces = piecesOf('a {{ b }} c {% if', 'template');
    expect(pieces.map(({ text, isCode }) => (isCode ? `[${text}]` : text)).join('')).toBe(
      'a [{{ b }}] c [{% if]',
    );
  });
});

it('folds rare names away until a letter is typed', () => {
  const known = [{ name: 'vars.day' }, { name: 'payload', isRare: true }];
  const offered = (text) => suggestionsFor(completionAt(text, text.length, 'template'), known);
  expect(offered('{{ ')).toEqual([known[0], MORE]);
  expect(offered('{{ p')).toEqual([known[1]]);
});
