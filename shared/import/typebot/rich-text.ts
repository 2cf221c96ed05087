import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { literal, plainInMarkdown } from '../literal';
import { flag, text } from './schema';
import type { Variables } from './variables';

const nodeSchema = z.object({
  type: text,
  text,
  url: text,
  bold: flag,
  italic: flag,
  get children() {
    return z.array(nodeSchema).optional();
  },
});

export const textContentSchema = z.object({ richText: z.array(nodeSchema).default([]), plainText: text });

type Node = z.output<typeof nodeSchema>;

const isList = ({ type }: Node): boolean => type === 'ul' || type === 'ol';
const wordsOf = (node: Node): string => node.text ?? (node.children ?? []).map(wordsOf).join('');

function isFormatted(node: Node): boolean {
  const isMarked = (node.bold === true || node.italic === true) && wordsOf(node).trim() !== '';
  return isMarked || node.url !== undefined || isList(node) || (node.children ?? []).some(isFormatted);
}

/** The editor cuts a text wherever the cursor has been, even inside a variable's braces. */
function joined(nodes: Node[]): Node[] {
  const all: Node[] = [];
  for (const node of nodes) {
    const last = all.at(-1);
    const isOpen = /\{\{[^}]*$/.test(last?.text ?? '');
    const isAlike = !last?.bold === !node.bold && !last?.italic === !node.italic;
    if (last?.text !== undefined && node.text !== undefined && (isOpen || isAlike)) last.text += node.text;
    else all.push({ ...node });
  }
  return all;
}

function inline(node: Node, vars: Variables): string {
  if (node.text === undefined) {
    const inner = joined(node.children ?? [])
      .map((child) => inline(child, vars))
      .join('');
    if (!node.url) return inner;
    // A variable that is the whole address must keep its slashes.
    const whole = vars.only(node.url);
    const address = whole
      ? `{{ vars.${whole.name} | urlencode | replace("%3A", ":") | replace("%3F", "?") | replace("%3D", "=") | replace("%26", "&") | replace("%25", "%") | safe }}`
      : vars.template(node.url, (part) =>
          literal(part.replace(/[ ()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)),
        );
    return `[${inner}](${address})`;
  }
  const words = node.text.trim();
  const marks = words ? '*'.repeat((node.bold ? 2 : 0) + (node.italic ? 1 : 0)) : '';
  const written = vars.message(words, (part) => literal(plainInMarkdown(part)));
  return node.text.replace(words, () => marks + written + marks);
}

function linesOf(node: Node, vars: Variables): string[] {
  if (!isList(node)) return [inline(node, vars)];
  return (node.children ?? []).flatMap((item, index) => {
    const bullet = node.type === 'ol' ? `${index + 1}. ` : '- ';
    const parts =
      item.children?.some(({ text }) => text === undefined) && item.children.every(({ url }) => !url)
        ? item.children
        : [item];
    return parts
      .flatMap((part) => linesOf(part, vars))
      .map((line, at) => (at === 0 ? bullet : ' '.repeat(bullet.length)) + line);
  });
}

/** A text bubble as `say`, or as `markdown` if it has formatting. An empty one gives nothing. */
export function messageOf(
  { richText, plainText = '' }: z.output<typeof textContentSchema>,
  vars: Variables,
): RawAction[] {
  if (richText.some(isFormatted)) {
    const blocks = richText.map((node) =>
      isList(node) ? `\n${linesOf(node, vars).join('\n')}\n` : inline(node, vars),
    );
    return [
      {
        markdown: blocks
          .join('\n')
          .replace(/\n{3,}/g, '\n\n')
          .trim(),
      },
    ];
  }
  const words = (richText.length > 0 ? richText.map(wordsOf).join('\n') : plainText).trim();
  return words ? [{ say: vars.message(words) }] : [];
}
