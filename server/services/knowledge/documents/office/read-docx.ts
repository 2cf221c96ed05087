import { isUtf8 } from 'node:buffer';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { oneLine } from '@repartee/shared/text/wording';
import { zipSync } from 'fflate';
import mammoth from 'mammoth';
import type { Block } from '../blocks';
import { htmlBlocks } from '../html/blocks';
import { checkTreeSize } from '../limits';
import { parseMarkup } from '../markup-tree';
import type { Reading, Source } from '../reading';
import { OfficePackage, paragraphsOf } from './package';

export async function readDocx({ bytes }: Source): Promise<Reading> {
  const file = await OfficePackage.open(bytes);
  checkTreeSize([...file.parts.values()].reduce((sum, part) => sum + part.length, 0));
  // Mammoth gets only the XML, after its size has been checked, and reads only UTF-8.
  const parts = [...file.parts].map(([path, part]) => [
    path,
    isUtf8(part) ? part : Buffer.from(file.text(path)),
  ]);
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
  return { blocks: [...htmlBlocks(parseMarkup(tidy(html)).children), ...letterhead(file)] };
}

/** Headers and footers are kept once, at the end, as they may be the only place that gives an address. */
function letterhead(file: OfficePackage): Block[] {
  const parts = [...file.relations(file.related('', 'officeDocument') ?? '').values()];
  const lines = parts
    .filter(({ type }) => type === 'header' || type === 'footer')
    .flatMap(({ path }) => paragraphsOf(file.xml(path)));
  return [...new Set(lines.map(oneLine))]
    .filter((text) => !PAGE_NUMBER.test(text))
    .map((text) => ({ type: 'paragraph', text }));
}

const BOLD_LINE =
  /(?<=^|<\/(?:p|h\d|table|ul|ol)>)<p><strong>([^<]{2,79}[^<.,;])<\/strong><\/p>(?=<(?:p|table|ul|ol)>)/g;
const PAGE_NUMBER = /^\W*(?:\p{L}{1,8} )?\d+(?: ?(?:\/|\p{L}{1,4}) ?\d+)?\W*$/u;
const FOOTNOTE_RETURN = /<a href="#(?:foot|end)note-ref-\d+">↑<\/a>/g;

/** Many people make a heading by setting a line in bold. */
function tidy(html: string): string {
  return html.replace(BOLD_LINE, '<h4>$1</h4>').replace(FOOTNOTE_RETURN, '');
}
