import { fold } from '../../text/fold';
import type { Span } from '../../text/span';
import type { Quantity } from './numbers';
import { isPhrase, leadingPhrase, type NumberPhrases } from './phrases';
import { type UnitNames, unitAfter } from './units';

export type Money = Span & { value: { amount: number; currency: string } };

const SIGN_BEFORE = /(?<!\p{L})(\p{L}{0,3}\p{Sc}|\p{L}{3})\s?$/u;
/** A price shows by its last mark which one is decimal, whatever the locale: "12,50", "1.200,50", "1,200.50". */
const PRICE = /^(\d{1,3}(?:[.,'’]\d{3})+|\d+)[.,](\d\d?|-{1,2})(?![.,]?\d)/;
const SCALE = /^(?:(k| k| grand)|(m|mm| m(?= ?\p{Sc})| mio\.?| mln)|bn?)(?![\p{L}\d])/iu;

/** A quantity read as an amount of money: "12,50" in any locale, "5k" and "1.5M". */
export function asAmount(text: string, quantity: Quantity): Quantity {
  let { value, end } = quantity;
  const [price, whole = '', cents = ''] = PRICE.exec(text.slice(quantity.start, quantity.start + 30)) ?? [];
  if (price && quantity.start + price.length >= end) {
    value = Number(`${whole.replace(/\D/g, '')}.${cents.replace(/\D/g, '')}0`);
    end = quantity.start + price.length;
  }
  const [scale, thousand, million] = SCALE.exec(text.slice(end, end + 8)) ?? [];
  if (!scale) return { ...quantity, value, end };
  return {
    ...quantity,
    value: Math.round(value * (thousand ? 1e5 : million ? 1e8 : 1e11)) / 100,
    end: end + scale.length,
  };
}

export function findMoney(
  text: string,
  quantities: Quantity[],
  names: UnitNames,
  phrases?: NumberPhrases,
): Money[] {
  const found: Money[] = [];
  for (const [at, quantity] of quantities.entries()) {
    if (quantity.start < (found.at(-1)?.end ?? 0)) continue;
    const { start, end, value, spelled } = asAmount(text, quantity);
    const [before = '', sign = ''] = SIGN_BEFORE.exec(text.slice(Math.max(0, start - 6), start)) ?? [];
    const belongsToLast = start - before.length < (found.at(-1)?.end ?? 0);
    const leading = spelled || belongsToLast ? undefined : names.signs.get(fold(sign));
    // In "2 $20 notes" the sign is the next number's.
    const trailing = /^ \p{Sc}\d/u.test(text.slice(end, end + 3))
      ? undefined
      : currencyAfter(text, end, names);
    const currency = trailing?.value ?? leading;
    if (!currency) continue;
    const cents =
      trailing && Number.isInteger(value)
        ? centsAfter(text, trailing.end, quantities[at + 1], phrases)
        : undefined;
    found.push({
      start: leading ? start - before.length : start,
      end: cents?.end ?? trailing?.end ?? end,
      value: { amount: cents ? (value * 100 + cents.value) / 100 : value, currency },
    });
  }
  return found;
}

/** Millions take a preposition: "2 millions d'euros". */
function currencyAfter(
  text: string,
  end: number,
  names: UnitNames,
): { value: string; end: number } | undefined {
  const preposition = /^ d(?:[ei](?= )|['’])/.exec(text.slice(end, end + 4))?.[0].length ?? 0;
  return unitAfter(text, end + preposition, names.currencies);
}

/** "12 euros 50", "12€50" and "12 dollars and 50 cents". */
function centsAfter(
  text: string,
  from: number,
  next: Quantity | undefined,
  phrases?: NumberPhrases,
): Quantity | undefined {
  if (!next || next.start < from || next.value >= 100 || !Number.isInteger(next.value) || next.value < 0)
    return undefined;
  const gap = text.slice(from, next.start);
  const rest = text.slice(next.end, next.end + 16);
  const name = leadingPhrase(rest, phrases?.cents);
  if (name) return !gap.trim() || isPhrase(gap, phrases?.and) ? { ...next, end: next.end + name } : undefined;
  return !gap.trim() && next.value >= 10 && /^\s*(?:$|[,.!?](?!\d))/.test(rest) ? next : undefined;
}
