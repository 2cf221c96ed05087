import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { nextElementSibling, textContent } from 'domutils';
import type { Block } from '../blocks';
import { equationText } from '../equations';
import { checkNesting } from '../limits';
import { listNumber, numberingStyle } from '../list-numbers';
import { addressAfter, shifted, tickBox } from '../marks';
import { type Grid, tableBlocks } from '../table-rows';
import { isStruck, shiftOf } from './styles';

const BLOCK_TAGS = new Set(
  `address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure
  footer form header hr legend main nav ol p section summary table td th tr ul`.split(/\s+/),
);
const WIDEST_SPAN = 100;
const QUESTION_LEVEL = 5;

/** A heading is a name, so it goes without the addresses of its links. */
export function htmlBlocks(nodes: AnyNode[], { withAddresses = true } = {}): Block[] {
  const blocks: Block[] = [];
  let pending = '';
  let marker: string | undefined;
  const numbers = new Map<Element, number>();

  function flush(): void {
    if (pending.trim()) {
      if (marker !== undefined) blocks.push({ type: 'line', text: marker + pending });
      else for (const text of pending.split(/\n\s*\n/)) blocks.push({ type: 'paragraph', text });
      marker = undefined;
    }
    pending = '';
  }

  function visit(node: AnyNode, depth: number): void {
    if (isText(node)) pending += node.data.replace(/\s+/g, ' ');
    if (!isTag(node)) return;
    checkNesting(depth);
    const isItem = node.name === 'li' || 'data-item' in node.attribs;
    const ownMarker = node.name === 'li' ? markerOf(node, numbers) : '';
    if (isStruck(node)) return;
    const whole = wholeBlocks(node);
    const isBlock = whole || isItem || BLOCK_TAGS.has(node.name);
    if (isBlock) flush();
    if (isItem) marker = ownMarker;
    const [start, blocksBefore, own] = [pending.length, blocks.length, inlineText(node)];
    if (whole) for (const block of whole) blocks.push(block);
    else if (own !== undefined) pending += own;
    else for (const child of node.children) visit(child, depth + 1);
    if (blocks.length === blocksBefore) markFrom(start, node);
    if (isBlock) flush();
    if (isItem) marker = undefined;
  }

  function markFrom(start: number, element: Element): void {
    const [shift, address] = [
      shiftOf(element),
      withAddresses && element.name === 'a' && element.attribs.href,
    ];
    if (!shift && !address) return;
    const text = shifted(pending.slice(start), shift);
    const words = text.trimEnd();
    pending =
      pending.slice(0, start) +
      words +
      addressAfter(words, (address || '').trim()) +
      text.slice(words.length);
  }

  for (const node of nodes) visit(node, 0);
  flush();
  return blocks;
}

/** The elements whose text is not that of their children. */
function inlineText(element: Element): string | undefined {
  const { name, attribs } = element;
  if (name === 'br') return '\n';
  if (name === 'math') return equationText(element);
  return isTickBox(element) ? ` ${tickBox('checked' in attribs)} ` : undefined;
}

/** A box that is followed by a label and a panel only folds the panel away. */
function isTickBox(element: Element): boolean {
  if (element.name !== 'input' || !/^(?:checkbox|radio)$/.test(element.attribs.type ?? '')) return false;
  const label = nextElementSibling(element);
  return label?.name !== 'label' || !BLOCK_TAGS.has(nextElementSibling(label)?.name ?? '');
}

