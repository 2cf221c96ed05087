import { whyRefused } from '../bot/platforms/files';
import { platformFacts } from '../bot/platforms/table';
import type { Card, Choice, ListSection } from '../bot/reply';
import type { Span } from '../text/span';
import type { ChannelRules, Fitting } from './fitting';
import { asItIs, contactCard, media, nativeRequest, plain } from './plain';
import {
  answerOf,
  areDistinct,
  bare,
  isSendableFile,
  isWebAddress,
  type Option,
  type Question,
  tidy,
  withShortTitles,
  wordsOf,
} from './question';
import type { StyledText } from './read-markup';
import { lines, splitText } from './split-text';
import { plainText, sliceRuns, whatsappText, withAddresses } from './write-markup';

const limits = platformFacts.whatsapp.replies;
const TITLE = limits.buttons['options.title'];
const CARD_BUTTONS = 2;
const CARD_LINES = 3;

function formatted(given: StyledText[], fitting: Fitting): void {
  const runs = withAddresses(given);
  const words = plainText(runs);
  // The marks count towards the limit, so a piece that they make too long is split again.
  const written = (most: number, within?: Span): string[] =>
    splitText(words, most, within).flatMap((piece) => {
      const marked = whatsappText(sliceRuns(runs, piece));
      return marked.length > limits.say.text ? written(Math.floor(most * 0.75), piece) : [marked];
    });
  const pieces = written(limits.say.text);
  fitting.noteSplit(pieces.length);
  for (const piece of pieces) fitting.send({ type: 'text', text: piece });
}

const areAnswers = (options: Choice[]) =>
  options.every(({ url }) => !url) && areDistinct(options.map(answerOf));

function replyButtons(options: Choice[], fitting: Fitting): Choice[] | undefined {
  const fit = options.length <= limits.buttons.options && areAnswers(options);
  return fit ? fitting.shortTitles(options, TITLE) : undefined;
}

function sectionsOf(rows: Option[], fitting: Fitting): ListSection[] {
  // Of several sections, each needs a title.
  const areTitled = rows.every(({ section }) => section?.trim());
  const sections: (ListSection & { name?: string })[] = [];
  for (const { section, ...row } of rows) {
    const name = areTitled ? section : undefined;
    const last = sections.at(-1);
    if (last && last.name === name) last.rows.push(row);
    else sections.push({ name, rows: [row] });
  }
  return sections.map(({ name, rows }) => ({
    title: name && fitting.clip(name, limits.list['sections.title']),
    rows,
  }));
}

function sendList({ look, text, options, button, header, footer }: Question, fitting: Fitting): boolean {
  const most = limits.list;
  const titleLimit = most['sections.rows.title'];
  const given = options.map((option) => {
    // A row's second line has room for the whole of a long title.
    const description =
      option.description?.trim() || (option.title.length > titleLimit ? option.title : undefined);
    return { ...option, description };
  });
  const rows =
    given.length <= most['sections.rows'] && areAnswers(given) && fitting.shortTitles(given, titleLimit);
  if (!rows) return false;
  if (look !== 'list')
    fitting.note(
      `WhatsApp takes ${limits.buttons.options} buttons of ${TITLE} characters, so these are a list.`,
    );
  const short = (words: string | undefined, limit: number) =>
    words?.trim() ? fitting.clip(words.trim(), limit) : undefined;
  return fitting.send({
    type: 'list',
    text: fitting.lastPart(text, most.text),
    button: short(button, most.button) ?? 'Choose',
    header: short(header, most.header),
    footer: short(footer, most.footer),
    sections: sectionsOf(
      rows.map((row) => ({ ...row, description: short(row.description, most['sections.rows.description']) })),
      fitting,
    ),
  });
}

export const cardText = ({ title, subtitle }: Card): string => lines(title, subtitle);

/** Every card needs a picture, and either one link or the same number of answers. */
function areSideBySide(cards: Card[]): boolean {
  const all = cards.flatMap(({ buttons }) => buttons);
  const each = cards[0]?.buttons.length ?? 0;
  const areLinks = each === 1 && all.every(({ url }) => isWebAddress(url));
  return (
    cards.length >= 2 &&
    cards.length <= limits.carousel.cards &&
    (areLinks || (each >= 1 && each <= CARD_BUTTONS && areAnswers(all))) &&
    cards.every(
      (card) =>
        isSendableFile(card.image) &&
        !whyRefused('whatsapp', 'image', card.image) &&
        (!card.url || card.url === card.buttons[0]?.url) &&
        card.buttons.length === each &&
        withShortTitles(card.buttons, TITLE) &&
        cardText(card).length <= limits.carousel['cards.subtitle'] &&
        cardText(card).split('\n').length <= CARD_LINES,
    )
  );
}

const file = media(limits.image.caption, replyButtons);

export const whatsapp: ChannelRules = {
  formatted,
  fitters: {
    ...plain,
    carousel(reply, fitting) {
      const cards = reply.cards.map((card) => ({ ...card, buttons: card.buttons.map(tidy) }));
      if (!areSideBySide(cards)) return plain.carousel(reply, fitting);
      fitting.send({
        ...reply,
        text: fitting.lastPart(reply.text, limits.carousel.text),
        cards: cards.map((card) => ({ ...card, buttons: fitting.shortTitles(card.buttons, TITLE) ?? [] })),
        quick_replies: [],
      });
      return fitting.ask({ look: 'quick_replies', text: '', options: reply.quick_replies });
    },
    image: file,
    video: file,
    document: file,
    location: asItIs,
    contact: contactCard,
    location_request: nativeRequest(limits.location_request.text),
    contact_request: nativeRequest(limits.contact_request.text),
    whatsapp_template: asItIs,
  },
  ask(given, fitting) {
    const buttons = (question: Question, options: Choice[]) =>
      fitting.send({
        type: 'buttons',
        text: fitting.lastPart(wordsOf(question), limits.buttons.text),
        options: options.map(bare),
      });
    const [only, second] = given.options;
    if (only?.url && !second) return buttons(given, [{ ...only, title: fitting.clip(only.title, TITLE) }]);
    const question = fitting.linksAsText(given);
    const { look, options } = question;
    if (options.length === 0) return false;
    const areShort = options.every(({ title }) => title.length <= TITLE);
    const few = look !== 'list' && areShort && replyButtons(options, fitting);
    return few ? buttons(question, few) : sendList(question, fitting);
  },
};
