import { formatChoice } from '../../../bot/payload';
import type { Card, Choice, Reply } from '../../../bot/reply';
import { isRecord } from '../../../json';

/** A Dialogflow message: a reply, variants of a text of which one is sent, or something that has no form here. */
export type Part = Reply | { type: 'variants'; texts: string[] } | { type: 'unknown'; data: unknown };

type Data = Record<string, unknown>;

export const recordOf = (data: unknown): Data => (isRecord(data) ? data : {});
const recordsOf = (data: unknown): Data[] => [data].flat(2).filter(isRecord);
const textsOf = (data: unknown): string[] =>
  [data].flat().filter((one): one is string => typeof one === 'string' && one.trim() !== '');
const firstText = (...data: unknown[]): string | undefined => data.flatMap(textsOf)[0];

function variants(data: unknown): Part[] {
  const texts = textsOf(data);
  return texts.length > 0 ? [{ type: 'variants', texts }] : [];
}

const paragraphs = (...data: unknown[]) => variants(data.flatMap(textsOf).join('\n\n'));
const withoutTags = (ssml: unknown) => firstText(ssml)?.replace(/<[^<>]*>/g, '');

function spoken({ displayText, textToSpeech, ssml, text }: Data): string | undefined {
  return firstText(displayText, withoutTags(textToSpeech), withoutTags(ssml), text);
}

function imageOf({ image, imageUrl, imageUri, image_url, rawUrl }: Data): string | undefined {
  const inner = recordOf(image);
  return firstText(
    imageUrl,
    imageUri,
    image_url,
    rawUrl,
    inner.url,
    inner.imageUri,
    recordOf(inner.src).rawUrl,
  );
}

function linkOf({ url, uri, link, actionLink, openUrlAction, openUriAction }: Data): string | undefined {
  return firstText(url, uri, link, actionLink, recordOf(openUrlAction).url, recordOf(openUriAction).uri);
}

