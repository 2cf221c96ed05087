import { isUtf8 } from 'node:buffer';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { oneLine } from '@repartee/shared/text/wording';
import type { ParentNode } from 'domhandler';
import { findAll, getOuterHTML, textContent } from 'domutils';
import { zipSync } from 'fflate';
import mammoth from 'mammoth';
import type { Block } from '../blocks';
import { htmlBlocks } from '../html/blocks';
import { spellOutPictures } from '../html/pictures';
import { checkTreeSize } from '../limits';
import { hiddenWarning } from '../marks';
import { localName, parseMarkup } from '../markup-tree';
import type { Reading, Source } from '../reading';
import { descendants, OfficePackage } from './package';
import { ITEM, ShownText } from './word-as-shown';

const TEXT_PARTS = ['footnotes', 'endnotes', 'header', 'footer'];

export async function readDocx({ bytes }: Source): Promise<Reading> {
  const file = await OfficePackage.open(bytes);
  checkTreeSize([...file.parts.values()].reduce((sum, part) => sum + part.length, 0));
  const main = file.related('', 'officeDocument') ?? 'word/document.xml';
  const others = [...file.relations(main).values()].filter(({ type }) => TEXT_PARTS.includes(type));
  const shown = new ShownText(file, main);
  const trees = new Map(
    [main, ...others.map(({ path }) => path)].map((path) => [path, shown.rewrite(file.xml(path))]),
  );
  // Mammoth gets only the XML, and reads only UTF-8. Without the numbering, it adds no numbers of its own.
  const numbering = file.related(main, 'numbering');
  const parts = [...file.parts]
    .filter(([path]) => path !== numbering)
    .map(([path, part]) => {
      const tree = trees.get(path);
      if (tree) return [path, Buffer.from(getOuterHTML(tree, { xmlMode: true }))];
      return [path, isUtf8(part) ? part : Buffer.from(file.text(path))];
    });
  const buffer = Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
  const { value: html } = await mammoth
    .convertToHtml(
      { buffer },
      {
        styleMap: [
          "p[style-name='Title'] => h1:fresh",
          "p[style-name^='toc '] => !",
          "p[style-name^='TOC '] => !",
        ],
        includeEmbeddedStyleMap: false,
        convertImage: mammoth.images.imgElement(async () => ({ src: '' })),
      },
    )
    .catch((error: unknown) => {
      // A full stack. Reading the tree here instead says whether nesting is the cause.
      if (error instanceof RangeError) for (const path of file.parts.keys()) file.xml(path);
      throw new ReparteeError(
        'damaged_document',
        `The file is damaged or is not a Word document: ${messageOf(error)}`,
      );
    });
  const page = parseMarkup(tidy(html));
  spellOutPictures(page);
  const margins = others.filter(({ type }) => type === 'header' || type === 'footer');
  return {
    blocks: [
      ...htmlBlocks(page.children),
      ...letterhead(margins.flatMap(({ path }) => trees.get(path) ?? [])),
    ],
    warnings: shown.hasHidden ? [hiddenWarning('some of the text')] : [],
  };
}

/** Headers and footers are kept once, at the end, as they may be the only place that gives an address. */
function letterhead(parts: ParentNode[]): Block[] {
  const lines = parts
    .flatMap((part) => descendants(part, 'p'))
    .map(({ children }) =>
      findAll(({ name }) => ['t', 'br', 'tab'].includes(localName(name)), children)
        .map((piece) => textContent(piece).replace(ITEM, '') || ' ')
        .join(''),
    );
  return [...new Set(lines.map(oneLine))]
    .filter((text) => !PAGE_NUMBER.test(text))
    .map((text) => ({ type: 'paragraph', text }));
}

const BOLD_LINE =
  /(?<=^|<\/(?:p|h\d|table|ul|ol)>)<p><strong>([^<]{2,79}[^<.,;])<\/strong><\/p>(?=<(?:p|table|ul|ol)\b)/g;
const PAGE_NUMBER = /^\W*(?:\p{L}{1,8} )?\d+(?: ?(?:\/|\p{L}{1,4}) ?\d+)?\W*$/u;
const FOOTNOTE_RETURN = /<a href="#(?:foot|end)note-ref-\d+">↑<\/a>/g;

/** Many people make a heading by setting a line in bold. */
function tidy(html: string): string {
  return html
    .replaceAll(`<p>${ITEM}`, '<p data-item>')
    .replaceAll(`${ITEM}- `, '')
    .replaceAll(ITEM, '')
    .replace(BOLD_LINE, '<h4>$1</h4>')
    .replace(FOOTNOTE_RETURN, '');
}
