import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../bot/files';
import { loadBot } from '../../bot/load';
import { botOf } from '../../test-support/bots';
import { describeWithData } from '../../test-support/public-data';
import { nluFileOf } from '../catalog';
import { examplesOf } from '../corpus';
import { exportFormats } from './export';
import { mergeMaterials } from './merge';
import { readMaterial } from './read';

function imported(files, into = botOf({})) {
  const materials = Object.entries(files).map(([name, content]) =>
    readMaterial(
      into,
      name,
      Buffer.isBuffer(content)
        ? content
        : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
    ),
  );
  const { changes, summary } = mergeMaterials(into, materials);
  const { bot, problems } = loadBot(applyChanges(into.files, changes));
  expect(problems).toEqual([]);
  return { bot, summary, warnings: summary.warnings.join('\n'), ...nluFileOf(bot, 'en').data };
}

describe('CSV', () => {
  it('is read as people save it, and says what it skipped', () => {
    const saved = Buffer.from(
      'Training phrases\r\n\r\nINTENT ;Text;Owner\r\ngreet;caf\xe9, anyone?;Ana\r\n;;\r\n;no intent\r\nGreet.;007\r\n',
      'latin1',
    );
    const { intents, warnings } = imported({ 'a.csv': saved });
    expect(intents).toEqual({ greet: ['café, anyone?', '007'] });
    expect(warnings).toMatch(/windows-1252[\s\S]*no intent: line 6[\s\S]*not used: Owner/);
  });

  it('adds to a file without touching the rest, and adds nothing twice', () => {
    const bot = botOf({ 'nlu/en.yaml': '# Ours\nintents:\n  greet:\n    - hi # short\n' });
    const csv = { 'a.csv': 'text,intent\nhi,greet\nhello,greet\nhello,greet\nbye,constructor\n' };
    const once = imported(csv, bot);
    expect(once.bot.files.get('nlu/en.yaml')).toBe(
      '# Ours\nintents:\n  greet:\n    - hi # short\n    - hello\n  constructor:\n    - bye\n',
    );
    expect(imported(csv, once.bot).summary).toMatchObject({ files: [], duplicates: 4 });
  });

  it('keeps brackets as text unless they name an entity', () => {
    const { bot } = imported({
      'a.csv':
        'text,intent\nis items[0](x) a call,code\n[sic] means,code\nto [Lyon](city),go\nto [Nice](city),go\n',
    });
    expect(examplesOf(nluFileOf(bot, 'en').data).map(({ text, marks }) => [text, marks.length])).toEqual([
      ['is items[0](x) a call', 0],
      ['[sic] means', 0],
      ['to Lyon', 1],
      ['to Nice', 1],
    ]);
  });

  it.each([
    ['a.csv', 'hello,greet\nbye,leave\n', /needs a header with the columns "text" and "intent"/],
    ['a.csv', '', /a\.csv is empty/],
    ['a.yml', 'nlu:\n- intent: a\n   examples: x\n', /a\.yml, line \d/],
    ['a.yml', 'name: x\n', /not Rasa training data/],
    ['a.json', '{"sentences": [{"text": 1}]}', /sentences\.0\.text/],
    ['a.json', '{"sentences": [', /not valid JSON/],
  ])('refuses a bad %s by its cause', (name, text, message) => {
    expect(() => imported({ [name]: text })).toThrow(message);
  });

  it('takes spans of JSON records in code points', () => {
    const record = { text: '🙂 to Oslo', intent: 'go', entities: [{ start: 5, end: 9, entity: 'city' }] };
    expect(imported({ 'a.jsonl': record }).intents).toEqual({ go: ['🙂 to [Oslo](city)'] });
  });
});