/** What a button sends back is understood like a typed message, unless it is a link or names an event. */
function choiceOf(data: Data): Choice[] {
  const title = firstText(data.title, data.text, data.destinationName);
  const sent = firstText(data.postback, data.payload, data.callback_data);
  const url = linkOf(data) ?? (/^https?:\/\//i.test(sent ?? '') ? sent : undefined);
  const event = firstText(recordOf(data.event).name);
  if (!title) return [];
  if (url || event) return [url ? { title, url } : { title, payload: event }];
  if (!sent || sent === title) return [{ title }];
  return [{ title, payload: formatChoice({ intent: 'text', params: { _nlp: sent } }) }];
}

function choicesIn(data: unknown): Choice[] {
  return [data].flat(2).flatMap((one) => choiceOf(typeof one === 'string' ? { title: one } : recordOf(one)));
}

function offer(type: 'buttons' | 'quick_replies', text: unknown, data: unknown): Part[] {
  const options = choicesIn(data);
  return options.length > 0 ? [{ type, text: firstText(text) ?? '', options }] : variants(text);
}

function picture(url: string | undefined): Part[] {
  return url ? [{ type: 'image', text: '', url, buttons: [] }] : [];
}

function cardOf(data: Data): Card {
  const [title = '', ...rest] = [data.title, data.subtitle, data.description, data.formattedText].flatMap(
    textsOf,
  );
  const own = data.optionInfo || data.info || data.event ? choiceOf({ title, event: data.event }) : [];
  const buttons = [...choicesIn(data.buttons), ...own];
  return { title, subtitle: rest.join('\n') || undefined, image: imageOf(data), url: linkOf(data), buttons };
}

function cards(items: unknown): Part[] {
  return recordsOf(items)
    .map(cardOf)
    .flatMap((card): Part[] => {
      if (card.title === '')
        return [
          ...picture(card.image),
          ...(card.buttons[0] ? [{ type: 'buttons' as const, text: '', options: card.buttons }] : []),
        ];
      if (!card.image && !card.url && card.buttons.length === 0) return paragraphs(card.title, card.subtitle);
      return [{ type: 'carousel', text: '', cards: [card], quick_replies: [], image_shape: 'horizontal' }];
    });
}

const unknown = (data: unknown): Part[] => [{ type: 'unknown', data }];

/** An element of Dialogflow Messenger's `richContent`. */
function richPart(data: Data): Part[] {
  const { type } = data;
  if (type === 'chips') return offer('quick_replies', '', data.options);
  if (type === 'button') return offer('buttons', '', data);
  if (type === 'image') return picture(imageOf(data));
  if (type === 'info' || type === 'list') return cards(data);
  if (type === 'description' || type === 'accordion') return paragraphs(data.title, data.subtitle, data.text);
  return type === 'divider' ? [] : unknown(data);
}

function facebookParts(message: Data): Part[] {
  const { type, payload } = recordOf(message.attachment);
  const { elements, buttons, text, url } = recordOf(payload);
  const rest = offer('quick_replies', message.text, message.quick_replies);
  if (type === undefined) return rest;
  if (elements) return [...cards(elements), ...rest];
  if (buttons) return [...offer('buttons', text, buttons), ...rest];
  return type === 'image' ? [...picture(firstText(url)), ...rest] : unknown(message);
}

/** A custom payload, as far as it is in the format of a platform that Dialogflow itself serves. */
function readPayload(data: unknown): Part[] {
  const { richContent, facebook, telegram, google, slack } = recordOf(data);
  const { inline_keyboard, keyboard } = recordOf(recordOf(telegram).reply_markup);
  const { items, suggestions } = recordOf(recordOf(google).richResponse);
  const parts = [
    ...recordsOf(richContent).flatMap(richPart),
    ...recordsOf(facebook).flatMap(facebookParts),
    ...offer('buttons', recordOf(telegram).text, inline_keyboard ?? keyboard),
    ...recordsOf(items).flatMap(readMessage),
    ...offer('quick_replies', '', suggestions),
    ...variants(recordOf(slack).text),
  ];
  return parts.length > 0 || Object.keys(recordOf(data)).length === 0 ? parts : unknown(data);
}

/** Each kind of message, by its key in a webhook's answer and by its types in an export. */
const kinds: { keys: string[]; types: string[]; read(data: Data): Part[] }[] = [
  { keys: ['text'], types: ['0', 'message'], read: ({ speech, text }) => variants(speech ?? text) },
  { keys: ['card', 'basicCard'], types: ['1', 'basic_card'], read: cards },
  {
    keys: ['quickReplies'],
    types: ['2'],
    read: ({ title, replies, quickReplies }) => offer('quick_replies', title, replies ?? quickReplies),
  },
  { keys: ['image'], types: ['3'], read: (data) => picture(imageOf(data)) },
  {
    keys: ['payload'],
    types: ['4', 'custom_payload'],
    read: (data) => readPayload(data.type && data.payload ? data.payload : data),
  },
  {
    keys: ['simpleResponses', 'simpleResponse', 'telephonySynthesizeSpeech'],
    types: ['simple_response', '14'],
    read: (data) => variants([data, ...recordsOf(data.items ?? data.simpleResponses)].map(spoken)),
  },
  {
    keys: ['suggestions'],
    types: ['suggestion_chips'],
    read: ({ suggestions }) => offer('quick_replies', '', suggestions),
  },
  { keys: ['linkOutSuggestion'], types: ['link_out_chip'], read: (data) => offer('buttons', '', data) },
  {
    keys: ['listSelect', 'carouselSelect', 'browseCarouselCard'],
    types: ['list_card', 'carousel_card', 'browse_carousel_card'],
    read: ({ title, items }) => [...variants(title), ...cards(items)],
  },
];

function readMessage(message: Data): Part[] {
  for (const { keys, types, read } of kinds) {
    if (types.includes(String(message.type))) return read(message);
    const key = message.type === undefined ? keys.find((one) => isRecord(message[one])) : undefined;
    if (key) return read(recordOf(message[key]));
  }
  return unknown(message);
}

/** The parts of each platform. Those for all platforms are under ''. */
export function byPlatform(messages: readonly Data[]): Map<string, Part[]> {
  const platforms = new Map<string, Part[]>();
  for (const message of messages) {
    const name = (firstText(message.platform) ?? '')
      .toLowerCase()
      .replace(/^(platform_unspecified|default)$|^actions_on_/, '');
    platforms.set(name, [...(platforms.get(name) ?? []), ...readMessage(message)]);
  }
  return platforms;
}

/** Dialogflow's names for the channels that it shares with us. */
export const platformOfChannel: Partial<Record<string, string>> = {
  messenger: 'facebook',
  telegram: 'telegram',
};

const isText = ({ type }: Part) => type === 'variants';
const isRich = ({ type }: Part) => type !== 'variants' && type !== 'unknown';

/** The platform's own messages if it has any. Otherwise the default ones, with the richest platform's buttons and cards. */
export function partsFor(platforms: ReadonlyMap<string, Part[]>, platform?: string): Part[] {
  const isShown = (part: Part) => part.type !== 'unknown';
  const [own = [], common = []] = [platform === undefined ? [] : platforms.get(platform), platforms.get('')];
  const [richest = []] = [...platforms.values()]
    .filter((parts) => parts.some(isShown))
    .sort((a, b) => b.filter(isRich).length - a.filter(isRich).length);
  if (own.some(isShown)) return joined(own.some(isText) ? own : [...common.filter(isText), ...own]);
  if (common.some(isRich)) return joined(common);
  return joined([
    ...common,
    ...(common.some(isText) ? richest.filter(isRich) : richest === common ? [] : richest),
  ]);
}

/** Cards in a row are one carousel, and buttons in a row one message. */
function joined(parts: readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const part of parts) {
    const last = all.at(-1);
    if (last?.type === 'carousel' && part.type === 'carousel')
      all.splice(-1, 1, { ...last, cards: [...last.cards, ...part.cards] });
    else if (last && 'options' in last && 'options' in part && part.text === '')
      all.splice(-1, 1, { ...last, options: [...last.options, ...part.options] });
    else if (last?.type === 'variants' && 'options' in part && last.texts.join() === part.text)
      all.splice(-1, 1, part);
    else all.push(part);
  }
  return all;
}
