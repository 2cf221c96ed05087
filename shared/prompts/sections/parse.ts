import { capitalised } from '../../text/wording';
import { Anchors, headingAnchor, standaloneAnchor, toAnchor } from './anchors';
import { type Element, elementsOf, type Line, linesOf } from './markup';

export interface Section {
  kind: 'markdown' | 'xml' | 'preamble';
  tagName: string;
  heading: string;
  anchorId: string;
  /** Whether the author wrote the anchor. */
  hasAnchor: boolean;
  level: number;
  /** Lines count from 1, and the section includes both its first and its last. */
  startLine: number;
  endLine: number;
  /** The index of the parent section, or -1 for a section that has none. */
  parentIdx: number;
  children: number[];
  /** The content's offsets: subsections are in it, the section's own heading or tags are not. */
  from: number;
  to: number;
  /** The content's size in UTF-8 bytes. */
  charCount: number;
  links: { label: string; target: string }[];
}

export interface Outline {
  sections: Section[];
  anchors: ReadonlyMap<string, number>;
  duplicateAnchors: ReadonlyMap<string, number[]>;
  frontmatter?: { raw: string; format: 'yaml' | 'toml'; startLine: number; endLine: number; title: string };
  totalChars: number;
}

/** A section whose place among the others is not known yet. `limit` is the offset past which it holds nothing. */
type Draft = Omit<Section, 'parentIdx' | 'children' | 'charCount' | 'links'> & {
  parent?: Draft;
  limit: number;
};

function byteLength(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes;
}

function xmlSection(element: Element, parent: Draft | undefined, pending: string | undefined): Draft {
  const { name, attributes, from, to } = element;
  const id = attributes.get('id');
  const words = (id ?? name).split(/[-_:.\s]+/).filter(Boolean);
  const heading =
    ['heading', 'title', 'label', 'name'].map((key) => attributes.get(key)).find(Boolean) ??
    words.map(capitalised).join(' ');
  const anchorId = toAnchor(pending ?? id ?? attributes.get('name') ?? name);
  const [startLine, endLine] = [element.firstLine + 1, element.lastLine + 1];
  return {
    kind: 'xml',
    tagName: name,
    heading,
    anchorId,
    hasAnchor: true,
    level: (parent?.level ?? 0) + 1,
    startLine,
    endLine,
    from,
    to,
    limit: to,
    parent,
  };
}

