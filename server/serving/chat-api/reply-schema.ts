import type { PublicReply } from '@repartee/shared/chat-api/wire';
import { z } from 'zod';
import { schemaOf } from '../../core/http/schema-of';

const text = z.string();
const optionalText = text.optional();

const choice = z.object({ title: text, payload: optionalText, url: optionalText });
const choices = z.array(choice);

const source = z.object({
  document: text,
  index: optionalText,
  title: optionalText,
  page: z.int().optional(),
  url: optionalText,
  passage: optionalText,
  passage_html: optionalText,
  start: z.int().optional(),
  end: z.int().optional(),
});
const citation = z.object({ start: z.int(), end: z.int(), text, sources: z.array(source) });
const section = z.object({
  title: optionalText,
  rows: z.array(choice.extend({ description: optionalText })),
});
const card = z.object({
  title: text,
  subtitle: optionalText,
  image: optionalText,
  url: optionalText,
  buttons: choices,
});

const input = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['date', 'time', 'datetime']), min: optionalText, max: optionalText }),
  z.object({
    type: z.literal('number'),
    min: z.number().optional(),
    max: z.number().optional(),
    whole: z.boolean().optional(),
  }),
  z.object({ type: z.enum(['email', 'phone', 'url']) }),
  z.object({ type: z.literal('file'), accept: z.array(text).optional(), max_mb: z.number().optional() }),
  z.object({ type: z.literal('choices'), options: z.array(z.object({ title: text, chosen: z.boolean() })) }),
]);

const reply = z.object({
  text: text.describe('The readable part.'),
  html: optionalText.describe("Of a `markdown` reply, or a model's text: HTML that is safe to show."),
  to_group: z.literal(true).optional(),
  input: input.optional().describe("The kind of answer that a form's question wants."),
});

export const replySchema = schemaOf<PublicReply>()(
  z.discriminatedUnion('type', [
    reply.extend({
      type: z.literal('text'),
      preview_url: z.boolean().optional(),
      citations: z.array(citation).optional(),
      hides_sources: z.literal(true).optional().describe('Never sent to a visitor.'),
      status: optionalText,
      cut: z.enum(['length', 'filtered']).optional(),
      stopped: z.literal(true).optional(),
    }),
    reply.extend({ type: z.enum(['markdown', 'html']) }),
    reply.extend({
      type: z.enum(['buttons', 'quick_replies']),
      options: choices,
      per_row: z.int().optional(),
      updateable: z.boolean().optional(),
    }),
    reply.extend({
      type: z.literal('list'),
      button: text,
      sections: z.array(section),
      header: optionalText,
      footer: optionalText,
    }),
    reply.extend({
      type: z.literal('carousel'),
      cards: z.array(card),
      quick_replies: choices,
      image_shape: z.enum(['horizontal', 'square']),
    }),
    reply.extend({
      type: z.literal('link'),
      url: text,
      title: text,
      subtitle: optionalText,
      image: optionalText,
      button: optionalText,
    }),
    reply.extend({ type: z.enum(['image', 'video']), url: text, buttons: choices }),
    reply.extend({ type: z.literal('document'), url: text, name: optionalText }),
    reply.extend({
      type: z.literal('location'),
      latitude: z.number(),
      longitude: z.number(),
      name: optionalText,
    }),
    reply.extend({ type: z.literal('contact'), name: text, phone: text }),
    reply.extend({ type: z.enum(['location_request', 'contact_request']), button: optionalText }),
    reply.extend({ type: z.literal('typing'), seconds: z.number() }),
    reply.extend({ type: z.literal('raw'), body: z.json() }),
    reply.extend({ type: z.literal('whatsapp_template'), name: text, language: text, components: z.json() }),
    reply.extend({
      type: z.literal('recurring_notification_request'),
      title: text,
      payload: text,
      image: optionalText,
      frequency: z.enum(['daily', 'weekly', 'monthly']).optional(),
      reoptin: z.boolean().optional(),
      timezone: optionalText,
    }),
  ]),
);
