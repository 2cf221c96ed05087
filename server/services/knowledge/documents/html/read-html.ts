import { ReparteeError } from '@repartee/shared/errors';
import { oneLine } from '@repartee/shared/text/wording';
import { findOne, textContent } from 'domutils';
import { parseMarkup } from '../markup-tree';
import type { Reading } from '../reading';
import { htmlBlocks } from './blocks';
import { contentOf } from './boilerplate';

export function readHtml(html: string): Reading {
  const page = parseMarkup(html);
  const title = findOne((element) => element.name === 'title', page.children);
  const isScripted = findOne((element) => element.name === 'script', page.children) !== null;
  const blocks = htmlBlocks(contentOf(page).children);
  if (blocks.length === 0 && isScripted) {
    throw new ReparteeError(
      'empty_document',
      'The page has no text until its scripts run. Print it to PDF in a browser, and add that.',
    );
  }
  return {
    title: (title && oneLine(textContent(title))) || undefined,
    blocks,
  };
}
