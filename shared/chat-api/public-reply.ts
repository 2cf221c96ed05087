import type { CitedSource, Reply } from '../bot/reply';
import type { WebSettings } from '../bot/schema/web';
import type { PublicReply } from './wire';

/** Loaded with the first request, to keep the parser out of the start. */
let toHtml: ((markdown: string) => string) | undefined;

export async function prepareReplies(): Promise<void> {
  toHtml ??= (await import('../text/markdown-html')).markdownHtml;
}

/** A document may have been fetched with a password in its address. */
function publicUrl(address: string | undefined): string | undefined {
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return Object.assign(url, { username: '', password: '' }).href;
}

function publicSource({ document, title, page, url, passage }: CitedSource, web: WebSettings): CitedSource {
  return {
    document: document.split('/').at(-1) || document,
    title,
    page,
    url: publicUrl(url),
    passage: web.citations === 'passages' ? passage : undefined,
  };
}

export function publicReply(reply: Reply, web: WebSettings): PublicReply {
  if (reply.type === 'markdown') return { ...reply, html: toHtml?.(reply.text) };
  if (reply.type !== 'text') return reply;
  // The status would tell an attacker which attempts were noticed.
  const { status: _, citations, ...shown } = reply;
  if (!citations || web.citations === 'none') return shown;
  const cited = citations.map(({ start, end, text, sources }) => ({
    ...{ start, end, text },
    sources: sources.map((source) => publicSource(source, web)),
  }));
  return { ...shown, citations: cited };
}
