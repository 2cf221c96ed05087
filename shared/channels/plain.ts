import { isMediaPath } from '../bot/media';
import { whyRefused } from '../bot/platforms/files';
import type { Card, Choice, Reply } from '../bot/reply';
import { describeSource, type NumberedSource, numberCitations } from '../retrieval/citations';
import { type Fitters, type Fitting, POINTER } from './fitting';
import { isSendableFile, isWebAddress, tidy } from './question';
import { readMarkup, readRendered } from './read-markup';
import { lines, paragraphs } from './split-text';
import { plainText } from './write-markup';

type Of<Type> = Reply & { type: Type };
type Media = Of<'image' | 'video' | 'document'>;

const buttonsOf = (reply: Media) => (reply.type === 'document' ? [] : reply.buttons);

const written = (marks: NumberedSource[]) => marks.map(({ number }) => ` [${number}]`).join('');

function citedText({ text, html, citations = [], preview_url }: Of<'text'>, fitting: Fitting): void {
  const { parts, sources, marksOf } = numberCitations(text, citations);
  if (sources.length > 0) fitting.note('Sources are numbered in the text, and listed below it.');
  const listed = lines(
    ...sources.map(({ number, source }) => {
      return `[${number}] ${describeSource(source)}${isWebAddress(source.url) ? ` ${source.url}` : ''}`;
    }),
  );
  const runs = html
    ? readRendered(html, (places) => written(marksOf(places)))
    : parts.map((part) => ({ text: part.text + written(part.marks), styles: [] }));
  if (runs.every(({ styles }) => styles.length === 0))
    fitting.text(paragraphs(plainText(runs), listed), preview_url);
  else fitting.formatted(listed ? [...runs, { text: `\n\n${listed}`, styles: [] }] : runs);
}

const formatted = ({ type, text }: Of<'markdown' | 'html'>, fitting: Fitting) =>
  fitting.formatted(readMarkup(type, text));

function mediaAsText(reply: Media, fitting: Fitting): void {
  fitting.note(
    `${fitting.name} takes only uploaded files and http or https addresses, so this one is left out.`,
  );
  fitting.ask({ look: 'attached', text: reply.text, options: buttonsOf(reply) });
}

/** The words that stand in for a file which a channel will not fetch. */
export function fileAsLink(reply: Media): string {
  return paragraphs(reply.text, lines(reply.type === 'document' ? reply.name : undefined, reply.url));
}

/** A file with its caption and buttons if they fit on it, and otherwise followed by them. */
export function media(
  captionLimit: number,
  attach: (buttons: Choice[], fitting: Fitting) => Choice[] | undefined,
) {
  return (given: Media, fitting: Fitting): unknown => {
    const reply = { ...given, text: given.text.trim(), url: given.url.trim() };
    if (!isSendableFile(reply.url)) return mediaAsText(reply, fitting);
    const options = buttonsOf(reply).map(tidy);
    const refusal = whyRefused(fitting.channel, reply.type, reply.url);
    if (refusal) fitting.note(`${refusal}, so this one goes as a link.`);
    // Only the sender knows the address of one of the bot's own files.
    if (refusal && !isMediaPath(reply.url))
      return fitting.ask({ look: 'attached', text: fileAsLink(reply), options });
    const send = (text: string, buttons: Choice[]) =>
      fitting.send(reply.type === 'document' ? { ...reply, text } : { ...reply, text, buttons });
    const fits = reply.text.length <= captionLimit;
    const attached = fits && (options.length === 0 ? [] : attach(options, fitting));
    if (attached) return send(reply.text, attached);
    fitting.note(
      `The ${fits ? 'buttons follow' : 'caption follows'} the ${reply.type}, in a message of its own.`,
    );
    send('', []);
    return fitting.ask({ look: 'attached', text: reply.text, options });
  };
}

function sendCard({ title, subtitle, url, image, buttons }: Card, fitting: Fitting): void {
  const text = lines(
    title,
    subtitle,
    url === title || buttons.some((one) => one.url === url) ? undefined : url,
  );
  if (image) fitting.fit({ type: 'image', text, url: image, buttons });
  else fitting.ask({ look: 'attached', text, options: buttons });
}

function cardByCard({ text, cards, quick_replies }: Of<'carousel'>, fitting: Fitting): void {
  if (cards.length > 1)
    fitting.note(`${fitting.name} cannot show these cards side by side, so they go one by one.`);
  fitting.text(text);
  const { isFollowed } = fitting;
  for (const [index, card] of cards.entries()) {
    fitting.isFollowed = isFollowed || quick_replies.length > 0 || index < cards.length - 1;
    sendCard(card, fitting);
  }
  fitting.isFollowed = isFollowed;
  fitting.ask({ look: 'quick_replies', text: '', options: quick_replies });
}

function request({ type, text }: Of<'location_request' | 'contact_request'>, fitting: Fitting): void {
  const what = type === 'location_request' ? 'a location' : 'a phone number';
  fitting.note(`${fitting.name} has no button here to share ${what}, so only the text goes.`);
  fitting.text(text);
}

/** A request with the channel's own button. */
export const nativeRequest =
  (textLimit: number) =>
  (reply: Of<'location_request' | 'contact_request'>, fitting: Fitting): unknown =>
    fitting.send({ ...reply, text: fitting.lastPart(reply.text, textLimit) });

const options = ({ type, ...question }: Of<'buttons' | 'quick_replies'>, fitting: Fitting) =>
  fitting.ask({ look: type, ...question });

export const asItIs = (reply: Reply, fitting: Fitting): unknown => fitting.send(reply);

/** Every reply in terms of texts and questions. A channel replaces the ones that it can do better. */
export const plain: Fitters = {
  text: citedText,
  markdown: formatted,
  html: formatted,
  buttons: options,
  quick_replies: options,
  list: ({ text, button, header, footer, sections }, fitting) =>
    fitting.ask({
      look: 'list',
      ...{ text, button, header, footer },
      options: sections.flatMap(({ title, rows }) => rows.map((row) => ({ ...row, section: title }))),
    }),
  carousel: cardByCard,
  link({ url, title, subtitle, image, button }, fitting) {
    const cards = [{ title, subtitle, image, url, buttons: [{ title: button || 'Open', url }] }];
    fitting.fit({ type: 'carousel', text: '', cards, quick_replies: [], image_shape: 'horizontal' });
  },
  image: mediaAsText,
  video: mediaAsText,
  document: mediaAsText,
  location({ name, latitude, longitude }, fitting) {
    fitting.note('The place goes as a link to a map.');
    fitting.text(lines(name, `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}`));
  },
  contact({ name, phone }, fitting) {
    fitting.note('The contact goes as text.');
    fitting.text(lines(name, phone));
  },
  location_request: request,
  contact_request: request,
  typing: asItIs,
  raw: asItIs,
  whatsapp_template: (_reply, fitting) => fitting.note('A WhatsApp template is not sent here.'),
  recurring_notification_request({ title, payload }, fitting) {
    fitting.note(`${fitting.name} has no opt-in, so a button sends its payload.`);
    fitting.ask({
      look: 'attached',
      text: title || POINTER,
      options: payload ? [{ title: 'OK', payload }] : [],
    });
  },
};

export function contactCard(reply: Of<'contact'>, fitting: Fitting): void {
  if (reply.name.trim() && reply.phone.trim()) fitting.send(reply);
  else plain.contact(reply, fitting);
}
