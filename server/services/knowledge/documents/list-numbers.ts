/** As HTML's `type` names them. */
export type NumberingStyle = '1' | 'a' | 'A' | 'i' | 'I';

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_SPELLED = 3999;

/** Reads the names that Word, PowerPoint and CSS give, such as `lowerLetter`, `romanUcPeriod` and `upper-alpha`. */
export function numberingStyle(name: string): NumberingStyle {
  if (name === 'a' || name === 'A' || name === 'i' || name === 'I') return name;
  const isUpper = /upper|Uc/.test(name);
  if (/roman/i.test(name)) return isUpper ? 'I' : 'i';
  if (/letter|alpha|latin/i.test(name)) return isUpper ? 'A' : 'a';
  return '1';
}

export function listNumber(number: number, style: NumberingStyle): string {
  if (style === '1' || number < 1 || number > LARGEST_SPELLED) return String(number);
  const text = style.toLowerCase() === 'a' ? letters(number) : roman(number);
  return style === 'A' || style === 'I' ? text.toUpperCase() : text;
}

/** After z, Word goes on with aa and bb. */
function letters(number: number): string {
  return String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
}

function roman(number: number): string {
  const [numeral, value] = NUMERALS.find(([, each]) => each <= number) ?? [];
  return numeral && value ? numeral + roman(number - value) : '';
}
