import { platformFacts } from '../bot/platforms/table';
import type { Card, Reply } from '../bot/reply';
import type { ChannelRules, Fitting } from './fitting';
import { media, nativeRequest, plain } from './plain';
import {
  bare,
  isSendableFile,
  isWebAddress,
  type Question,
  tidy,
  withShortTitles,
  wordsOf,
} from './question';

const limits = platformFacts.messenger.replies;

function send(type: 'buttons' | 'quick_replies', question: Question, fitting: Fitting): boolean {
  const { length } = question.options;
  const most = limits[type];
  const options =
    length > 0 && length <= most.options && fitting.shortTitles(question.options, most['options.title']);
  if (!options) return false;
  return fitting.send({
    type,
    text: fitting.lastPart(wordsOf(question), most.text),
    options: options.map(bare),
  });
}

function isShowable({ title, subtitle, image, url, buttons }: Card): boolean {
  const addresses = [url, ...buttons.map((button) => button.url)];
  return (
    title.trim() !== '' &&
    // A card must have more than a title.
    Boolean(subtitle?.trim() || image || buttons.length > 0) &&
    (!image || isSendableFile(image)) &&
    addresses.every((address) => !address || isWebAddress(address)) &&
    buttons.length <= limits.carousel['cards.buttons'] &&
    withShortTitles(buttons, limits.carousel['cards.buttons.title']) !== undefined
  );
}

function carousel(reply: Reply & { type: 'carousel' }, fitting: Fitting): void {
  const most = limits.carousel;
  const given = reply.cards.map((card) => ({ ...card, buttons: card.buttons.map(tidy) }));
  if (!given.every(isShowable)) {
    plain.carousel(reply, fitting);
    return;
  }
  const cards = given.map((card) => ({
    ...card,
    title: fitting.clip(card.title, most['cards.title']),
    subtitle: card.subtitle && fitting.clip(card.subtitle, most['cards.subtitle']),
    buttons: fitting.shortTitles(card.buttons, most['cards.buttons.title']) ?? [],
  }));
  fitting.text(reply.text);
  if (cards.length > most.cards)
    fitting.note(`Messenger takes ${most.cards} cards in a row, so more rows follow.`);
  const options = reply.quick_replies.map(tidy);
  const canCarry =
    cards.length > 0 &&
    !fitting.isFollowed &&
    options.length <= limits.quick_replies.options &&
    options.every(({ url }) => !url);
  const carried = canCarry && fitting.shortTitles(options, limits.quick_replies['options.title']);
  for (let at = 0; at < cards.length; at += most.cards) {
    const quick_replies = (at + most.cards >= cards.length && carried) || [];
    fitting.send({ ...reply, text: '', cards: cards.slice(at, at + most.cards), quick_replies });
  }
  if (!carried) fitting.ask({ look: 'quick_replies', text: '', options });
}

const file = media(0, () => undefined);

export const messenger: ChannelRules = {
  fitters: {
    ...plain,
    carousel,
    image: file,
    video: file,
    document: file,
    contact_request: nativeRequest(limits.quick_replies.text),
    recurring_notification_request(reply, fitting) {
      const title = fitting.clip(reply.title, limits.recurring_notification_request.title);
      fitting.send({ ...reply, title, text: title });
    },
  },
  ask(question, fitting) {
    const { look, options } = question;
    // Quick replies vanish when another message comes.
    const canBeQuick = !fitting.isFollowed;
    if (look === 'quick_replies' && canBeQuick && options.every(({ url }) => !url))
      return send('quick_replies', question, fitting);
    if (send('buttons', question, fitting)) {
      if (look === 'list') fitting.note('Messenger has no lists, so the rows are buttons.');
      if (look === 'quick_replies')
        fitting.note('Quick replies would vanish or lose their links, so they are buttons.');
      return true;
    }
    if (!canBeQuick || !send('quick_replies', fitting.linksAsText(question), fitting)) return false;
    if (look !== 'quick_replies')
      fitting.note(`Messenger takes ${limits.buttons.options} buttons, so these are quick replies.`);
    return true;
  },
};
