import { escapeHtml } from '../text/entities';
import type { Span } from '../text/span';
import type { Style, StyledText } from './read-markup';

export const plainText = (runs: StyledText[]): string => runs.map(({ text }) => text).join('');

export function sliceRuns(runs: StyledText[], { start, end }: Span): StyledText[] {
  let at = 0;
  return runs.flatMap(({ text, styles }) => {
    const part = text.slice(Math.max(0, start - at), Math.max(0, end - at));
    at += text.length;
    return part ? [{ text: part, styles }] : [];
  });
}

/** Writes each style once around the neighbouring runs that share it. */
function write(
  runs: StyledText[],
  wrap: (style: Style, inner: string) => string,
  leaf: (text: string) => string,
): string {
  const groups: { style: Style | undefined; runs: StyledText[] }[] = [];
  for (const {
    text,
    styles: [style, ...styles],
  } of runs) {
    const last = groups.at(-1);
    if (last && last.style === style) last.runs.push({ text, styles });
    else groups.push({ style, runs: [{ text, styles }] });
  }
  return groups
    .map((group) =>
      group.style ? wrap(group.style, write(group.runs, wrap, leaf)) : leaf(plainText(group.runs)),
    )
    .join('');
}

export function telegramHtml(runs: StyledText[]): string {
  const wrap = ({ tag, url = '' }: Style, inner: string) => {
    if (tag !== 'a') return `<${tag}>${inner}</${tag}>`;
    return /^(https?|mailto):/i.test(url) ? `<a href="${escapeHtml(url)}">${inner}</a>` : inner;
  };
  return write(runs, wrap, escapeHtml);
}

/** For a channel with no links: each address follows its words. */
export function withAddresses(runs: StyledText[]): StyledText[] {
  return runs.flatMap((run, index) => {
    const link = run.styles.find(({ tag }) => tag === 'a');
    if (
      !link?.url ||
      runs[index + 1]?.styles.includes(link) ||
      link.url.replace(/\/$/, '').endsWith(run.text.replace(/\/$/, ''))
    )
      return [run];
    return [run, { text: ` (${link.url})`, styles: run.styles.slice(0, run.styles.indexOf(link)) }];
  });
}

const whatsappMarks: Partial<Record<Style['tag'], string>> = { b: '*', i: '_', s: '~', code: '`' };

export function whatsappText(runs: StyledText[]): string {
  const wrap = ({ tag }: Style, inner: string) => {
    if (tag === 'pre') return `\`\`\`${inner}\`\`\``;
    if (tag === 'blockquote') return inner.replace(/^/gm, '> ');
    const mark = whatsappMarks[tag] ?? '';
    // A mark counts only when it touches its words, and within one line.
    return inner.replace(/\S(?:.*\S)?/g, (words) => mark + words + mark);
  };
  return write(runs, wrap, (text) => text);
}
