import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ChangeSet } from '../authoring/edit/change-set';
import { botOf, filesOf } from '../test-support/bots';
import { readAction } from './actions/table';
import { blankBot } from './blank';
import { loadBot } from './load';

const problemsOf = (main: string) => loadBot(filesOf({ 'contexts/main.yaml': main })).problems;
const withActions = (...lines: string[]) =>
  `blocks:\n  - when: any_text\n    do:\n${lines.map((line) => `      ${line}\n`).join('')}`;

describe('reading a bot', () => {
  it('loads a blank bot, whatever its name', () => {
    expect(loadBot(blankBot('Yes: #1')).bot?.settings.name).toBe('Yes: #1');
  });

  it.each(['', '# to do\n', '{}', 'blocks:\n', 'blocks: []\ncontexts:\n  email:\n'])(
    'takes %j as a context',
    (text) => {
      expect(problemsOf(text)).toEqual([]);
    },
  );

  it("reads Kogno's names for actions and options, and writes its own at the next edit", () => {
    const theirs = withActions(
      '- text: 1.50 # price',
      '- { "url": { url: u, sub_title: s } }',
      '- quick_reply: { text: t, slice_replies: 2 }',
      '- carousel: [{ title: t, image_url: i, default_action: u }]',
      '- set: { text: a, image_url: b }',
    );
    const ours = withActions(
      '- say: 1.50 # price',
      '- { "link": { url: u, subtitle: s } }',
      '- quick_replies: { text: t, per_row: 2 }',
      '- carousel: [{ title: t, image: i, url: u }]',
      '- set: { text: a, image_url: b }',
    );
    const [read, expected] = [theirs, ours].map((text) => botOf({ 'contexts/main.yaml': text }));
    expect(read.yaml.context.get('main').data).toEqual(expected.yaml.context.get('main').data);
    const path = ['blocks', 0, 'do', 2, 'quick_replies', 'per_row'];
    const edited = new ChangeSet(read).edit('contexts/main.yaml', { op: 'set', path, value: 3 });
    expect(edited.text('contexts/main.yaml')).toBe(ours.replace('per_row: 2', 'per_row: 3'));
  });

  it('reads JSON, anchors, merge keys, CRLF, a byte-order mark and pasted text alike', () => {
    const spellings = [
      '{"blocks":[{"when":{"keyword":"a"},"do":[{"say":"A"}]}]}',
      '\uFEFFblocks:\r\n- when:\r\n    keyword: a\r\n  do:\r\n  - say: {text: A}\r\n',
      '```yaml\nblocks:\n\u00a0 -\u00a0when: { keyword: a }\n    do:\n      - say:\u00a0A\n```\n',
      '---\nblocks:\n  - <<: { when: { keyword: a } }\n    do: &greet [{ say: A }]\non_exit: *greet\n',
    ];
    for (const text of spellings) {
      const [block] = botOf({ 'contexts/main.yaml': text }).contexts.get('main').blocks;
      expect(block.trigger).toEqual({ kind: 'keyword', keys: ['a'] });
      expect(readAction(block.actions[0])).toEqual({ kind: 'say', options: { text: 'A' } });
    }
  });

  it('keeps numbers as typed where text is meant, and as numbers elsewhere', () => {
    const text =
      'blocks:\n  - when: { keyword: [1, 007, 1.50, true] }\n    do: [{ say: 1.10 }, { set: { n: 1.50 } }]';
    const [block] = botOf({ 'contexts/main.yaml': text }).contexts.get('main').blocks;
    expect(block.trigger.keys).toEqual(['1', '007', '1.50', 'true']);
    expect(block.actions).toEqual([{ say: '1.10' }, { set: { n: 1.5 } }]);
  });

  it('starts in the only context when there is no main', () => {
    const files = new Map([
      ['bot.yaml', 'format: 1'],
      ['contexts/desk.yml', ''],
    ]);
    expect(loadBot(files).bot?.start).toBe('desk');
  });

  it('parses again only the files that changed', () => {
    const first = botOf({ 'contexts/shop.yaml': '' });
    const { bot } = loadBot(new Map(first.files).set('contexts/main.yaml', 'blocks: []'), first);
    expect(bot.contexts.get('shop')).toBe(first.contexts.get('shop'));
    expect(bot.contexts.get('main')).not.toBe(first.contexts.get('main'));
  });
});

