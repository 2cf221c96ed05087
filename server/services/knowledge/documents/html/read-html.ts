import { ReparteeError } from '@repartee/shared/errors';
import { oneLine } from '@repartee/shared/text/wording';
import type { Document } from 'domhandler';
import { findOne, textContent } from 'domutils';
import type { Block } from '../blocks';
import { hiddenWarning } from '../marks';
import { parseMarkup } from '../markup-tree';
import type { Reading } from '../reading';
import { htmlBlocks } from './blocks';
import { contentOf } from './boilerplate';
import { contactBlocks, footersOf } from './footer';
import { baseOf, resolveLinks } from './links';
import { spellOutPictures } from './pictures';
import { applyStyleSheets } from './styles';

const QUOTED_LENGTH = 40;

export function readHtml(html: string, _name: string, url?: string): Reading {
  const page = parseMarkup(html);
  const title = findOne((element) => element.name === 'title', page.children);
  const isScripted = findOne((element) => element.name === 'script', page.children) !== null;
  const hidden: string[] = [];
  const footers = footersOf(page, url);
  const blocks = pageBlocks(page, url, (text) => hidden.push(oneLine(text)));
  if (blocks.length === 0 && isScripted) {
    throw new ReparteeError(
      'empty_document',
      'The page has no text until its scripts run. Print it to PDF in a browser, and add that.',
    );
  }
  // Scripts show and hide messages all the time, which is no cause for a warning.
  const first = isScripted ? undefined : hidden.find(Boolean);
  return {
    title: (title && oneLine(textContent(title))) || undefined,
    blocks: blocks.length > 0 ? [...blocks, ...contactBlocks(page, footers, blocks)] : blocks,
    warnings: first ? [hiddenWarning(`text such as "${first.slice(0, QUOTED_LENGTH)}"`)] : [],
  };
}

export function pageBlocks(page: Document, url?: string, onHidden?: (text: string) => void): Block[] {
  const base = baseOf(page, url);
  applyStyleSheets(page);
  spellOutPictures(page);
  const content = contentOf(page, onHidden);
  resolveLinks(content, base);
  return htmlBlocks(content.children);
}
