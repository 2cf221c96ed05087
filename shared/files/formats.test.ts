import { describe, expect, it } from 'vitest';
import { planImport } from '../import/prompts/plan';
import { distinctUploads } from '../import/prompts/uploads';
import { readMaterial } from '../nlu/exchange/read';
import { botOf } from '../test-support/bots';

const bytesOf = (text) => new TextEncoder().encode(text);
const planOf = (files) =>
  planImport(new Map(), new Map(Object.entries(files).map(([path, text]) => [path, bytesOf(text)])));

describe("another product's file", () => {
  it.each([
    ['Typebot', 'bot.json', '{"version": "6", "id": "x", "name": "Quiz", "groups": [], "edges": []}'],
    ['Dify', 'app.yml', 'app: { mode: chat, name: Help }\nkind: app\nversion: 0.1.5\n'],
    ['promptfoo', 'config.yaml', 'description: Tickets\nprompts: [a.txt]\nproviders: [echo]\n'],
    ['Dialogflow', 'hi_usersays_en.json', '[{"id": "1", "data": [{"text": "hi"}], "isTemplate": false}]'],
    ['OpenAPI', 'api.yaml', 'openapi: 3.0.0\ninfo: { title: Pets }\n'],
    ['GitHub Models', 'a.prompt.yml', 'name: A\nmodel: m\nmessages: [{ role: user, content: Hi }]\n'],
    ['Prompty', 'a.prompty', '---\nname: A\n---\nsystem:\nHi\n'],
    ['Dotprompt', 'a.prompt', '---\nmodel: m\n---\nHello {{name}}\n'],
  ])('is named as %s, where it is not read', (product, name, text) => {
    expect(() => readMaterial(botOf({}), name, bytesOf(text))).toThrow(product);
    if (/prompt|GitHub/i.test(product)) return;
    expect(planOf({ [name]: text })).toMatchObject({
      imported: [],
      losses: [expect.stringContaining(product)],
    });
  });

  it('gives nothing when it is of no known format', () => {
    expect(planOf({ 'ci.yml': 'name: Tests\njobs: { unit: { steps: [] } }\n' }).imported).toEqual([]);
    expect(() => readMaterial(botOf({}), 'a.json', bytesOf('{"id": "7", "name": "A"}'))).toThrow(
      'needs a header',
    );
  });

  it("has promptfoo's prompts beside it read as Jinja", () => {
    const { changes } = planOf({ 'config.yaml': 'prompts: [a.txt]\ntests: []\n', 'a.txt': 'Hi {{name}}' });
    expect(changes.get('prompts/a/1.0.0.md')).toContain('jinja');
  });
});

it('keeps prompts of one name from two folders of one name', () => {
  const uploads = distinctUploads(['One', 'Two'].map((text) => [['app/prompts/x.txt', bytesOf(text)]]));
  const { changes, imported } = planImport(new Map(), uploads);
  expect(imported.map(({ version }) => changes.get(`prompts/x/${version}.md`).slice(-3))).toEqual([
    'One',
    'Two',
  ]);
});
