import { type MediaAddress, withMediaAddresses } from '../bot/media';
import { type CitedSource, type Reply, withoutHiddenSources } from '../bot/reply';
import type { WebSettings } from '../bot/schema/web';
import type { EarlyOutput } from '../dialogue/ports';
import { answerHtml } from '../text/answer-html';
import { markdownHtml } from '../text/markdown-html';
import { HtmlStream } from '../text/partial-html';
import { passageHtml } from './passage-html';
import type { PublicReply, TurnMessage } from './wire';

/** What a bot shows its visitors on the web, and where they fetch its own files. */
export type PublicView = WebSettings & { mediaAddress?: MediaAddress };

/** A document may have been fetched with a password in its address. */
function publicUrl(address: string | undefined): string | undefined {
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  return Object.assign(url, { username: '', password: '' }).href;
}

function publicSource(source: CitedSource, claim: string, web: WebSettings): CitedSource {
  const { document, title, page, url } = source;
  const passage = web.citations === 'passages' ? source.passage : undefined;
  return {
    document: document.split('/').at(-1) || document,
    title,
    page,
    url: publicUrl(url),
    passage,
    passage_html: passage && passageHtml(passage, claim),
  };
}

export function publicReply(reply: Reply, web: PublicView): PublicReply {
  if (reply.type === 'markdown') return { ...reply, html: markdownHtml(reply.text) };
  if (reply.type !== 'text') return web.mediaAddress ? withMediaAddresses(reply, web.mediaAddress) : reply;
  if (reply.hides_sources) return publicReply(withoutHiddenSources(reply), web);
  // The status would tell an attacker which attempts were noticed.
  const { status: _, citations, ...shown } = reply;
  if (!citations) return shown;
  if (web.citations === 'none') return shown.html ? { ...shown, html: answerHtml(shown.text) } : shown;
  const cited = citations.map(({ start, end, text, sources }) => ({
    ...{ start, end, text },
    sources: sources.map((source) => publicSource(source, text, web)),
  }));
  return { ...shown, citations: cited };
}

type PublicOutput = Extract<TurnMessage, { type: EarlyOutput['type'] }>;

/** Gives what a visitor gets of one turn's early output, which must be passed in order. */
export function publicOutputs(web: PublicView): (output: EarlyOutput) => PublicOutput {
  let stream = new HtmlStream();
  return (output) => {
    if (output.type === 'delta') return { ...output, html_patch: stream.add(output.text) };
    if (output.type !== 'typing') stream = new HtmlStream();
    return output.type === 'reply' ? { ...output, reply: publicReply(output.reply, web) } : output;
  };
}
