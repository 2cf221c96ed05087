import { type Block, cleanText } from './blocks';
import type { Reading } from './reading';

const SHORTEST_WRAPPED_LINE = 40;

export function readText(text: string): Reading {
  return {
    blocks: cleanText(text)
      .split(/\n\s*\n/)
      .flatMap(blocksOf),
  };
}

function blocksOf(paragraph: string): Block[] {
  const [whole, title = '', rule = ''] =
    /^\s*([^\n]{1,100})\n(={3,}|-{3,})[ \t]*(?:\n|$)/.exec(paragraph) ?? [];
  const body: Block = { type: 'paragraph', text: unwrap(paragraph.slice(whole?.length ?? 0)) };
  return whole ? [{ type: 'heading', level: rule.startsWith('=') ? 1 : 2, text: title }, body] : [body];
}

/** Undoes line breaks in the middle of a sentence, and keeps those of lists, addresses and verse. */
export function unwrap(paragraph: string): string {
  const lines = paragraph.split('\n').map((line) => line.trim());
  return lines.map((line, at) => (at === 0 ? line : glueBetween(lines[at - 1] ?? '', line) + line)).join('');
}

function glueBetween(above: string, line: string): string {
  if (!isWrapped(above, line)) return '\n';
  return /[\p{L}\p{N}]-$/u.test(above) && !isSuspendedHyphen(above, line) ? '' : ' ';
}

/** As in "pre- and post-sale", where a space follows the hyphen. */
export function isSuspendedHyphen(above: string, line: string): boolean {
  return above.endsWith('-') && /^(?:and|or|und|oder|bzw\.|sowie) /.test(line);
}

function isWrapped(above: string, line: string): boolean {
  if (/^(?:[-*•#>|]|\w{1,2}[.)] |[\p{L} ]{1,20}: )/u.test(line)) return false;
  if (/[.!?:。]$/.test(above) || above.startsWith('#')) return false;
  return /^\p{Ll}/u.test(line) || above.length >= SHORTEST_WRAPPED_LINE;
}
