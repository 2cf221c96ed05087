import type { OptionsOf } from '../../bot/actions/table';
import type { Card, Choice } from '../../bot/reply';
import { say, wording } from '../forms/words';
import type { Frame, Runner } from '../frame';
import { turnLimits } from '../limits';
import { offer, originalPayload, titleKey } from '../offers';
import { rowReader } from '../tables/rows';
import { rowParams } from '../tables/tapped-row';
import { renderChoices, repeated } from './choices';
import { framesOfItems } from './items';
import { findRows } from './lookup';

type Options = OptionsOf<'carousel'>;

function cardsOf(frame: Frame, cards: Options['cards'], typed: boolean | undefined): Card[] {
  return repeated(frame, cards, (card, inner) => ({
    title: inner.prose(card.title),
    subtitle: inner.prose(card.subtitle ?? '') || undefined,
    image: inner.optionalText(card.image),
    url: inner.optionalText(card.url),
    buttons: renderChoices(inner, card.buttons, typed),
  }));
}

/** Every card has the same buttons, so typing "Choose" could mean any. Typing a card's title taps its only button. */
function offerTitles({ run: { state } }: Frame, cards: Card[]): void {
  const typable = cards.flatMap(({ title, buttons }): Choice[] => {
    const [only, second] = buttons.filter(({ payload }) => payload !== undefined);
    return only && !second ? [only, { ...only, title }] : buttons;
  });
  state.rowTitles = cards.map(({ title }) => titleKey(title));
  const payloads = new Map<string, Set<string | undefined>>();
  for (const { title, payload } of typable)
    payloads.set(title.toLowerCase(), (payloads.get(title.toLowerCase()) ?? new Set()).add(payload));
  for (const [title, [payload, other]] of payloads)
    if (title.trim() && payload && !other) offer(state, title, originalPayload(state, payload));
}

function cardsOfTable(frame: Frame, options: Options & { table: string }): Card[] {
  const { table: name, into, typed } = options;
  const { table, kept } = findRows(frame, options, turnLimits.tableCards, turnLimits.repeats);
  const cards = framesOfItems(frame, kept.map(rowReader(table)), 'row').flatMap((inner, index) => {
    const carried = into ? rowParams(into, name, table, kept[index] ?? 0) : {};
    const marked = options.cards.map((card) => ({
      ...card,
      buttons: card.buttons.map((button) =>
        button.reply || button.payload ? { ...button, params: { ...button.params, ...carried } } : button,
      ),
    }));
    return cardsOf(inner, marked, false);
  });
  if (typed ?? frame.run.bot.settings.typed_postbacks) offerTitles(frame, cards);
  return cards;
}

export const carousel: Runner<'carousel'> = (options, frame) => {
  const { table, text = '', empty, typed, image_shape } = options;
  const cards =
    table === undefined ? cardsOf(frame, options.cards, typed) : cardsOfTable(frame, { ...options, table });
  const quick_replies = renderChoices(frame, options.quick_replies, typed);
  if (cards.length > 0 || (table === undefined && empty === undefined))
    return frame.send({ type: 'carousel', text: frame.prose(text), cards, quick_replies, image_shape });
  const instead = frame.optionalText(empty) ?? wording(frame, 'no_options');
  if (quick_replies.length === 0) return say(frame, instead);
  return frame.send({ type: 'quick_replies', text: instead, options: quick_replies });
};
