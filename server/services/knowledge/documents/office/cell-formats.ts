import type { Element, ParentNode } from 'domhandler';
import { dateFromSerial, format, isDateFormat } from 'numfmt';
import { attribute, childAt, childrenNamed, isOn } from './elements';
import { descendants } from './package';

/** `shown` gives what a person sees on the sheet. `plain` gives every cell as it is stored, with dates in ISO. */
export type CellStyle = 'shown' | 'plain';

export interface CellFormat {
  /** Absent for a date whose form each computer chooses. */
  pattern?: string;
  isDate: boolean;
  isStruck: boolean;
  font?: string;
}

export const GENERAL: CellFormat = { pattern: 'General', isDate: false, isStruck: false };

/** The built-in number formats of ECMA-376, part 1, 18.8.30, that change what a number means. */
const BUILT_IN_FORMATS: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
};
const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

export function cellFormats(styles: ParentNode): CellFormat[] {
  const custom = new Map(
    descendants(styles, 'numFmt').map(({ attribs }) => [attribs.numFmtId, attribs.formatCode]),
  );
  const fonts: (Element | undefined)[] = childrenNamed(descendants(styles, 'fonts')[0], 'font');
  return descendants(styles, 'cellXfs')
    .flatMap((list) => descendants(list, 'xf'))
    .map(({ attribs: { numFmtId = '0', fontId = '0' } }) => {
      const [own, font] = [custom.get(numFmtId), fonts[Number(fontId)]];
      const isDate = own ? isDateFormat(own) && !/\[[hms]+\]/i.test(own) : isBuiltInDate(Number(numFmtId));
      return {
        pattern: own ?? BUILT_IN_FORMATS[numFmtId] ?? (isDate ? undefined : 'General'),
        isDate,
        isStruck: isOn(childAt(font, 'strike')),
        font: attribute(childAt(font, 'name')),
      };
    });
}

/** A format such as 00000, which gives a postcode its leading zeros. */
const PADS_A_CODE = /^00[0\\ -]*$/;

/** `epoch` is the day on which the workbook's dates start. */
export function numberText(
  value: number,
  { pattern, isDate }: CellFormat,
  style: CellStyle,
  epoch: number,
): string {
  // Excel keeps 15 digits; the rest is binary noise.
  const number = Number(value.toPrecision(15));
  const isCode = Number.isInteger(number) && PADS_A_CODE.test(pattern ?? '');
  const plain = isDate ? isoDate(value, epoch) : String(number);
  if (!pattern || pattern === 'General' || (style === 'plain' && !isCode)) return plain;
  return format(pattern, isDate ? value + epoch : number, {
    throws: false,
    invalid: plain,
    nbsp: false,
  }).trim();
}

function isoDate(serial: number, epoch: number): string {
  const [year, ...rest] = dateFromSerial(serial + epoch);
  const [month, day, hours, minutes, seconds] = rest.map((part) => String(part).padStart(2, '0'));
  const time = `${hours}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
  return serial < 1 ? time : `${year}-${month}-${day}${time === '00:00' ? '' : ` ${time}`}`;
}
