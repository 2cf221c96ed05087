import { withPlainDigits } from '../../text/numbers';

export interface NumberCell {
  /** With a decimal point, and with a decimal comma. They differ only for a cell such as 1,049. */
  readings: [point: number | undefined, comma: number | undefined];
  /** The currency, percent sign or unit. */
  unit: string;
}

const LONGEST = 60;
const PLAIN = /^-?\d+(\.(\d\d?|\d{4,}))?$/;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|ZAR)`;
const HAS_CURRENCY = new RegExp(CURRENCY, 'u');
// A unit needs its space, so that the seat 12A is no number.
const PARTS = new RegExp(
  String.raw`^([-+]?) ?(${CURRENCY})? ?(-?)([\d.,][\d.,' ]*?)([eE][-+]\d{1,3})?(?:[.,]-)?(-?)( ?(?:%|°[CF]?|${CURRENCY})| \p{L}{1,7}[²³]?\.?)?$`,
  'u',
);
const withMarks = (group: string, decimal: string): RegExp =>
  new RegExp(String.raw`^(\d*|[1-9]\d{0,2}(?:[${group}' ]\d{2,3})*[${group}' ]\d{3})(?:[${decimal}](\d+))?$`);
const [WITH_POINT, WITH_COMMA] = [withMarks(',', '.'), withMarks('.', ',')];
/** Those who put these signs first also write a decimal point. */
const POINT_CURRENCY = /^(US|CA?|AU?|NZ)?\$|^[£¥₹]/;

/** Postcodes, phone numbers and long ids, which a number would not keep whole. */
export function isCode(text: string): boolean {
  return /^(0\d+|\+\d[\d ]{7,}|\d{16,})$/.test(text);
}

/** A number as spreadsheets show one: 1,049.00, 84,5, € 1.049,50, (12.00), 15% or 2.5 kg. */
export function readNumber(cell: string): NumberCell | undefined {
  if (cell.length > LONGEST) return undefined;
  if (PLAIN.test(cell))
    return { readings: [Number(cell), cell.includes('.') ? undefined : Number(cell)], unit: '' };
  const text = withPlainDigits(cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .trim();
  const owed = /^\((.+)\)$/.exec(text)?.[1];
  const parts = PARTS.exec(owed ?? text);
  if (!parts) return undefined;
  const [, sign, before = '', inner, digits = '', exponent = '', trailing, after = ''] = parts;
  const minus = owed || sign === '-' || inner || trailing ? '-' : '';
  const [point, comma] = [WITH_POINT, WITH_COMMA].map((pattern) => {
    const [whole, fraction = '0'] = pattern.exec(digits.trim())?.slice(1) ?? [];
    const value = Number(`${minus}0${whole?.replace(/\D/g, '')}.${fraction}${exponent}`);
    return Number.isFinite(value) ? value + 0 : undefined;
  });
  if (point === undefined && comma === undefined) return undefined;
  const isSettled = point !== undefined && point !== comma && POINT_CURRENCY.test(before);
  return { readings: [point, isSettled ? undefined : comma], unit: (before + after.trim()).toLowerCase() };
}

/** Whether a cell is a sum of money, with its currency. */
export function isAmount(cell: string): boolean {
  return HAS_CURRENCY.test(cell) && readNumber(cell) !== undefined;
}
