import { describe, expect, it } from 'vitest';
import { loadBot } from '../../bot/load';
import { defaultWords } from '../../bot/schema/widget-words';
import { lostCode } from '../../bot/translation/variables';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { readTable } from '../../files/table';
import { LANGUAGE_CODES } from '../../nlu/languages/codes';
import { widgetWordsFor } from '../../nlu/languages/widget';
import { checkTranslations } from '../checks/translations';
import { addLocale, deleteLocale, deleteUnused, setTranslations } from './edit';
import { gridRows } from './grid';
import { writtenRows } from './rows';
import { readPaste, readSheet, writeSheet } from './sheet';

const form = {
  name: 'booking',
  fields: [
    {
      into: 'seat',
      type: 'choice',
      ask: 'Where?',
      options: ['Inside', { title: 'Terrace', value: 't', synonyms: 'garden' }],
    },
    { into: 'party', type: 'people', ask: 'How many?', max: 4, retry: 'Four at most.' },
  ],
  confirm: 'Right? {{ answers }}',
};
const main = [
  when('chat_opened', {
    buttons: { text: 'Hello', options: [{ title: 'Book', payload: 'book' }, { title: 'Hours' }] },
  }),
  when({ postback: 'book' }, { form }, 'Booked for {{ vars.party }}'),
  when({ keyword: 'hours' }, { set: { asked: '{{ text }}' } }, 'We open at nine'),
  when({ keyword: 'help' }, { handoff: { message: 'One moment', reason: 'Wants help' } }),
  when(
    { keyword: 'map' },
    { image: { url: 'https://example.com/map.png', caption: '{{ vars.seat }}' } },
    { link: 'https://example.com' },
  ),
  when('everything_else', { http: 'https://example.com/log' }),
];
const french = {
  Hello: 'Bonjour',
  Book: 'Réserver',
  book: 'jamais',
  Hours: 'Horaires',
  'Where?': 'Où ?',
  Inside: 'En salle',
  Terrace: 'Terrasse',
  garden: 'jardin',
  'How many?': 'Combien ?',
  'Four at most.': 'Quatre au plus.',
  seat: 'place',
  party: 'personnes',
  'Right? {{ answers }}': 'Exact ? {{ answers }}',
  'Booked for {{ vars.party }}': 'Réservé',
  'We open at nine': 'Nous ouvrons à neuf heures',
  help: 'aide',
  'One moment': 'Un instant',
};
const files = (settings = {}) => ({
  'bot.yaml': { format: 1, typed_postbacks: 'until_replaced', ...settings },
  main,
  'translations/fr.yaml': { texts: Object.entries(french).map(([source, text]) => ({ source, text })) },
});
const changed = (bot, changes) =>
  loadBot(new Map([...new Map([...bot.files, ...changes])].filter(([, text]) => text !== null))).draft;
const botSaying = (...texts) => {
  const { bot } = chatWith({ main: [when('any_text', ...texts)] });
  return changed(bot, addLocale(bot, 'fr'));
};
const translated = (bot, texts, locale = 'fr') =>
  changed(
    bot,
    setTranslations(
      bot,
      locale,
      new Map(
        Object.entries(texts).map(([key, text]) => [
          /^(label|widget):/.test(key) ? key : `text:${key}`,
          text,
        ]),
      ),
    ),
  );
const reworded = (bot, ...texts) =>
  changed(botSaying(...texts), [['translations/fr.yaml', bot.files.get('translations/fr.yaml')]]);
const states = (bot) => writtenRows(bot, 'fr').map(({ status, text }) => `${status} ${text}`.trim());

