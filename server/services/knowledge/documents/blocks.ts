import { stripVTControlCharacters } from 'node:util';
import { oneLine } from '@repartee/shared/text/wording';
import { writeShifted } from './marks';

/** What every reader turns its format into. */
export type Block =
  | { type: 'heading'; level: number; text: string }
  /** `glue` joins it to the paragraph before, which a page break cut in two. */
  | { type: 'paragraph'; text: string; glue?: string }
  /** One of a run of list items or table rows. `startsRun` parts it from a run just before. */
  | { type: 'line'; text: string; startsRun?: boolean }
  | { type: 'code'; text: string }
  | { type: 'page' };

export interface ComposedText {
  text: string;
  /** Where in the text each page starts. */
  pages?: number[];
}

// Ligatures, joined Arabic letters, vertical punctuation and radicals: glyphs that PDFs give in place of letters.
const GLYPH_FORMS = /[\u2f00-\u2fdf\ufb00-\ufdff\ufe10-\ufe19\ufe30-\ufe48\ufe70-\ufefc]/g;
// Control characters other than tab and line feed, soft hyphens, zero-width spaces and stray byte-order marks.
const INVISIBLE = /(?![\t\n])[\p{Cc}\u00ad\u200b\u2060\ufeff]/gu;

export function cleanText(text: string): string {
  return writeShifted(stripVTControlCharacters(text))
    .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
    .replace(INVISIBLE, '')
    .replaceAll('\u2011', '-')
    .replace(GLYPH_FORMS, (glyph) => glyph.normalize('NFKC'))
    .normalize('NFC');
}

/** An opening heading is the title when no other ranks as high. Otherwise it only heads the first section. */
export function titleOf(blocks: Block[]): string | undefined {
  const first = blocks.find((block) => block.type !== 'page' && block.text.trim());
  if (first?.type !== 'heading') return undefined;
  const hasPeer = blocks.some(
    (block) => block !== first && block.type === 'heading' && block.level <= first.level,
  );
  return hasPeer ? undefined : oneLine(cleanText(first.text));
}

/** Writes blocks as the light Markdown that is chunked, searched and shown. */
export function compose(blocks: Block[]): ComposedText {
  const pages: number[] = [];
  let text = '';
  let unplacedPages = 0;
  let previous: Block | undefined;
  for (const block of blocks) {
    if (block.type === 'page') {
      unplacedPages++;
      continue;
    }
    const written = write(block);
    if (!written) continue;
    if (previous) text += separator(previous, block);
    for (; unplacedPages > 0; unplacedPages--) pages.push(text.length);
    text += written;
    previous = block;
  }
  for (; unplacedPages > 0; unplacedPages--) pages.push(text.length);
  return pages.length > 0 ? { text, pages } : { text };
}

function write(block: Exclude<Block, { type: 'page' }>): string {
  const text = cleanText(block.text);
  if (!text.trim()) return '';
  switch (block.type) {
    case 'heading':
      return `${'#'.repeat(Math.min(Math.max(block.level, 1), 6))} ${oneLine(text)}`;
    case 'line':
      return oneLine(text);
    case 'code':
      return `\`\`\`\n${text.replace(/^\n+/, '').trimEnd()}\n\`\`\``;
    case 'paragraph':
      return text.split('\n').map(oneLine).filter(Boolean).join('\n');
  }
}

function separator(previous: Block, next: Block): string {
  if (next.type === 'paragraph' && next.glue !== undefined) return next.glue;
  return previous.type === 'line' && next.type === 'line' && !next.startsRun ? '\n' : '\n\n';
}
