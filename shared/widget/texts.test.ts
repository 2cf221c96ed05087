import { describe, expect, it } from 'vitest';
import { lookOf } from '../chat-api/look';
import { botOf } from '../test-support/bots';
import { textsOf } from './texts';

it("takes its texts from the bot's translations, and has its own words built in", () => {
  const texts = Object.entries({ Hi: 'Salut', Hours: 'Horaires', Prices: 'Tarifs' }).map(
    ([source, text]) => ({ source, text }),
  );
  const look = lookOf(
    botOf({
      'bot.yaml': {
        widget: { greeting: 'Hi', starters: [{ title: 'Hours' }] },
        menu: { items: [{ title: 'Prices', payload: 'prices' }] },
      },
      'translations/fr.yaml': { texts },
    }),
  );
  expect(textsOf(look, 'fr-BE')).toMatchObject({
    greeting: 'Salut',
    starters: [{ title: 'Horaires', payload: expect.stringContaining('Hours') }],
    menuItems: [{ title: 'Tarifs', payload: 'prices' }],
    words: { send: 'Envoyer' },
  });
  expect(textsOf(look, 'de')).toMatchObject({ greeting: 'Hi', words: { send: 'Send' } });
  expect(textsOf(lookOf(botOf({ 'bot.yaml': { language: 'de' } }))).words.send).toBe('Senden');
});

describe('the texts', () => {
  const look = lookOf(
    botOf({
      'bot.yaml': {
        name: 'Shop',
        menu: { greeting: 'Hi', ice_breakers: [{ title: 'Hours' }] },
        widget: {
          words: { send: 'Go' },
          translations: {
            pt_BR: { greeting: 'Oi' },
            'en-AU': { greeting: "G'day" },
            ar: { greeting: 'مرحبا', words: { stop: 'توقف' } },
          },
        },
      },
    }),
  );

  it.each([
    ['pt-br', 'Oi', 'pt-br', 'ltr'],
    ['pt-PT', 'Oi', 'pt-br', 'ltr'],
    ['en-GB', 'Hi', 'en', 'ltr'],
    ['ar-EG', 'مرحبا', 'ar', 'rtl'],
    ['he', 'Hi', 'en', 'ltr'],
  ])('for %s open with %s', (locale, greeting, lang, dir) =>
    expect(textsOf(look, locale)).toMatchObject({ greeting, lang, dir }),
  );

  it("fill a translation's gaps from the bot's own", () =>
    expect(textsOf(look, 'ar')).toMatchObject({
      title: 'Shop',
      starters: [{ title: 'Hours' }],
      words: { stop: 'توقف', send: 'Go', menu: 'Menu' },
    }));
});