describe('a faulty file', () => {
  it.each([
    ['blocks:\n\t- when: x', 'bad_yaml', 2, 'Indent with spaces'],
    [withActions('- say: Note: this'), 'bad_yaml', 4, 'put quotes around it'],
    ['blocks: []\nblocks: []', 'duplicate_key', 2, 'already used'],
    ['description: x\nblcks: []', 'unknown_key', 2, 'Did you mean "blocks"?'],
    ['contexts:\n  a:\n    on_entr: []', 'unknown_key', 3, 'Did you mean "on_enter"?'],
    ['blocks:\n  - when: { keywrd: a }', 'unknown_key', 2, 'Did you mean "keyword"?'],
    ['blocks:\n  - when: keyword', 'missing_key', 2, '"keyword" needs a value'],
    ['blocks:\n  - do: []', 'missing_key', 2, 'no "when"'],
    ['blocks:\n  - when: { membership: neww }', 'invalid_value', 2, 'Did you mean "new"?'],
    [withActions('- say: a', '- sya: b'), 'unknown_key', 5, 'Did you mean "say"?'],
    [withActions('- constructor: b'), 'unknown_key', 4, 'Unknown action'],
    [
      withActions('- buttons:', '    text: a', '    optoins: []'),
      'unknown_key',
      6,
      'Did you mean "options"?',
    ],
    [
      withActions('- if:', '    test: a', '    then:', '      - hlat'),
      'unknown_key',
      7,
      'Did you mean "halt"?',
    ],
    [withActions('- if:', '  test: a'), 'invalid_value', 4, 'Indent options under "if"'],
    [withActions('- say: [a]'), 'invalid_value', 4, '"say" is a list, but should be text'],
    [withActions('- contact: { name: A }'), 'missing_key', 4, '"phone" is missing'],
    [withActions('say: a'), 'invalid_value', 3, 'should be a list'],
    [withActions('- say: {{ x }}'), 'unquoted_template', 4, 'Put quotes'],
    [withActions('- say: {{ x }} and more'), 'unquoted_template', 4, 'Put quotes'],
    [withActions('- say: {% if x %}a{% endif %}'), 'unquoted_template', 4, 'Put quotes'],
    [withActions('- set: { a: {{ x }} }'), 'unquoted_template', 4, 'Put quotes'],
    ['on_enter: &a [*a]', 'bad_yaml', 1, 'cannot be expanded'],
  ])('%j gives %s at line %i', (text, code, line, words) => {
    const [problem] = problemsOf(text);
    expect(problem).toMatchObject({ severity: 'error', file: 'contexts/main.yaml', code, line });
    expect(problem.message).toContain(words);
  });

  it('refuses aliases that expand without bound', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);
    expect(problemsOf(['k0: &k0 [x]', ...levels].join('\n'))).toMatchObject([{ code: 'bad_yaml' }]);
  });

  it('leaves the rest of the file in the draft', () => {
    const { bot, draft } = loadBot(
      filesOf({ 'contexts/main.yaml': `colour: red\n${withActions('- sya: a')}` }),
    );
    expect(bot).toBeUndefined();
    expect(draft.contexts.get('main').blocks).toHaveLength(1);
  });

  it('refuses a newer format, and says nothing else', () => {
    const { problems } = loadBot(filesOf({ 'bot.yaml': 'name: A\nformat: 2\nfuture: 1' }));
    expect(problems).toMatchObject([
      { code: 'newer_format', line: 2, message: expect.stringContaining('Upgrade') },
    ]);
  });

  it('names the files that are missing', () => {
    expect(loadBot(new Map()).problems.map(({ file }) => file)).toEqual(['bot.yaml', 'contexts/main.yaml']);
  });

  it('never throws, whatever the data', () => {
    const key = fc.constantFrom(
      'blocks',
      'when',
      'do',
      'contexts',
      'say',
      'if',
      'then',
      'set',
      'keyword',
      '__proto__',
    );
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.jsonValue({ maxDepth: 0 }),
        key,
        fc.array(tie('tree'), { maxLength: 3 }),
        fc.dictionary(key, tie('tree')),
      ),
    }));
    const text = fc.oneof(
      tree.map((data) => JSON.stringify(data)),
      fc.string(),
    );
    fc.assert(
      fc.property(text, (main) => problemsOf(main).every(({ line, message }) => line >= 1 && message !== '')),
      { seed: 1, numRuns: 400 },
    );
  });
});
