import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { type IntentPayload, readIntentPayload } from '../bot/intent-payload';
import { type Payload, parseChoice, parsePayload, type StoryChoice } from '../bot/payload';
import { splitContextPrefix } from '../bot/routes';
import { hasIntent } from '../nlu/catalog';
import { isFormListening } from './forms/state';
import { type Meant, readMeant } from './meant';
import { offeredPayload, originalPayload } from './offers';
import type { DialogueState } from './state';

/** A button's payload, in both of the ways that it can be read. */
export interface Click extends Payload {
  payload: string;
  choice: StoryChoice | undefined;
}

/** An event, taken apart once for every context that tries it. */
export interface Message {
  /** Undefined when there is none, or only white space. */
  text: string | undefined;
  click: Click | undefined;
  /** The click that typing an offered title stands for. */
  typedClick: Click | undefined;
  /** Whether that title is of a button that has since been replaced or used. */
  isEarlierTitle?: boolean;
  /** Set when the click answers "Did you mean". `text` is then the earlier message. */
  meant: Meant | undefined;
  /** Set when a translated button was chosen that sends its title. `text` is then the untranslated one. */
  shownTitle: string | undefined;
  /** `route` is the context that its prefix names. */
  deepLink: { route: string | undefined; value: string } | undefined;
  command: { name: string; argument: string } | undefined;
  /** Set when the payload or text names its intent. `text` is then that payload. */
  named?: IntentPayload;
}

function readNamed(bot: Bot, text: string | undefined): Message | undefined {
  const named = bot.settings.intent_payloads && text ? readIntentPayload(text) : undefined;
  if (!named || (named.intent !== null && !hasIntent(bot, named.intent))) return undefined;
  const nothing = { click: undefined, typedClick: undefined, meant: undefined, shownTitle: undefined };
  return { ...nothing, deepLink: undefined, command: undefined, text, named };
}

export function readMessage(bot: Bot, state: DialogueState, event: ChatEvent): Message {
  const sent = event.payload ? readClick(originalPayload(state, event.payload)) : undefined;
  const title = sent ? undefined : event.text;
  const current = title ? offeredPayload(state, title) : undefined;
  const earlier =
    title && isFormListening(state)
      ? offeredPayload({ offers: state.earlierOffers ?? {} }, title)
      : undefined;
  const offered = current ?? earlier;
  const typed = offered === undefined ? undefined : readClick(offered);
  const named = readNamed(bot, (sent ?? typed)?.payload ?? event.text);
  if (named) return named;
  const { _nlp: submitted, _shown: shown } = (sent ?? typed)?.choice?.params ?? {};
  const isSubmitted = typeof submitted === 'string';
  const given = isSubmitted ? submitted : event.text;
  const text = given?.trim() ? given : undefined;
  const command = text === undefined ? undefined : readCommand(bot, text);
  const link =
    event.deep_link ?? (command?.name === 'start' && command.argument ? command.argument : undefined);
  return {
    text,
    click: isSubmitted ? undefined : sent,
    typedClick: isSubmitted ? undefined : typed,
    isEarlierTitle: offered !== current,
    meant: isSubmitted ? readMeant((sent ?? typed)?.payload ?? '') : undefined,
    shownTitle: isSubmitted && typeof shown === 'string' ? shown : undefined,
    deepLink: link === undefined ? undefined : readDeepLink(bot, link),
    command,
  };
}

function readClick(payload: string): Click {
  const choice = parseChoice(payload);
  const address = choice ? { route: undefined, action: payload.trim(), params: {} } : parsePayload(payload);
  return { ...address, payload, choice };
}

function readDeepLink(bot: Bot, value: string): Message['deepLink'] {
  const prefixed = splitContextPrefix(bot, value);
  return { route: prefixed?.context.route, value: prefixed?.rest ?? value };
}

function readCommand({ settings }: Bot, text: string): Message['command'] {
  const [word = '', ...words] = text.trim().split(/\s+/);
  const [, name, addressee] = /^\/([\p{L}\p{N}_]+)(?:@(\w+))?$/u.exec(word) ?? [];
  const ownName = (settings.username ?? settings.name).replace(/[@\s]/g, '').toLowerCase();
  if (name === undefined || (addressee !== undefined && addressee.toLowerCase() !== ownName))
    return undefined;
  return { name: name.toLowerCase(), argument: words.join(' ') };
}
