import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { editYaml } from './edit';

const TEXT = `# The front door
intents_first:   true    # spaced by hand

blocks:
  # Greets
  - when: {keyword: [hi,hello, 007]}
    do:
      - say: 'Hello'   # friendly
      - set: { visits: "{{ vars.visits + 1 }}" }

  # Leaves
  - when: { keyword: [stop, quit] }
    do:
      - say: >
          A long text that
          is folded by hand.
`;

function changedLines(before: string, after: string) {
  const only = (a: string, b: string) => a.split('\n').filter((line) => !b.split('\n').includes(line));
  return { removed: only(before, after), added: only(after, before) };
}

describe('editYaml', () => {
  it('changes one line for one value, keeping its quotes and comment', () => {
    const edited = editYaml(TEXT, [{ op: 'set', path: ['blocks', 0, 'do', 0, 'say'], value: 'Hi' }]);
    expect(changedLines(TEXT, edited)).toEqual({
      removed: ["      - say: 'Hello'   # friendly"],
      added: ["      - say: 'Hi' # friendly"],
    });
  });

  it('changes only what differs when a whole block is set', () => {
    const block = { when: { keyword: ['hi', 'hello', '007'] }, do: [...parse(TEXT).blocks[0].do, 'halt'] };
    const edited = editYaml(TEXT, [{ op: 'set', path: ['blocks', 0], value: block }]);
    expect(changedLines(TEXT, edited)).toEqual({ removed: [], added: ['      - halt'] });
  });

  it('returns the same text when nothing changes', () => {
    expect(editYaml(TEXT, [{ op: 'set', path: [], value: parse(TEXT) }])).toBe(TEXT);
    expect(editYaml(TEXT, [{ op: 'delete', path: ['contexts', 'gone'] }])).toBe(TEXT);
  });

  it('moves an item with its comment', () => {
    const edited = editYaml(TEXT, [{ op: 'move', from: ['blocks', 0, 'do', 0], to: ['blocks', 1, 'do', 1] }]);
    expect(parse(edited).blocks[1].do[1]).toEqual({ say: 'Hello' });
    expect(edited.trimEnd()).toMatch(/# friendly$/);
  });

  it('makes missing maps and lists, in blocks', () => {
    const value = { when: { keyword: ['1', 'b'] }, do: [{ say: '{{ x }}' }] };
    const expected = 'blocks:\n  - when: { keyword: ["1", b] }\n    do:\n      - say: "{{ x }}"\n';
    for (const text of ['', '{}', 'blocks:\n', 'blocks: []\n']) {
      expect(editYaml(text, [{ op: 'insert', path: ['blocks', 0], value }])).toBe(expected);
    }
  });

  it('renames a key in place, and refuses one that exists', () => {
    expect(editYaml('a: 1 # one\nb: 2\n', [{ op: 'rename', path: ['a'], key: 'c' }])).toBe(
      'c: 1 # one\nb: 2\n',
    );
    expect(() => editYaml('a: 1\nb: 2\n', [{ op: 'rename', path: ['a'], key: 'b' }])).toThrow(
      'already exists',
    );
  });

  it("keeps a file's opening comment when its first key goes", () => {
    expect(editYaml(TEXT, [{ op: 'delete', path: ['intents_first'] }])).toMatch(/^# The front door\n/);
  });

  it('keeps CRLF, indentation and JSON', () => {
    const add = (text: string) => editYaml(text, [{ op: 'insert', path: ['a', 'list', 9], value: 2 }]);
    expect(add('a:\r\n    list:\r\n        - 1\r\n')).toBe(
      'a:\r\n    list:\r\n        - 1\r\n        - 2\r\n',
    );
    expect(add('a:\n  list:\n  - 1\n')).toBe('a:\n  list:\n  - 1\n  - 2\n');
    expect(add('{"a":{"list":[1]}}')).toBe('{"a":{"list":[1,2]}}\n');
  });

  it('edits one use of an alias, not the others', () => {
    const edited = editYaml('a: &x { n: 1 }\nb: *x\n', [{ op: 'set', path: ['b', 'n'], value: 2 }]);
    expect(parse(edited)).toEqual({ a: { n: 1 }, b: { n: 2 } });
  });

  it('refuses to edit broken YAML', () => {
    expect(() => editYaml('a: 1\nb: [', [{ op: 'delete', path: ['a'] }])).toThrow('line 2');
  });

  it('stores any value exactly, and keeps the other comments', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...' \n\t"\'#:[]{},-|>&*!%@\\1aé🦊') });
    const paths = fc.constantFrom(
      ['blocks', 0, 'do', 0, 'say'],
      ['blocks', 0, 'when', 'keyword'],
      ['blocks', 1, 'do', 0, 'say'],
      ['new'],
    );
    fc.assert(
      fc.property(
        paths,
        fc.oneof(awkward, fc.array(awkward), fc.dictionary(fc.constantFrom('a', 'b c'), awkward)),
        (path, value) => {
          const edited = editYaml(TEXT, [{ op: 'set', path, value }]);
          expect(path.reduce((data, key) => data[key], parse(edited))).toEqual(value);
          expect(edited).toContain('intents_first:   true    # spaced by hand');
          expect(edited).toContain('# Leaves');
        },
      ),
      { seed: 2, numRuns: 400 },
    );
  });
});