describe('a visitor in another language', () => {
  it('fills a form by typing translated titles, and the values are those of every language', async () => {
    const chat = chatWith(files());
    expect(await chat.send({ open: true, locale: 'fr-CA' })).toBe('Bonjour @main');
    const { replies } = await chat.turn('réserver');
    expect(replies[0]).toMatchObject({
      text: 'Où ?',
      options: [{ title: 'En salle' }, { title: 'Terrasse' }],
    });
    expect(await chat.send('en salle')).toBe('Combien ? @main');
    expect(await chat.send('neuf')).toContain('Quatre au plus.');
    expect(await chat.send('deux')).toBe('Exact ? Place : En salle\nPersonnes : 2 @main');
    const last = await chat.turn('oui');
    expect(last.vars).toEqual({ seat: 'Inside', party: 2 });
    expect(last.forms[0].fields[0].options[0].title).toBe('Inside');
    // This translation lost its variable.
    expect(last.replies[0].text).toBe('Booked for 2');
  });

  it.each(['jardin', 'Terrace', 'terrasse'])('chooses an option as "%s"', async (text) => {
    const chat = chatWith(files());
    await chat.turn({ payload: 'book', locale: 'fr' });
    expect((await chat.turn(text)).vars.seat).toBe('t');
  });

  it('sends the untranslated title with a button that has no payload, clicked or typed', async () => {
    for (const isClicked of [true, false]) {
      const chat = chatWith(files());
      const { payload } = (await chat.turn({ open: true, locale: 'fr' })).replies[0].options[1];
      const { replies, vars } = await chat.turn(isClicked ? { payload } : 'horaires');
      expect([replies[0].text, vars.asked]).toEqual(['Nous ouvrons à neuf heures', 'Hours']);
    }
  });

  it('switches language by a button, at once and whatever the browser says later', async () => {
    const chat = chatWith({
      ...files(),
      main: [when({ postback: 'fr' }, { set_language: 'fr' }, 'Hello'), ...main],
    });
    expect(await chat.send({ payload: 'fr', locale: 'en' })).toBe('Bonjour @main');
    expect(await chat.send({ text: 'hours', locale: 'en' })).toBe('Nous ouvrons à neuf heures @main');
  });

  it('types a translated keyword, and gets the built-in texts translated', async () => {
    const chat = chatWith(files());
    expect(await chat.send({ text: 'Aide', locale: 'fr' })).toBe('Un instant @main');
    expect(await chat.send({ wait: 3600 })).toContain("personne n'est disponible");
  });

  it.each([
    [true, 'Yes'],
    [false, 'Ja'],
  ])(
    'in a language that the bot lacks, with own_languages_only %s, reads "%s"',
    async (own_languages_only, title) => {
      const question = { into: 'ok', type: 'yes_no', ask: 'Hello' };
      const chat = chatWith({ ...files({ own_languages_only }), main: [when('any_text', { question })] });
      const [reply] = (await chat.turn({ text: 'hi', locale: 'de' })).replies;
      expect([reply.text, reply.options[0].title]).toEqual(['Hello', title]);
    },
  );
});

