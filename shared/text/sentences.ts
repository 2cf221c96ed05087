import { type Span, trimSpan } from './span';

const ENDING = /\n|[。！？।]+[」』”）]*|[.!?…؟](?<![.!?…؟]{2})[.!?…؟]*["'”’»)\]]*(?:\[[\w ]{1,20}\])*(?=\s)/g;
/** Followed by a name or a number, so their full stop ends no sentence. */
const ABBREVIATIONS = new Set(
  `mr mrs ms dr dra prof st sr sra srta jr mt ft gen gov sen rev lt col capt sgt hon vs cf fig figs eq ref vol pp
  approx ca dept art sec tel jan feb aug sept oct nov dec al ud uds pág núm av ee mme mlle nr bzw ggf inkl`.split(
    /\s+/,
  ),
);
/** It is matched backwards from the end, and not tried from every letter before. */
const LAST_WORD = /(?<=([\p{L}\p{N}.]*))/uy;
const INITIALS = /^(?:\p{Lu}|(?:\p{L}\.)+\p{L}|[cvp])$/u;
const LOOK_AROUND = 24;

/** Where the sentences of a text lie, trimmed. A line break always ends one. */
export function sentences(text: string): Span[] {
  const found: Span[] = [];
  let start = 0;
  const close = (end: number) => {
    const span = trimSpan(text, { start, end });
    if (span.end > span.start) found.push(span);
    start = end;
  };
  for (const { 0: mark, index } of text.matchAll(ENDING)) {
    const end = index + mark.length;
    const before = text.slice(Math.max(start, index - LOOK_AROUND), index);
    if (endsSentence(before, mark, text.slice(end, end + LOOK_AROUND).trimStart())) close(end);
  }
  close(text.length);
  return found;
}

function endsSentence(before: string, mark: string, after: string): boolean {
  if (!/^[.!?…]/.test(mark)) return true;
  // Some texts are all lower case, and set their full stops apart.
  if (mark === '.' && before.endsWith(' ')) return true;
  if (/^\p{Ll}/u.test(after) && (mark !== '.' || /\p{Lu}/u.test(before))) return false;
  if (mark !== '.') return true;
  LAST_WORD.lastIndex = before.length;
  const word = LAST_WORD.exec(before)?.[1] ?? '';
  const isListNumber = /^\s*\d{1,3}$/.test(before);
  const isNumberSign = /^nos?$/i.test(word) && /^\d/.test(after);
  const isMidSentence = word === 'etc' && /^\p{Ll}/u.test(after);
  return !(
    isListNumber ||
    isNumberSign ||
    isMidSentence ||
    INITIALS.test(word) ||
    ABBREVIATIONS.has(word.toLowerCase())
  );
}
