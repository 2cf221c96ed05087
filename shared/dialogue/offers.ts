import { type Channel, platformFacts } from '../bot/platforms/table';
import type { Choice } from '../bot/reply';
import { ownValue } from '../json';
import { evenTyping, withoutEndMarks } from '../text/typing';
import type { DialogueState } from './state';

export function titleKey(title: string): string {
  return title.trim().normalize('NFC').toLowerCase().replace(/\s+/g, '_');
}

const looseKey = (key: string): string => withoutEndMarks(evenTyping(key.replaceAll('_', ' ')));

/** Lets the next message click this button by typing its title. */
export function offer(state: DialogueState, title: string, payload: string): void {
  state.offers = { ...state.offers, [titleKey(title)]: payload };
}

/** Takes back the offers of buttons that will only be shown later, and gives them for that time. */
export function withdrawOffers(state: DialogueState, choices: readonly Choice[]): DialogueState['offers'] {
  const keys = new Set(choices.map(({ title }) => titleKey(title)));
  const all = Object.entries(state.offers);
  state.offers = Object.fromEntries(all.filter(([key]) => !keys.has(key)));
  return Object.fromEntries(all.filter(([key]) => keys.has(key)));
}

export function offeredPayload({ offers }: Pick<DialogueState, 'offers'>, text: string): string | undefined {
  if (Object.keys(offers).length === 0) return undefined;
  const key = titleKey(text);
  const loose = looseKey(key);
  return ownValue(offers, key) ?? Object.entries(offers).find(([title]) => looseKey(title) === loose)?.[1];
}

export function isRowTitle({ rowTitles = [] }: DialogueState, text: string): boolean {
  const loose = looseKey(titleKey(text));
  return rowTitles.some((title) => looseKey(title) === loose);
}

const WEB_PAYLOAD_BYTES = 1000;
const MAX_STORED_PAYLOADS = 200;
const encoder = new TextEncoder();

/** The payload itself if the channel can carry it, and otherwise a token that stands for it. */
export function payloadOrToken(channel: Channel, payload: string): string {
  const bytes = encoder.encode(payload);
  const most = channel === 'web' ? WEB_PAYLOAD_BYTES : platformFacts[channel].payloadBytes;
  return bytes.length <= most ? payload : tokenFor(bytes);
}

/** As `payloadOrToken`, and remembers what a token stands for. */
export function sendablePayload(state: DialogueState, payload: string): string {
  const token = payloadOrToken(state.channel, payload);
  if (token === payload) return payload;
  const others = Object.entries(state.storedPayloads).filter(([stored]) => stored !== token);
  state.storedPayloads = Object.fromEntries([...others.slice(1 - MAX_STORED_PAYLOADS), [token, payload]]);
  return token;
}

export function originalPayload(state: DialogueState, payload: string): string {
  return ownValue(state.storedPayloads, payload) ?? payload;
}

// FNV-1a. A hash, not a random token, keeps replays exact and stores a repeated button once.
function tokenFor(bytes: Uint8Array): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of bytes) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return `~${hash.toString(36)}`;
}
