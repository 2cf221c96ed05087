import { findPhoneNumbersInText, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import { find } from 'linkifyjs';
import { fold } from '../../text/fold';
import type { Span } from '../../text/span';

export type Contact = Span & { type: 'email' | 'url' | 'phone'; value: string };

const UNSPACED =
  '[\\p{sc=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}]';
/** These scripts put no space around an address, so it ends where they start. */
const SCRIPT_CHANGE = new RegExp(
  `${UNSPACED}(?=[A-Za-z0-9])|(?<=[A-Za-z0-9])${UNSPACED}|[，：；（）！？]`,
  'gu',
);
const FULL_WIDTH = /[＠．＿－Ａ-Ｚａ-ｚ]/g;
/** What is said in a phone number besides numbers. A word that repeats the next stands for nothing itself. */
const DICTATED = new Map([
  ...['plus', 'mas', 'mais', 'piu'].map((word) => [word, '+'] as const),
  ...['double', 'triple', 'doble', 'doppio', 'doppel', 'dubbel'].map((word) => [word, ''] as const),
  ['oh', '0'],
  ['zwo', '2'],
]);
const PHONE_LIKE = /[+(]{0,2}\d(?:[ .()/–-]{0,3}\d){5,20}/g;

/** `isWord` tells the language's common words, which a missing space can make look like a domain. */
export function findLinks(written: string, isWord: (word: string) => boolean): Contact[] {
  if (!/[.:．]\S/.test(written)) return [];
  const text = written
    .replace(FULL_WIDTH, (letter) => letter.normalize('NFKC'))
    .replace(SCRIPT_CHANGE, (letter) => ' '.repeat(letter.length));
  return find(text, { defaultProtocol: 'https' }).flatMap(({ type, value, href, start, end }): Contact[] => {
    if (type === 'email') return [{ type, value, start, end }];
    return isTwoSentences(value, isWord) ? [] : [{ type: 'url', value: href, start, end }];
  });
}

/** "thanks.It works", "ok.so" and "8.pm". */
function isTwoSentences(link: string, isWord: (word: string) => boolean): boolean {
  const [, name, ending] = /^([\p{L}\d]+)\.(\p{L}+)$/u.exec(link) ?? [];
  if (!name || !ending || /^(?:com|org|net)$/i.test(ending)) return false;
  const isCommon = ending.length > 2 && isWord(fold(ending));
  return isCommon || /^\p{Lu}\p{Ll}/u.test(ending) || /^\d\d?$/.test(name) || isWord(fold(name));
}

/** In E.164. A number with no country code is read as one of this country. */
export function findPhones(text: string, country: string): Contact[] {
  if (text.replace(/\D/g, '').length < 7) return [];
  // With `extended`, a number of the right length counts even if its area code is not in use.
  const options = { defaultCountry: isSupportedCountry(country) ? country : undefined, extended: true };
  return findPhoneNumbersInText(text, options)
    .filter(({ number, startsAt, endsAt }) => {
      const written = text.slice(startsAt, endsAt);
      return number.isValid() || (number.isPossible() && /^\+|\d[ .)-]+\d+[ .-]\d{3}/.test(written));
    })
    .map(({ number, startsAt, endsAt }) => ({
      type: 'phone',
      value: number.number,
      start: startsAt,
      end: endsAt,
    }));
}

type AskedPhone = Span & { value: string | null };

function askedPhone(written: string, country: string): string | null {
  const digits = written.replace(/[^+\d]/g, '').replace(/^00/, '+');
  const number = parsePhoneNumberFromString(digits, isSupportedCountry(country) ? country : undefined);
  return number?.isPossible() ? number.number : null;
}

/** Once a phone number was asked for, any run of digits is meant as one. The value is null if it cannot be. */
export function findAskedPhones(text: string, country: string): AskedPhone[] {
  return Array.from(text.matchAll(PHONE_LIKE), ({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    value: askedPhone(written, country),
  }));
}

/** A phone number as it is dictated: "oh two oh, double seven", "zéro six, trente-quatre". */
export function findSpelledPhones(
  text: string,
  country: string,
  cardinals: ReadonlyMap<string, number>,
): AskedPhone[] {
  const words = Array.from(text.matchAll(/\p{L}+/gu), ({ 0: word, index }) => ({
    key: fold(word),
    start: index,
    end: index + word.length,
  }));
  const runs: (Span & { digits: string })[] = [];
  let repeats = 1;
  for (let at = 0, length = 1; at < words.length; at += length) {
    const numberOf = (count: number) =>
      cardinals.get(
        words
          .slice(at, at + count)
          .map(({ key }) => key)
          .join(''),
      );
    length = [4, 3, 2].find((count) => at + count <= words.length && (numberOf(count) ?? 100) < 100) ?? 1;
    const { key = '', start = 0 } = words[at] ?? {};
    const part = DICTATED.get(key) ?? numberOf(length)?.toString();
    if (part === undefined) continue;
    const last = runs.at(-1);
    const run =
      last && /^[\s,.-]*$/.test(text.slice(last.end, start)) ? last : { start, end: start, digits: '' };
    if (run !== last) runs.push(run);
    // "Eight hundred" could be 800 or part of 812, so a number with such a word is asked for again.
    run.digits += part.length > 2 ? '?' : part.repeat(run === last ? repeats : 1);
    run.end = words[at + length - 1]?.end ?? start;
    repeats = part === '' ? (key === 'triple' ? 3 : 2) : 1;
  }
  return runs
    .filter(({ digits }) => /^\+?\d{7,}$/.test(digits))
    .map(({ digits, ...span }) => ({ ...span, value: askedPhone(digits, country) }));
}
