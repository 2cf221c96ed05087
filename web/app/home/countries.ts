import type { Option } from '../../kit/ui/select';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Codes that have a name, and stand for no country with phone numbers or money of its own. */
const NOT_COUNTRIES = /^(AQ|BV|CP|CQ|DG|EA|EU|EZ|GS|HM|IC|PN|QO|TF|UM|UN|XA|XB|ZZ)$/;

/** Every country that the browser can name, by name. */
export function countryOptions(): Option[] {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const isCurrent = (code: string) => new Intl.Locale(`und-${code}`).region === code;
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .flatMap((value) => {
      const label = names.of(value);
      return label && isCurrent(value) && !NOT_COUNTRIES.test(value) ? [{ value, label }] : [];
    })
    .sort((a, b) => a.label.localeCompare(b.label));
}

/** The country of the browser's language, as in en-GB. */
export function browserCountry(): string {
  return /^[a-z]+(?:-\w{4})?-([A-Z]{2})\b/.exec(navigator.language)?.[1] ?? '';
}