describe('the grid', () => {
  it('lists words for visitors, and no address, payload, reason or bare variable', () => {
    const { bot } = chatWith(
      files({ widget: { greeting: 'Hi there' }, menu: { items: [{ title: 'Prices' }] } }),
    );
    expect(
      writtenRows(bot, 'fr')
        .map(({ role, source }) => `${role}: ${source}`)
        .sort(),
    ).toEqual(
      [
        'Message: Hello',
        'Button: Book',
        'Button: Hours',
        'Label: seat',
        'Question: Where?',
        'Option: Inside',
        'Option: Terrace',
        'Synonym: garden',
        'Label: party',
        'Question: How many?',
        'After a bad answer, say: Four at most.',
        'Read back: Right? {{ answers }}',
        'Message: Booked for {{ vars.party }}',
        'Keyword: hours',
        'Message: We open at nine',
        'Keyword: help',
        'Message: One moment',
        'Keyword: map',
        'Greeting: Hi there',
        'Menu item: Prices',
      ].sort(),
    );
  });

  it('keeps a translation as stale when its text is reworded or moved, until it is written again', () => {
    const bot = translated(botSaying('We open at nine', 'Bye'), {
      'We open at nine': 'À neuf heures',
      Bye: 'Salut',
    });
    expect(states(reworded(bot, 'We open at nine', 'See you'))).toEqual([
      'done À neuf heures',
      'stale Salut',
    ]);
    const moved = reworded(bot, 'Good day', 'We open at ten', 'Bye');
    expect(states(moved)).toEqual(['missing', 'stale À neuf heures', 'done Salut']);
    expect(checkTranslations(moved).map(({ code }) => code)).toEqual([
      'missing_translation',
      'stale_translation',
    ]);
    const mended = translated(moved, { 'We open at ten': 'À dix heures', Bye: '' });
    expect(states(mended)).toEqual(['missing', 'done À dix heures', 'missing']);
    expect(mended.yaml.translations.get('fr').data.texts).toHaveLength(1);
    const shorter = reworded(bot, 'We open at nine');
    expect(changed(shorter, deleteUnused(shorter, 'fr')).yaml.translations.get('fr').data.texts).toHaveLength(
      1,
    );
  });

  it.each([
    ['On {{ vars.day | date }}', "Le {{vars.day|date('full')}}", []],
    ['Hi {{ user.name or "there" }}', 'Salut {{ user.name or "toi" }}', []],
    ['{{ n }} seat{{ "s" if n > 1 }}', '{{ n }} 席', []],
    ['Hi {{ vars.name }}', 'Salut {{ vars.nom }}', ['{{ vars.name }}']],
    ['{{ label("a") }} ok', '{{ label("b") }} ok', ['{{ label("a") }}']],
    ['up to {count} MB', 'des Mo', ['{count}']],
  ])('sees what %s loses as %s', (source, text, lost) => expect(lostCode(source, text)).toEqual(lost));

  it('shows labels and widget translations where a released bot keeps them, and edits them there', () => {
    const { bot } = chatWith({
      'bot.yaml': { format: 1, widget: { greeting: 'Hi', translations: { fr: { greeting: 'Salut' } } } },
      'labels/en.yaml': { bye: ['Bye', 'See you'] },
      main: [when('any_text', '{{ label("bye") }}')],
    });
    const after = translated(bot, {
      Hi: 'Coucou',
      'label:bye': 'Adieu || Ciao',
      'widget:send': 'Go',
      'label:form_yes': 'Ouais',
    });
    expect(after.settings.widget.translations.fr).toEqual({ greeting: 'Coucou', words: { send: 'Go' } });
    expect(after.yaml.labels.get('fr').data).toEqual({ bye: ['Adieu', 'Ciao'], form_yes: 'Ouais' });
    expect(
      gridRows(after, 'fr')
        .filter(({ status }) => status !== 'optional')
        .map(({ status }) => status),
    ).toEqual(Array(4).fill('done'));
    const without = changed(after, deleteLocale(after, 'fr'));
    expect([without.settings.widget.translations, without.yaml.labels.has('fr')]).toEqual([{}, false]);
  });

  it.each(LANGUAGE_CODES)('has every built-in word in %s, with its {count}', (code) => {
    expect(gridRows(botSaying(), code).filter(({ status }) => status !== 'optional')).toEqual([]);
    for (const [key, text] of Object.entries(defaultWords))
      expect(lostCode(text, widgetWordsFor(code)[key])).toEqual([]);
  });

  it('goes out as CSV and comes back, with formulas, quotes and line breaks', () => {
    const texts = { '- one': '=un', 'Two "2",\nlines': 'Deux "2",\nlignes', 'widget:send': 'Go' };
    const empty = botSaying('- one', 'Two "2",\nlines');
    const sheet = `${writeSheet(translated(empty, texts), 'fr')}x,Gone,Parti,,\r\n`;
    const read = readSheet(empty, readTable(sheet, 'a.csv'));
    expect([[...read.texts.values()], read.unknownLines.length]).toEqual([Object.values(texts), 1]);
    expect(() => readSheet(empty, readTable('source,de\na,b', 'a.csv'))).toThrow(/column fr/);
  });

  it.each([
    ['un\r\n\r\n"trois\nlignes"\r\n', { 'text:one': 'un', 'text:three': 'trois\nlignes' }],
    ['three\ttrois\none\tun\nten\tdix', { 'text:three': 'trois', 'text:one': 'un' }],
    ['"Un" dit-il\ndeux', { 'text:one': '"Un" dit-il', 'text:two': 'deux' }],
    ['un', undefined],
  ])('reads the paste %j', (pasted, expected) => {
    const rows = writtenRows(botSaying('one', 'two', 'three'), 'fr');
    const texts = readPaste(pasted, rows);
    expect(texts && Object.fromEntries(texts)).toEqual(expected);
  });
});