describe('Rasa', () => {
  const rasa = String.raw`version: "3.1"
nlu:
- intent: fly
  examples: |
    - to [NYC](city:New York)
    - from [Oslo]{"entity": "city", "role": "origin", "group": "1"}
- intent: deny
  examples:
  - text: |
      no
    metadata: { mood: bad }
- synonym: New York
  examples: |
    - the big apple
- synonym: orphan
  examples: |
    - waif
- lookup: city
  examples: |
    - Oslo
    - nyc
- lookup: meal
  examples: |
    - vegan
- regex: code
  examples: |
    - \d{5}
    - (?<=#)\d+
responses:
  utter_hi: [{ text: Hi }]
`;

  it('brings both styles of annotation, synonyms, lookups and regexes, and lists the rest', () => {
    const { intents, entities, warnings, bot } = imported({ 'nlu.yml': rasa });
    expect(intents).toEqual({ fly: ['to [NYC](city)', 'from [Oslo](city:origin)'], deny: ['no'] });
    expect(entities).toMatchObject({
      city: { values: { 'New York': ['the big apple', 'NYC'], Oslo: [] } },
      meal: { values: ['vegan'] },
      code: { patterns: ['\\d{5}'] },
    });
    for (const omitted of ['responses', 'Groups', 'Metadata', '(?<=#)', 'orphan'])
      expect(warnings).toContain(omitted);
    expect(imported({ 'nlu.yml': rasa }, bot).summary.files).toEqual([]);
  });

  it('reads a file pasted with no-break spaces', () => {
    const pasted = 'nlu:\n-\u00a0intent:\u00a0greet\n\u00a0 examples: |\n    - hello\n';
    expect(imported({ 'nlu.yml': pasted }).intents).toEqual({ greet: ['hello'] });
  });

  it('exports what it imports', () => {
    const { bot, intents, entities } = imported({ 'nlu.yml': rasa });
    expect(imported({ 'out.yml': exportFormats.rasa.write(bot, 'en').text })).toMatchObject({
      intents,
      entities,
    });
  });

  it('reads any line without failing, and keeps each mark on its words', () => {
    const line = fc.array(
      fc.constantFrom('[a]', '(b)', '(b:c)', '{"entity":"e"}', '[', ']', '{', ' ', '\\', '🙂'),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(line, (parts) => {
        const { bot } = imported({ 'a.yml': `nlu:\n- intent: x\n  examples: |\n    - x${parts.join('')}\n` });
        const [{ text, marks }] = examplesOf(nluFileOf(bot, 'en').data);
        for (const { start, end } of marks)
          expect(text.slice(start, end)).toMatch(/^[^\s[\]]([^[\]]*[^\s[\]])?$/u);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describeWithData("Rasa's financial demo", 'formats/rasa/financial-demo', (folder) => {
  it('comes in whole', () => {
    const files = {
      'nlu.yml': readFileSync(`${folder}/data/nlu/nlu.yml`),
      'domain.yml': readFileSync(`${folder}/domain.yml`),
    };
    const { summary, entities, warnings } = imported(files);
    expect([summary.added.intents, summary.added.examples + summary.duplicates]).toEqual([17, 578]);
    expect(entities.credit_card.values.emblem).toContain('embelm');
    expect(warnings).toMatch(/domain\.yml: .*responses/);
  });
});

describe('Tock', () => {
  it('reads a sentence dump into the languages of its sentences', () => {
    const oslo = { entity: 'app:city', role: 'destination', start: 6, end: 10, subEntities: [{}] };
    const sentences = [
      { text: '🙂 to Oslo', intent: 'app:go', entities: [oslo] },
      {
        text: 'demain',
        language: 'fr',
        intent: 'app:go',
        entities: [{ entity: 'duckling:datetime', role: 'datetime', start: 0, end: 6 }],
      },
      { text: 'nonsense', intent: 'tock:unknown' },
      { text: 'gone', intent: 'app:go', status: 'deleted' },
      { text: 'unchecked', intent: 'app:go', status: 'inbox' },
    ];
    const { bot, intents, warnings } = imported({
      'a.json': { applicationName: 'app', language: 'en', sentences },
    });
    expect(intents).toEqual({ go: ['🙂 to [Oslo](city:destination)'], oos: ['nonsense'] });
    expect(nluFileOf(bot, 'fr').data.intents).toEqual({ go: ['[demain](datetime)'] });
    expect(warnings).toMatch(/Sub-entities[\s\S]*"gone"[\s\S]*"unchecked"/);
  });

  it('reads an application dump', () => {
    const sentence = (text, intentId, entities = []) => ({
      text,
      language: 'en',
      classification: { intentId, entities },
    });
    const dump = {
      intents: [{ _id: '5f3', name: 'go', namespace: 'app' }],
      sentences: [
        sentence('to Oslo', '5f3', [{ type: 'app:city', role: 'to', start: 3, end: 7 }]),
        sentence('what', 'tock:unknown'),
        sentence('lost', '999'),
      ],
    };
    const { intents, warnings } = imported({ 'a.json': dump });
    expect(intents).toEqual({ go: ['to [Oslo](city:to)'], oos: ['what'] });
    expect(warnings).toContain('"lost"');
  });

  it('reads a label dump', () => {
    const i18n = [
      {
        locale: 'fr',
        interfaceType: 'textChat',
        label: "J''ai {0} pour {1,date} {{x}}",
        alternatives: ['Voici'],
      },
      { locale: 'fr', interfaceType: 'textChat', connectorId: 'messenger', label: 'Hop' },
      { locale: 'fr', interfaceType: 'voiceAssistant', label: 'Voix' },
      { locale: 'en', interfaceType: 'textChat', label: '' },
    ];
    const { bot, warnings } = imported({ 'a.json': [{ _id: 'app_found', namespace: 'app', i18n }] });
    expect([...bot.yaml.labels].map(([locale, { data }]) => [locale, data])).toEqual([
      [
        'fr',
        {
          found: {
            text: [`J'ai {{ arg0 }} pour {{ arg1 | date }} {{ "{{" }}x}}`, 'Voici'],
            messenger: 'Hop',
          },
        },
      ],
    ]);
    expect(warnings).toContain('voiceAssistant');
  });
});

it.each(['csv', 'rasa'])('keeps a mark after an emoji through export as %s', (format) => {
  const intents = { go: ['🙂 to [Oslo](city:destination)', '=1+1', 'what is [sic]'] };
  const { fileName, write } = exportFormats[format];
  const { text, notes } = write(botOf({ 'nlu/en.yaml': { intents } }), 'en');
  expect([imported({ [fileName('en')]: text }).intents, notes]).toEqual([intents, []]);
});

it('says what an export cannot hold', () => {
  const bot = botOf({
    'nlu/en.yaml': { intents: { code: ['a\\[0\\](x)'], pick: [] }, entities: { city: { closed: true } } },
  });
  expect(exportFormats.rasa.write(bot, 'en').notes.join()).toMatch(/escape brackets.*pick.*city/);
  expect(exportFormats.csv.write(bot, 'en').notes.join()).toMatch(/city.*pick/);
});

it('takes translations out to CSV and back', () => {
  const labels = { hi: ['Hello, "{{ n }}"', 'Hi\nthere'], bye: { text: 'Bye', telegram: '-bye-' } };
  const bot = botOf({ 'labels/en.yaml': labels, 'labels/fr.yaml': { hi: 'Salut' } });
  const { text } = exportFormats.translations.write(bot);
  const filled = imported({ 'a.csv': text.replace('bye,,Bye,', 'bye,,Bye,Adieu') }, bot);
  expect(filled.summary.files).toEqual(['labels/fr.yaml']);
  expect(filled.bot.yaml.labels.get('fr').data).toEqual({ hi: 'Salut', bye: 'Adieu' });
  expect(imported({ 'a.csv': text }).bot.yaml.labels.get('en').data).toEqual(labels);
});
