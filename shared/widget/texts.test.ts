import { describe, expect, it } from 'vitest';
import { lookOf } from '../chat-api/look';
import { botOf } from '../test-support/bots';
import { textsOf } from './texts';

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
