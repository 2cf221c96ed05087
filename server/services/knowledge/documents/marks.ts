// What formatting means, written as plain text in the same way for every format.

// Unicode sets these four aside for a program's own use. They are gone once `writeShifted` has run.
const [RAISE, RAISE_END, LOWER, LOWER_END] = ['\ufdd0', '\ufdd1', '\ufdd2', '\ufdd3'];
const SHIFT_MARKS = /[\ufdd0-\ufdd3]/g;
const SHIFTED = /([\ufdd0\ufdd2])([^\ufdd0-\ufdd3]*)[\ufdd1\ufdd3]/g;
const FRACTION = /(\d?)\ufdd0(\d+)\ufdd1[/⁄]\ufdd2(\d+)\ufdd3/g;
/** 1st, 2e, 1º and Mme are one word however they are set. */
const ORDINAL = /^(?:st|nd|rd|th|e|er|re|ère|ème|nde?|es|ers|[oº°ª]|ste|de)$/i;
const UNIT = /(?:^|[^\p{L}])(?:[cdkm]?m|ft|in|yd|mi|s)$/u;
const LONGEST_PICTURE_LABEL = 60;

export type Shift = 'raised' | 'lowered';

/** Marks text as set above or below the line. How it is written depends on its neighbours, so that comes later. */
export function shifted(text: string, shift: Shift | undefined): string {
  if (!shift || !text.trim()) return text;
  const inner = withoutShifts(text);
  return shift === 'raised' ? RAISE + inner + RAISE_END : LOWER + inner + LOWER_END;
}

function withoutShifts(text: string): string {
  return text.replace(SHIFT_MARKS, '');
}

/** A caret, and not a raised digit, which search and many programs would fold back into "$251". */
export function writeShifted(marked: string): string {
  const text = marked
    .replace(/\ufdd1\ufdd0|\ufdd3\ufdd2/g, '')
    .replace(FRACTION, (_, whole, top, bottom) => `${whole && `${whole} `}${top}/${bottom}`);
  const written = text.replace(SHIFTED, (all, mark: string, inner: string, at: number) => {
    const [before, after] = [text.slice(Math.max(0, at - 4), at), text.charAt(at + all.length)];
    const part = inner.trim();
    if (mark === LOWER) return /\d$/.test(before) && /^\d/.test(inner) ? `_${inner}` : inner;
    if (!/[\p{L}\p{N}]/u.test(part) || /^[[(].*[\])]$|^(?:TM|SM)$/.test(part)) return inner;
    if (ORDINAL.test(part) || (/\p{L}$/u.test(before) && /^\p{L}{2,}$/u.test(part))) return inner;
    if (UNIT.test(before) && /^[23]$/.test(inner)) return inner === '2' ? '²' : '³';
    const gap = /[\p{L}\p{N}]/u.test(after) || /\s$/.test(inner) ? ' ' : '';
    return `^${/^[-−]?[\p{L}\p{N}]+$/u.test(part) ? part : `(${part})`}${gap}`;
  });
  return withoutShifts(written);
}

/** An answer that says "book here" is of no use without the address. Gives what follows the link's text. */
export function addressAfter(text: string, address: string): string {
  const shown = /^(?:mailto|tel):([^?]+)/i.exec(address)?.[1] ?? /^https?:\/\/\S+/i.exec(address)?.[0];
  const bare = (each: string) => each.replace(/https?:\/\/|www\.|[^\p{L}\p{N}@]/giu, '').toLowerCase();
  return shown && text.trim() && !bare(text).includes(bare(shown)) ? ` (${shown})` : '';
}

export function tickBox(isTicked: boolean): string {
  return isTicked ? '[x]' : '[ ]';
}

/** A picture's description, when it is short enough to stand for a word and is not a file's name. */
export function pictureLabel(description = ''): string {
  const label = description.trim();
  return label.length > LONGEST_PICTURE_LABEL || /\.(?:png|jpe?g|gif|svg|webp)$/i.test(label) ? '' : label;
}

const SYMBOLS: Record<string, Record<string, string>> = {
  wingdings: { ü: '✓', û: '✗', þ: '☑', ý: '☒', '¨': '☐', o: '☐' },
  'wingdings 2': { P: '✓', O: '✗', R: '☑', T: '☒', '£': '☐' },
};

/** Ticks and crosses are often letters in a font of symbols, where Office may move them up by 0xF000. */
export function inFont(text: string, font = ''): string {
  const symbols = SYMBOLS[font.toLowerCase()];
  if (!symbols) return text;
  return text.replace(/./g, (each) => symbols[String.fromCharCode(each.charCodeAt(0) % 0xf000)] ?? each);
}

export function hiddenWarning(what: string): string {
  return `Left out because it is hidden: ${what}. Unhide it and add the file again if visitors may read it.`;
}