/** The elements that are written in one piece. */
function wholeBlocks(element: Element): Block[] | undefined {
  const level = /^h([1-6])$/.exec(element.name)?.[1] ?? (isFoldedQuestion(element) && QUESTION_LEVEL);
  if (level)
    return [
      {
        type: 'heading',
        level: Number(level),
        text: plainText(element, { withAddresses: false }).replace(/[¶#§]\s*$/, ''),
      },
    ];
  if (element.name === 'pre') return [{ type: 'code', text: textContent(element) }];
  return element.name === 'table' ? dataTable(element) : undefined;
}

/** What opens an answer on a page of questions heads that answer. */
function isFoldedQuestion(element: Element): boolean {
  const opens = ['summary', 'dt', 'button'].includes(element.name) || 'aria-expanded' in element.attribs;
  const text = opens ? textContent(element).trim() : '';
  return /[?？؟]$/.test(text) && !/[?？؟]./s.test(text);
}

function plainText(element: Element, options?: { withAddresses: boolean }): string {
  return htmlBlocks(element.children, options)
    .map((block) => ('text' in block ? block.text : ''))
    .join('\n');
}

/** `numbers` holds the last number given in each list. */
function markerOf(item: Element, numbers: Map<Element, number>): string {
  const list = item.parent;
  if (!list || !isTag(list) || list.name !== 'ol') return '- ';
  const { start, type, style = '' } = list.attribs;
  const step = 'reversed' in list.attribs ? -1 : 1;
  const first = () => wholeNumber(start) ?? (step > 0 ? 1 : childrenNamed(list, 'li').length);
  const number = wholeNumber(item.attribs.value) ?? (numbers.get(list) ?? first() - step) + step;
  numbers.set(list, number);
  const styleName = /list-style(?:-type)?:([^;]+)/.exec(style)?.[1] ?? item.attribs.type ?? type ?? '';
  return `${listNumber(number, numberingStyle(styleName))}. `;
}

function wholeNumber(text = ''): number | undefined {
  return /^-?\d+$/.test(text) ? Number(text) : undefined;
}

/** Nothing for a table that only lays the page out, so that it is read as paragraphs. */
function dataTable(table: Element): Block[] | undefined {
  const rows = childrenNamed(table, 'tr', 'thead', 'tbody', 'tfoot').flatMap((part) =>
    part.name === 'tr' ? [part] : childrenNamed(part, 'tr'),
  );
  const cells = rows.filter((row) => !isStruck(row)).map((row) => childrenNamed(row, 'td', 'th'));
  const isLayout =
    table.attribs.role === 'presentation' ||
    cells.every((row) => row.length < 2) ||
    cells
      .flat()
      .some(
        (cell) =>
          cell.name === 'td' &&
          (childrenNamed(cell, 'h1', 'h2', 'h3').length > 0 || textContent(cell).length > 2000),
      );
  if (isLayout) return undefined;

  const captions = childrenNamed(table, 'caption').flatMap((caption) => htmlBlocks(caption.children));
  const marked = cells.findIndex((row) => !row.every(isHeaderCell));
  const isSideways = cells.every(
    (row) => row.length < 2 || (row.length === 2 && row[0]?.name === 'th' && row[1]?.name === 'td'),
  );
  const headerRows = isSideways ? 0 : marked > 0 ? marked : undefined;
  return [...captions, ...tableBlocks(gridOf(cells), headerRows)];
}

function isHeaderCell(cell: Element): boolean {
  const section = cell.parent?.parent;
  if (cell.name === 'th' || (section && isTag(section) && section.name === 'thead')) return true;
  const bold = [cell, ...childrenNamed(cell, 'p')].flatMap((each) => childrenNamed(each, 'b', 'strong'));
  return textContent(bold).replace(/\s/g, '') === textContent(cell).replace(/\s/g, '');
}

function gridOf(rows: Element[][]): Grid {
  const grid: Grid = rows.map(() => []);
  for (const [top, cells] of rows.entries()) {
    let left = 0;
    for (const cell of cells) {
      while (grid[top]?.[left] !== undefined) left++;
      const text = isStruck(cell) ? '' : plainText(cell);
      const right = left + spanOf(cell.attribs.colspan);
      for (const row of grid.slice(top, top + spanOf(cell.attribs.rowspan))) {
        for (let at = left; at < right; at++) row[at] = text;
      }
      left = right;
    }
  }
  return grid;
}

function spanOf(value: string | undefined): number {
  return Math.min(Math.max(Number(value) || 1, 1), WIDEST_SPAN);
}

function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(isTag).filter((child) => names.includes(child.name));
}
