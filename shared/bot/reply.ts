import type { Json } from '../json';

/** A button: it sends `payload` back to the bot, or opens `url`. */
export interface Choice {
  title: string;
  payload?: string;
  url?: string;
}

export interface ListSection {
  title?: string;
  rows: (Choice & { description?: string })[];
}

export interface Card {
  title: string;
  subtitle?: string;
  image?: string;
  /** Opened by a tap on the card itself. */
  url?: string;
  buttons: Choice[];
}

/** Ties a span of a reply's text to the passage that supports it. */
export interface Citation {
  start: number;
  end: number;
  text: string;
  sources: CitedSource[];
}

export interface CitedSource {
  document: string;
  index?: string;
  title?: string;
  page?: number;
  url?: string;
  /** The supporting passage, and where it lies in the document's extracted text. */
  passage?: string;
  /** Only for visitors: see `passageHtml`. */
  passage_html?: string;
  start?: number;
  end?: number;
}

/** The kind of answer that a question wants, so that a chat can offer the fitting control. Typing always works. */
export type InputHint =
  /** Limits are written as the values are: `2027-03-19`, `19:30`, `2027-03-19T19:30`, in the bot's time zone. */
  | { type: 'date' | 'time' | 'datetime'; min?: string; max?: string }
  | { type: 'number'; min?: number; max?: number; whole?: boolean }
  | { type: 'email' | 'phone' | 'url' }
  /** `accept` holds media types, which may end in `/*`, and endings such as `.pdf`. */
  | { type: 'file'; accept?: string[]; max_mb?: number }
  /** The reply's buttons tick and untick these options, one turn for each. */
  | { type: 'choices'; options: { title: string; chosen: boolean }[] };

/** Why a model did not finish: its limit of tokens, or a content filter. */
export type CutReason = 'length' | 'filtered';

/** What a bot sends, before any channel's limits are applied. `text` is always the readable part. */
export type Reply = {
  /** Set on replies meant for the whole group chat, not for the person who acted. */
  to_group?: true;
  /** Set on the last reply of a form's question. */
  input?: InputHint;
} & (
  | {
      type: 'text';
      text: string;
      /** Set when a model wrote the text, which is then Markdown. It is safe to show: see `answerHtml`. */
      html?: string;
      preview_url?: boolean;
      citations?: Citation[];
      /** Set when the citations are for the bot's author, and would tell a visitor nothing. */
      hides_sources?: true;
      status?: string;
      stopped?: true;
      cut?: CutReason;
    }
  | { type: 'markdown' | 'html'; text: string }
  | {
      type: 'buttons' | 'quick_replies';
      text: string;
      options: Choice[];
      per_row?: number;
      updateable?: boolean;
    }
  | { type: 'list'; text: string; button: string; sections: ListSection[]; header?: string; footer?: string }
  | {
      type: 'carousel';
      text: string;
      cards: Card[];
      quick_replies: Choice[];
      image_shape: 'horizontal' | 'square';
    }
  | {
      type: 'link';
      text: string;
      url: string;
      title: string;
      subtitle?: string;
      image?: string;
      button?: string;
    }
  | { type: 'image' | 'video'; text: string; url: string; buttons: Choice[] }
  | { type: 'document'; text: string; url: string; name?: string }
  | { type: 'location'; text: string; latitude: number; longitude: number; name?: string }
  | { type: 'contact'; text: string; name: string; phone: string }
  | { type: 'location_request' | 'contact_request'; text: string; button?: string }
  | { type: 'typing'; text: string; seconds: number }
  | { type: 'raw'; text: string; body: Json }
  | { type: 'whatsapp_template'; text: string; name: string; language: string; components: Json }
  | {
      type: 'recurring_notification_request';
      text: string;
      title: string;
      payload: string;
      image?: string;
      frequency?: 'daily' | 'weekly' | 'monthly';
      reoptin?: boolean;
      timezone?: string;
    }
);

export type ReplyType = Reply['type'];

export function choicesOf(reply: Reply): Choice[] {
  if ('options' in reply) return reply.options;
  if ('sections' in reply) return reply.sections.flatMap(({ rows }) => rows);
  if ('cards' in reply) return [...reply.cards.flatMap(({ buttons }) => buttons), ...reply.quick_replies];
  return 'buttons' in reply ? reply.buttons : [];
}

/** The empty list that is left still says that the reply is an answer, which a visitor may rate. */
export function withoutHiddenSources(reply: Reply): Reply {
  if (reply.type !== 'text' || !reply.hides_sources) return reply;
  const { hides_sources: _, ...shown } = reply;
  return { ...shown, citations: [] };
}
