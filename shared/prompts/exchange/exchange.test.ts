import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../bot/files';
import { planImport } from '../../import/prompts/plan';
import { renderPrompt } from '../render';
import { EXPORT_FORMATS, exportPrompts } from './export';

function imported(sources, into = new Map()) {
  const plan = planImport(
    into,
    new Map(Object.entries(sources).map(([path, text]) => [path, new TextEncoder().encode(text)])),
  );
  const files = applyChanges(into, plan.changes);
  return {
    ...plan,
    files,
    render: (reference, variables) => renderPrompt(files, reference, { variables }).text,
  };
}

describe('import', () => {
  test('textprompts files keep their flags and extras, and older ones get the legacy setting', () => {
    const { render, files, losses } = imported({
      'in/tutor.txt':
        '\uFEFF---\r\ntitle = "Tutor"\r\nversion = "2.1"\r\nowner = "docs"\r\n[flags.hints]\r\n---\r\n{if hints}Hint: {end}{topic}',
      'in/price list.txt': '---\nversion = "1.0.0"\n---\n\n{price:.2f} for {0}\n',
    });
    expect(render('tutor@2.1.0', { hints: true, topic: 'tea' })).toBe('Hint: tea');
    expect(files.get('prompts/tutor/2.1.0.md')).toContain('owner = "docs"');
    expect(render('price_list', { price: 3, 0: 'Ada' })).toBe('3.00 for Ada');
    expect(losses.join('\n')).toMatch(/legacy: true.*named price_list.*"2.1" becomes 2.1.0/s);
  });

  test("a template manager's versions, default and includes carry over", () => {
    const { render } = imported({
      'p.yaml':
        'tone:\n  _default: v1\n  _meta: {owner: docs}\n  v1: Be formal.\n  v2: Be friendly.\nreply:\n  _default: v1\n  v1: "{include tone} Answer {user-name}."\nbye: "  See you, {end}."',
    });
    expect(render('reply', { 'user-name': 'Ada' })).toBe('Be formal. Answer Ada.');
    expect([render('tone@2.0.0'), render('bye', { end: 'Jo' })]).toEqual(['Be friendly.', '  See you, Jo.']);
  });

  test('promptdepot folders of both layouts are read, and each loss is named', () => {
    const { render, losses } = imported({
      'base/hi/1.0.0.md': '---\ntemplate_id: hi\nversion: 1.0.0\nauthor: null\n---\nHi {{ who }}\n',
      'base/hi/1.1.0.md': `---\ntemplate_id: hi\nversion: 9.9.9\n---\nHi \${who}\n`,
      'base/hi/1.2.0.md': '---\ntemplate_id: hi\nversion: 1.2.0\n---\n<% import os %>',
      'base/old/0.1.0/template.md': 'Old',
      'base/old/0.1.0/metadata.yml': 'template_id: old\nversion: 0.1.0',
    });
    expect([render('hi@1.0.0', { who: '<' }), render('hi', { who: 'A' }), render('old@0.1.0')]).toEqual([
      'Hi <',
      'Hi A\n',
      'Old',
    ]);
    expect(losses.join('\n')).toMatch(/HTML-escaped.*read as Mako.*hi@1.2.0 is left out. Python code/s);
  });

  test('never changes a version or the default, and adds nothing twice', () => {
    const first = imported({ 'a.txt': 'One' });
    expect(imported({ 'a.txt': 'One' }, first.files)).toMatchObject({ imported: [], unchanged: 1 });
    const second = imported({ 'a.txt': 'Two' }, first.files);
    expect([second.render('a'), second.render('a@1.1.0')]).toEqual(['One', 'Two']);
  });
});

describe('export', () => {
  const library = (sources) =>
    new Map(Object.entries(sources).map(([name, text]) => [`prompts/${name}/1.0.0.md`, text]));
  const roundTrip = (files, format) => imported(Object.fromEntries(exportPrompts(files, format).files));

  test.each(Object.keys(EXPORT_FORMATS))('to %s renders the same when imported again', (format) => {
    const files = library({
      tone: '---\nsyntax: braces\n---\nBe kind to {who}.',
      main: '{% include "tone" %}\n100% {{ topic }}\n',
    });
    expect(roundTrip(files, format).render('main', { who: 'Ada', topic: 'tea' })).toBe(
      'Be kind to Ada.\n100% tea',
    );
  });

  test.each(['textprompts', 'promptdepot'])('to %s keeps conditions and literal braces', (format) => {
    const files = library({
      b: '---\nsyntax: braces\n---\n{{{{"a": {x}}}\n{switch tier}\n{case free}\nF\n{else}\nP\n{end}\n',
      j: '{"a": 1}{% if not vip %} plain{% else %} gold{% endif %}',
    });
    const variables = { x: 1, tier: 'free', vip: true };
    const { render } = roundTrip(files, format);
    for (const name of ['b', 'j'])
      expect(render(name, variables)).toBe(renderPrompt(files, name, { variables }).text);
  });

  test('names each thing that the format cannot hold, with its line', () => {
    const files = library({
      p: '---\nauthor: Ada\n---\n{{ name | upper }}\n{% for d in docs %}{{ d }}{% endfor %}\n{% if vip %}!{% endif %}',
    });
    const { files: out, losses } = exportPrompts(files, 'txt');
    expect(out.get('p.txt')).toBe('{name}\n{docs}\n!');
    expect(losses).toEqual([
      'p@1.0.0, line 4: an expression or filter becomes {name}.',
      'p@1.0.0, line 5: a loop becomes {docs}.',
      'p@1.0.0, line 6: of a condition, only the first branch is kept.',
      'p@1.0.0: the format has no place for author.',
    ]);
  });
});
