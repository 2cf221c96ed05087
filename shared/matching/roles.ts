import { fold } from '../text/fold';
import type { Kind } from './kinds';

/** What a column holds. Columns of one role are taken to mean the same in both tables. */
export interface Role {
  name: string;
  kind: Kind;
}

/** Tried in order, on a header without case, accents or separators. */
const headers: [name: string, kind: Kind, pattern: RegExp][] = [
  ['email', 'email', /mail(addr(ess)?)?\d?$|correo|courriel/],
  ['phone', 'phone', /phone|mobil|^(tel|cell)(no|nr|number)?\d?$|telefon|contact(no|number)/],
  ['birth', 'birth', /birth(?!place|city|country|name)|^(dob|born)$|geburtsdatum|naissance|nacimiento/],
  ['postcode', 'area', /zip|post(al)?code|^(postal|plz|cp|cap)$|cod(e|igo)postal/],
  ['city', 'area', /(city|town)(name)?$|suburb|locality|^(stadt|ort|wohnort|ville|ciudad|cidade|citta)$/],
  ['region', 'area', /^(address)?(state|province|region|county)(name|code)?$/],
  ['country', 'area', /country|^(land|pays|pais)$/],
  ['street', 'street', /addr|street|^house(no|number)|^(strasse|adresse|anschrift|direccion|calle|rue)$/],
  ['brand', 'text', /brand|manufacturer|^(make|maker|marke|marque|marca)$/],
  ['company', 'text', /company|organi[sz]ation|employer|^(firma|empresa)$/],
  ['code', 'code', /^(sku|ean|upc|gtin|isbn|mpn|ssn|vat|barcode)|socsec|passport|(model|part)(no|number)/],
  ['price', 'number', /price|cost|amount|^(preis|prix|precio)$/],
  ['category', 'text', /category|cuisine|^(type|kind)$|(user|file|nick)name/],
  ['name', 'name', /name$|^(first|last|given|family|middle)$|^(pre)?nom(bre|e)?$|apellido|cognome/],
  ['title', 'text', /title$|^(product|item|customer|person|contact|restaurant|business|venue|place)$/],
];

const contents: [name: string, kind: Kind, pattern: RegExp][] = [
  ['email', 'email', /^[^\s@]+@[^\s@]+$/],
  ['date', 'date', /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}$|(19|20)\d\d[01]\d[0-3]\d$)/],
  ['number', 'number', /^\p{Sc}?\s?-?\d[\d,]{0,9}[.,]\d+\s?\p{Sc}?$/u],
  ['phone', 'phone', /^(?=.*[-+ (/.])(?=(?:\D*\d){7})[-+\d ()/.]{7,22}$/],
  ['code', 'code', /^(?=.*\d)[\w-]{6,40}$/],
  ['street', 'street', /^\d{1,5}\w?,? \p{L}.* (st|street|rd|road|ave?|avenue|lane|dr|drive|blvd|way)\b/iu],
];

export function headerKey(header: string): string {
  return fold(header).replace(/[^\p{L}\p{N}]/gu, '');
}

/** By the header if it is a known one, else by what most of the filled cells look like. */
export function roleOf(header: string, cells: string[]): Role {
  const key = headerKey(header);
  const fitsCells = ([, , pattern]: (typeof contents)[number]): boolean =>
    cells.filter((cell) => pattern.test(cell.slice(0, 100))).length > cells.length * 0.6;
  const [name, kind] = headers.find(([, , pattern]) => pattern.test(key)) ??
    contents.find(fitsCells) ?? ['', 'text' as const];
  const isRepetitive = new Set(cells).size < cells.length * 0.3;
  return kind === 'code' && isRepetitive ? { name: '', kind: 'text' } : { name, kind };
}
