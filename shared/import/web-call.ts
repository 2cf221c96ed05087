import { isTemplated } from '../bot/uses';
import { isRecord } from '../json';
import { hasKeyInPath, namesKey, withoutKeys } from './keys';
import { readableName } from './names';
import type { NewBot } from './new-bot';

/** The options of an `http` action or tool, with their texts as templates already. */
export interface WebCall {
  url: string;
  headers?: Record<string, string>;
  query?: Record<string, unknown>;
  body?: unknown;
  secret?: string;
  secret_header?: string;
  [other: string]: unknown;
}

const USER_AND_PASSWORD = /(?<=^\w+:\/\/)[^/@\s]+@/;
const ONLY_IN_HEADERS = 'Keys are not copied, and a call can send one secret, in a header.';

const isKey = (name: string, value: unknown): boolean =>
  typeof value === 'string' && value !== '' && !isTemplated(value) && namesKey(name);

/** A call with a named secret in place of its key, which sends nothing until its address is confirmed. */
export function webCall(bot: NewBot, call: WebCall, where: string): WebCall {
  const keeps = (name: string, value: unknown): boolean => {
    if (isKey(name, value)) bot.leaveOut(`The key in "${name}"`, where, ONLY_IN_HEADERS);
    return !isKey(name, value);
  };
  const cleaned = (data: unknown): unknown => {
    if (Array.isArray(data)) return data.map(cleaned);
    if (!isRecord(data)) return data;
    // In a body, a field that is just called "key" is nearly always data.
    const kept = Object.entries(data).filter(([name, value]) => name === 'key' || keeps(name, value));
    return Object.fromEntries(kept.map(([name, value]) => [name, cleaned(value)]));
  };
  const pairs = (entries: [string, unknown][]) => {
    const kept = entries.filter(([name, value]) => keeps(name, value));
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  };

  const [path = '', ...search] = call.url.trim().replace(USER_AND_PASSWORD, '').split('?');
  const parameters = search
    .join('?')
    .split('&')
    .filter((pair) => pair !== '' && keeps(pair.split('=')[0] ?? '', pair.split('=')[1]));
  const whole = parameters.length > 0 ? `${path}?${parameters.join('&')}` : path;
  const url = String(withoutKeys(whole, () => bot.leaveOut('A key in the address', where, ONLY_IN_HEADERS)));
  if (hasKeyInPath(url.split('?')[0] ?? ''))
    bot.leaveOut(
      'A secret for the key in the address',
      where,
      "The path seems to hold a key, which a secret cannot stand for. It is copied, so keep the bot's files private.",
    );

  const headers = Object.entries(call.headers ?? {});
  if (USER_AND_PASSWORD.test(call.url.trim())) headers.unshift(['Authorization', 'Basic']);
  const keyHeader = call.secret ? undefined : headers.find(([name, value]) => isKey(name, value));
  return {
    ...call,
    url,
    headers: pairs(headers.filter((header) => header !== keyHeader)) as WebCall['headers'],
    query: pairs(Object.entries(call.query ?? {})),
    body: cleaned(call.body),
    ...(keyHeader && secretFor(bot, url, keyHeader, where)),
    unconfirmed: bot.sendsTo(url, where) ? undefined : true,
  };
}

function secretFor(
  bot: NewBot,
  url: string,
  [header, value]: [string, string],
  where: string,
): Partial<WebCall> {
  const host = /^\w+:\/\/([^/:?{]+)/.exec(url)?.[1] ?? 'the service';
  const secret = bot.secrets.of(
    `${host} ${value}`,
    readableName(host.replace(/^(api|www)\.|\.[a-z]+$/g, '')),
  );
  const isBearer = /^authorization$/i.test(header) && /^bearer /i.test(value);
  bot.leaveOut(`The key in "${header}"`, where, `Keys are not copied. The call uses the secret "${secret}".`);
  bot.need(`The secret "${secret}": ${isBearer ? 'the token' : `the whole ${header} header`} for ${host}.`);
  return { secret, secret_header: isBearer ? undefined : header };
}
