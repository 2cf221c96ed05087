import type { Choice, Citation, Reply } from '@repartee/shared/bot/reply';
import { readMarkup } from '@repartee/shared/channels/read-markup';
import { lines, paragraphs } from '@repartee/shared/channels/split-text';
import { plainText, withAddresses } from '@repartee/shared/channels/write-markup';
import type { PublicView } from '@repartee/shared/chat-api/public-reply';
import { publicReply } from '@repartee/shared/chat-api/public-reply';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import { describeSource } from '@repartee/shared/retrieval/citations';
import { safeLink, safeMedia } from '@repartee/shared/text/safe-url';
import { buttonsOf, canBeNumbered } from './buttons';
import type { FinishReason } from './completion-format';

const inBrackets = (words: string) => `[${words.replace(/[\\[\]]/g, '\\$&').replace(/\s+/g, ' ')}]`;
const inParentheses = (url: string) => `(${url.replace(/[()]/g, '\\$&').replace(/\s/g, '%20')})`;

function link(words: string, address: string | undefined): string {
  const url = safeLink(address);
  return url ? inBrackets(words) + inParentheses(url) : words;
}

function picture(address: string | undefined): string | undefined {
  const url = safeMedia(address);
  return url && `![]${inParentheses(url)}`;
}

function sourcesOf(citations: readonly Citation[] = []): string {
  const sources = citations.flatMap((citation) => citation.sources);
  const listed = new Set(sources.map((source) => `- ${link(describeSource(source), source.url)}`));
  return listed.size > 0 ? lines('Sources:', ...listed) : '';
}

type List = (choices: readonly (Choice & { description?: string })[]) => string;

function partsOf(reply: Reply, list: List): (string | undefined)[] {
  const { text } = reply;
  switch (reply.type) {
    case 'text':
      return [text, sourcesOf(reply.citations)];
    case 'html':
      return [plainText(withAddresses(readMarkup('html', text)))];
    case 'buttons':
    case 'quick_replies':
      return [text, list(reply.options)];
    case 'list':
      return [
        reply.header,
        text,
        ...reply.sections.flatMap(({ title, rows }) => [title, list(rows)]),
        reply.footer,
      ];
    case 'carousel': {
      const cards = reply.cards.flatMap(({ title, url, subtitle, image, buttons }) => [
        title && `**${link(title, url)}**`,
        picture(image),
        subtitle,
        list(buttons),
      ]);
      return [text, ...cards, list(reply.quick_replies)];
    }
    case 'link':
      return [link(reply.title || reply.url, reply.url), reply.subtitle, picture(reply.image)];
    case 'image':
      return [picture(reply.url), text, list(reply.buttons)];
    case 'video':
      return [link('Video', reply.url), text, list(reply.buttons)];
    case 'document':
      return [link(reply.name || 'Document', reply.url), text];
    case 'location': {
      const { name, latitude, longitude } = reply;
      const map = `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}`;
      return [link(name || `${latitude}, ${longitude}`, map)];
    }
    case 'contact':
      return [`${reply.name} ${reply.phone}`];
    case 'recurring_notification_request':
      return [reply.title, list(buttonsOf(reply))];
    case 'markdown':
    case 'location_request':
    case 'contact_request':
      return [text];
    case 'typing':
    case 'raw':
    case 'whatsapp_template':
      return [];
  }
}

/** Writes a turn's output as one Markdown text. It only ever grows, since a stream cannot take words back. */
export class AnswerText {
  text = '';
  finishReason: FinishReason = 'stop';
  /** Told of each piece that is added. */
  onText: ((piece: string) => void) | undefined;
  #written = 0;
  #numbered = 0;
  /** What has streamed of the reply that is being written. */
  #partial = '';

  constructor(private readonly web: PublicView) {}

  add(output: EarlyOutput): void {
    if (output.type === 'retract') this.#partial = '';
    if (output.type === 'reply') this.#addReply(output.reply);
    if (output.type !== 'delta') return;
    const piece = this.#partial ? output.text : output.text.trimStart();
    this.#write(piece, this.#partial === '');
    this.#partial += piece;
  }

  /** Adds the replies that did not go out early. */
  finish(replies: readonly Reply[]): void {
    for (const reply of replies.slice(this.#written)) this.#addReply(reply);
  }

  #addReply(reply: Reply): void {
    if (reply.type === 'text' && reply.cut)
      this.finishReason = reply.cut === 'length' ? 'length' : 'content_filter';
    const isNumbered = canBeNumbered(reply);
    const list: List = (choices) =>
      lines(
        ...choices.map(({ title, url, description }) => {
          const mark = url === undefined && isNumbered ? `${++this.#numbered}.` : '-';
          return `${mark} ${link(title, url)}${description ? ` (${description})` : ''}`;
        }),
      );
    const whole = paragraphs(...partsOf(publicReply(reply, this.web), list));
    const streamed = this.#partial.trimEnd();
    if (streamed && whole.startsWith(streamed)) this.#write(whole.slice(streamed.length), false);
    else this.#write(whole, true);
    this.#partial = '';
    this.#written++;
  }

  #write(words: string, isParagraph: boolean): void {
    if (words === '') return;
    const piece = isParagraph && this.text ? `\n\n${words}` : words;
    this.text += piece;
    this.onText?.(piece);
  }
}