function readHeading(line: string): { level: number; heading: string; id?: string } | undefined {
  const [, hashes, rest = ''] = /^ {0,3}(#{1,6})[ \t](.*)$/.exec(line) ?? [];
  if (!hashes) return undefined;
  const text = rest
    .trim()
    .replace(/(?:^|[ \t])#+$/, '')
    .trim();
  const id = /\{#([^\s{}]+)\}$/.exec(text);
  return { level: hashes.length, heading: id ? text.slice(0, id.index).trim() : text, id: id?.[1] };
}

function draftSections(lines: Line[], start: number, length: number): Draft[] {
  const elements = elementsOf(
    lines.map((line, index) => (index < start ? { ...line, isCode: true } : line)),
  ).reverse();
  const drafts: Draft[] = [];
  const open: Draft[] = [];
  let pending: { id: string; line: number } | undefined;

  for (const [index, line] of lines.entries()) {
    if (index < start) continue;
    const before = drafts.length;
    const closeUpTo = (offset: number): void => {
      while ((open.at(-1)?.limit ?? Number.POSITIVE_INFINITY) < offset) open.pop();
    };
    const add = (draft: Draft): void => {
      if (pending) draft.startLine = pending.line;
      pending = undefined;
      drafts.push(draft);
      open.push(draft);
    };
    closeUpTo(line.at);
    const found = line.isCode ? undefined : readHeading(line.text);
    if (found) {
      const { level, heading } = found;
      const lastLine = (pending?.line ?? index + 1) - 1;
      for (let top = open.at(-1); top?.kind === 'markdown' && top.level >= level; top = open.at(-1)) {
        Object.assign(open.pop() ?? {}, { endLine: lastLine, to: (lines[lastLine]?.at ?? 0) - 1 });
      }
      const parent = open.at(-1);
      const id = pending?.id ?? found.id;
      const [endLine, to] = [parent?.endLine ?? lines.length, parent?.to ?? length];
      const anchorId = id ? toAnchor(id) : headingAnchor(heading);
      const from = line.at + line.text.length + 1;
      add({
        kind: 'markdown',
        tagName: '',
        heading,
        anchorId,
        hasAnchor: id !== undefined,
        level,
        startLine: index + 1,
        endLine,
        from,
        to,
        limit: to,
        parent,
      });
    }
    for (let element = elements.at(-1); element?.firstLine === index; element = elements.at(-1)) {
      closeUpTo(elements.pop()?.at ?? 0);
      add(xmlSection(element, open.at(-1), pending?.id));
    }
    const id = line.isCode || drafts.length > before ? undefined : standaloneAnchor(line.text);
    if (id) pending = { id, line: index + 1 };
    else if (line.isCode || !line.text.trim()) pending = undefined;
  }
  return drafts;
}

/** The stretches of text that lie outside every section. */
function preambles(drafts: Draft[], lines: Line[], start: number): Draft[] {
  const tops = drafts.filter(({ parent }) => !parent);
  return [...tops.map(({ startLine }) => startLine), lines.length + 1].flatMap((next, index): Draft[] => {
    const startLine = (tops[index - 1]?.endLine ?? start) + 1;
    const gap = lines.slice(startLine - 1, next - 1);
    const [first, last] = [gap[0], gap.at(-1)];
    if (!first || !last || gap.every(({ text }) => !text.trim())) return [];
    const to = last.at + last.text.length;
    return [
      {
        kind: 'preamble',
        tagName: '',
        heading: '',
        anchorId: '',
        hasAnchor: false,
        level: 0,
        startLine,
        endLine: next - 1,
        from: first.at,
        to,
        limit: to,
      },
    ];
  });
}

function frontmatterOf(lines: Line[]): Outline['frontmatter'] {
  const fence = lines[0]?.text;
  const end = lines.findIndex(({ text }, index) => index > 0 && text === fence);
  if ((fence !== '---' && fence !== '+++') || end === -1) return undefined;
  const raw = lines
    .slice(1, end)
    .map(({ text }) => text)
    .join('\n');
  const title = /^title *[:=] *(["']?)(.*)\1$/m.exec(raw)?.[2] ?? '';
  return { raw, format: fence === '---' ? 'yaml' : 'toml', startLine: 1, endLine: end + 1, title };
}

/** Finds a document's sections, by Markdown heading or XML tag. Lines end in LF. */
export function parseSections(text: string): Outline {
  const lines = linesOf(text);
  const frontmatter = frontmatterOf(lines);
  const headerLines = frontmatter?.endLine ?? 0;
  const found = draftSections(lines, headerLines, text.length);
  const drafts = [...found, ...preambles(found, lines, headerLines)].sort(
    (a, b) => a.startLine - b.startLine,
  );
  const indexes = new Map(drafts.map((draft, index) => [draft, index]));
  const anchors = new Anchors();
  const sections = drafts.map(({ parent, limit: _, ...draft }, index): Section => {
    const content = text.slice(draft.from, draft.to);
    const links = content.matchAll(/(?<!!)\[([^[\]\n]*)\]\(([^()\s]+)[^()\n]{0,200}\)/g);
    return {
      ...draft,
      anchorId: draft.anchorId && anchors.add(draft.anchorId, draft.hasAnchor, index),
      parentIdx: (parent && indexes.get(parent)) ?? -1,
      children: [],
      charCount: byteLength(content),
      links: Array.from(links, ([, label = '', target = '']) => ({ label, target })),
    };
  });
  for (const [index, { parentIdx }] of sections.entries()) sections[parentIdx]?.children.push(index);
  const totalChars = byteLength(text.slice(lines[headerLines]?.at ?? text.length));
  return { sections, anchors: anchors.first, duplicateAnchors: anchors.duplicates, frontmatter, totalChars };
}

/** A section's content with no blank lines around it, and the offset where that starts. */
export function findSection(text: string, anchor: string): { text: string; at: number } | undefined {
  const { sections, anchors } = parseSections(text);
  const section = sections[anchors.get(toAnchor(anchor)) ?? -1];
  if (!section) return undefined;
  const content = text.slice(section.from, section.to);
  const start = content.lastIndexOf('\n', content.length - content.trimStart().length) + 1;
  const end = content.indexOf('\n', content.trimEnd().length);
  return { text: content.slice(start, end === -1 ? undefined : end), at: section.from + start };
}
