import { ReparteeError } from '@repartee/shared/errors';
import { plural } from '@repartee/shared/text/wording';
import type { Block } from '../blocks';
import type { Reading, Source } from '../reading';
import { OCR_REMEDY, ocrLanguages } from '../scans/add-on';
import { commonest, type Fragment, type TextRow } from './geometry';
import { dropHeadersAndFooters } from './headers-footers';
import { LineJoiner } from './line-joiner';
import { fragmentsOf, hasUnreadableFonts, loadPages, type Page } from './pages';
import { endsSentence, type Paragraph, paragraphsOf } from './paragraphs';
import { regionsOf } from './regions';
import type { Table } from './tables';
import { type OpenTable, writeTable } from './write-table';

type Part = Paragraph | Table | 'page';
type Style = Pick<Paragraph, 'size' | 'font'>;

const LONGEST_HEADING = 140;

export async function readPdf({ bytes, onProgress }: Source): Promise<Reading> {
  const pages = await loadPages(bytes, onProgress);
  checkReadable(pages.flatMap(({ layers }) => fragmentsOf(layers)));
  return layOut(pages);
}

/** Finds the headings, paragraphs and tables in text that is placed on pages. */
export function layOut(pages: Page[]): Reading {
  const fragments = pages.flatMap(({ layers }) => fragmentsOf(layers));
  const body: Style = {
    size: commonest(fragments, (fragment) => Math.round(fragment.size * 2) / 2) ?? 0,
    font:
      commonest(
        fragments.filter((fragment) => fragment.font),
        (fragment) => fragment.font,
      ) ?? '',
  };
  const mainLayers = dropHeadersAndFooters(
    pages.map((page) => page.layers[0] ?? []),
    body.size,
  );
  const stamps = stampsOf(pages);
  const parts = pages.flatMap((page, at): Part[] => [
    'page',
    ...[mainLayers[at] ?? [], ...page.layers.slice(1).filter((rows) => !stamps.has(textOf(rows)))].flatMap(
      partsOf,
    ),
  ]);
  return { blocks: toBlocks(parts, body), warnings: warningsAbout(pages) };
}

/** Watermarks and margin stamps are set at an angle, on every page. */
function stampsOf(pages: Page[]): Set<string> {
  const angled = pages.flatMap((page) => page.layers.slice(1).map(textOf));
  return new Set(angled.filter((text, at) => angled.indexOf(text) < at));
}

function textOf(rows: TextRow[]): string {
  return rows.flatMap((row) => row.fragments.map((fragment) => fragment.text)).join();
}

function partsOf(rows: TextRow[]): Part[] {
  return regionsOf(rows).flatMap((part): Part[] => (Array.isArray(part) ? paragraphsOf(part) : [part]));
}

function toBlocks(parts: Part[], body: Style): Block[] {
  const content = parts.filter((part) => part !== 'page');
  const joiner = new LineJoiner(
    content.flatMap((part) => (isParagraph(part) ? part.lines : part.cells.flat(2).map(({ text }) => text))),
  );
  const headings = new Set(
    content.flatMap((part, at) => (isParagraph(part) && isHeading(part, content[at + 1], body) ? part : [])),
  );
  const sizes = [...new Set([...headings].map((heading) => heading.size))].sort((a, b) => b - a);
  const blocks: Block[] = [];
  let open: OpenTable | undefined;
  let unfinished: { block: { text: string }; paragraph: Paragraph; end: number } | undefined;
  for (const part of parts) {
    if (part === 'page') {
      blocks.push({ type: 'page' });
      continue;
    }
    if (!isParagraph(part)) {
      const table = writeTable(part, open, (lines) => joiner.join(lines));
      blocks.push(...table.blocks);
      [open, unfinished] = [table.open, undefined];
      continue;
    }
    const text = joiner.join(part.lines);
    const block: Exclude<Block, { type: 'page' }> = headings.has(part)
      ? { type: 'heading', level: Math.min(sizes.indexOf(part.size) + 1, 4), text }
      : { type: text.startsWith('- ') ? 'line' : 'paragraph', text };
    if (unfinished && block.type === 'paragraph' && resumes(part, unfinished.paragraph)) {
      const { kept, glue } = joiner.seam(unfinished.block.text, text);
      [unfinished.block.text, block.glue] = [kept, glue];
      // The footnotes that came between go after the whole paragraph.
      const between = blocks.splice(unfinished.end);
      blocks.push(
        ...between.filter(({ type }) => type === 'page'),
        block,
        ...between.filter(({ type }) => type !== 'page'),
      );
    } else blocks.push(block);
    if (unfinished && part.size < 0.9 * unfinished.paragraph.size) continue;
    const isOpen = block.type !== 'heading' && !endsSentence(text);
    unfinished = isOpen ? { block, paragraph: part, end: blocks.lastIndexOf(block) + 1 } : undefined;
  }
  return blocks;
}

function resumes({ lines: [start = ''], size, isFirst }: Paragraph, before: Paragraph): boolean {
  if (size !== before.size) return false;
  const isCutOff = isFirst && before.lines.length > 1 && /[\p{Ll},-]$/u.test(before.lines.at(-1) ?? '');
  return isCutOff || /^\p{Ll}[^.)]/u.test(start);
}

function isParagraph(part: Part): part is Paragraph {
  return part !== 'page' && 'lines' in part;
}

/** Short and in larger type, or alone in a font of its own above ordinary text. */
function isHeading(
  { lines, size, font }: Paragraph,
  next: Paragraph | Table | undefined,
  body: Style,
): boolean {
  const text = lines.join(' ');
  if (!next || text.length > LONGEST_HEADING || !/\p{L}.*\p{L}/u.test(text) || /^- |[.,;。]$/.test(text))
    return false;
  if (size >= 1.15 * body.size) return true;
  const isAboveBody =
    !isParagraph(next) || (next.size === body.size && (next.font === body.font || next.font === ''));
  return size >= body.size && font !== '' && font !== body.font && isAboveBody && !/^\p{Ll}/u.test(text);
}

function checkReadable(fragments: Fragment[]): void {
  const remedy = ocrLanguages().length > 0 ? 'OCR (text recognition) found no words either.' : OCR_REMEDY;
  if (!fragments.some(({ text }) => text.trim())) {
    throw new ReparteeError('no_text_layer', `The PDF has no text: its pages are scanned images. ${remedy}`);
  }
  if (hasUnreadableFonts(fragments)) {
    throw new ReparteeError(
      'unreadable_fonts',
      `The fonts in the PDF do not say which letters they draw. Export it again, or have it read as a scan. ${remedy}`,
    );
  }
}

function warningsAbout(pages: Page[]): string[] {
  const listed = (test: (page: Page) => boolean | undefined) => {
    const numbers = pages.flatMap((page, at) => (test(page) ? at + 1 : []));
    const more = numbers.length > 10 ? ` and ${numbers.length - 10} more` : '';
    return (
      numbers.length > 0 && `${plural(numbers.length, 'page')} ${numbers.slice(0, 10).join(', ')}${more}`
    );
  };
  const [blank, recognised] = [
    listed((page) => page.layers.length === 0),
    listed((page) => page.isRecognised),
  ];
  return [
    blank && `No text on ${blank}.${ocrLanguages().length > 0 ? '' : ` ${OCR_REMEDY}`}`,
    recognised && `OCR (text recognition) read ${recognised}, and can misread. Check the prices and names.`,
  ].filter((warning) => warning !== false);
}
